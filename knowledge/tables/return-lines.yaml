title: condensate that a return line carries
source: {publication: armstrong, at: CG-61-1}
unit: kg/h
axes: {pipe size: pipe_size, property: word}
columns: [flow]
rows:
  - [ 15,    475]
  - [ 20,   1087]
  - [ 25,   2193]
  - [ 32,   4794]
  - [ 40,   7417]
  - [ 50,  15201]
  - [ 65,  25437]
  - [ 80,  45350]
  - [100,  95653]
  - [125, 179679]
  - [150, 286279]
notes:
  - The last row, for a drop of 50 mm of water a metre. Every other row is this one by the square root of the drop.
  - The condensate comes from steam at 0.35 barg, and the line ends at the atmosphere.
