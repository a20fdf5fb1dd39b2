title: length of tube that has 1 m2 of surface
source: {publication: armstrong, at: CG-41-3}
unit: m/m2
axes: {pipe size: pipe_size, material: word}
columns: [steel, copper]
rows:
  - [ 15, 14.92, 25.03]
  - [ 20, 11.94, 16.70]
  - [ 25,  9.51, 12.53]
  - [ 32,  7.54, 10.00]
  - [ 40,  6.59,  8.36]
  - [ 50,  5.28,  6.26]
  - [ 65,  4.36,  4.99]
  - [ 80,  3.58,  4.17]
  - [100,  2.78,  3.13]
