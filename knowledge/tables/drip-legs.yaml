title: drip legs on steam lines
source: {publication: armstrong, at: CG-26-2}
unit: mm
axes: {pipe size: pipe_size, property: word}
columns: [diameter, supervised, automatic]
rows:
  - [ 15,  15, 250, 710]
  - [ 20,  20, 250, 710]
  - [ 25,  25, 250, 710]
  - [ 50,  50, 250, 710]
  - [ 80,  80, 250, 710]
  - [100, 100, 250, 710]
  - [150, 100, 250, 710]
  - [200, 100, 300, 710]
  - [250, 150, 380, 710]
  - [300, 150, 460, 710]
  - [350, 200, 535, 710]
  - [400, 200, 610, 710]
  - [450, 250, 685, 710]
  - [500, 250, 760, 760]
  - [600, 300, 915, 915]
notes:
  - The diameter is nominal. The other two columns are the least length for each way of warming the line up.
