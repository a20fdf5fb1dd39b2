title: how often to test a trap
source: {publication: armstrong, at: CG-57-1}
unit: tests a year
axes: {pressure up to: pressure, role: word}
columns: [drip, tracer, coil, process]
rows:
  - [  7, 1, 1, 2,  3]
  - [ 17, 2, 2, 2,  3]
  - [ 30, 2, 2, 3,  4]
  - [inf, 3, 3, 4, 12]
