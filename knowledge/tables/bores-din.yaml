title: bores of DIN steel pipe
source: {publication: armstrong, at: CG-59-1}
unit: mm
axes: {pipe size: pipe_size, schedule: word}
columns: [din]
rows:
  - [ 15,  17.3]
  - [ 20,  22.3]
  - [ 25,  28.5]
  - [ 32,  37.2]
  - [ 40,  43.1]
  - [ 50,  54.5]
  - [ 65,  70.3]
  - [ 80,  82.5]
  - [100, 107.1]
  - [125, 131.7]
  - [150, 159.3]
  - [200, 207.3]
  - [250, 260.4]
notes:
  - DN50 is printed as 54.8, but 60.3 less two walls of 2.9 is 54.5.
