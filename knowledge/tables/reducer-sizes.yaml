title: flow coefficients of the reducer
source: {publication: gmi, at: Kv table}
unit: m3/h
axes: {size: pipe_size, property: word}
columns: [kvs]
rows:
  - [ 15,  1.4]
  - [ 20,  5.3]
  - [ 25,  6.6]
  - [ 40, 12.5]
  - [ 50, 15]
  - [ 65, 45]
  - [ 80, 48]
  - [100, 71]
