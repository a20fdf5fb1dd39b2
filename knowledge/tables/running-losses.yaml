title: condensation in steam pipes
source: {publication: armstrong, at: CG-25-1}
unit: kg/h per m2 of pipe
axes: {covering: word, steam pressure: pressure}
columns: [1, 2, 4, 8, 12, 16, 21]
rows:
  - [insulated, 1, 1, 1.5, 1.5, 2, 2.5,  3]
  - [bare,      4, 5,   6,   7, 8,   9, 10]
