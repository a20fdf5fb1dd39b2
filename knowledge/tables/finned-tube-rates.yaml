title: condensation in finned tubes
source: {publication: armstrong, at: CG-34-3}
unit: kg/h per m of element, with steam at 102 C and air at 18 C
axes: {fins: word, pipe size: pipe_size, fin size: dimension, number of rows: number}
columns: [1, 2, 3]
rows:
  - [steel,     32, 82.6, 1.64, 2.98, 3.87]
  - [steel,     32,  108, 2.38, 3.57, 4.62]
  - [steel,     50,  108, 2.23, 3.25, 4.62]
  - [aluminium, 32, 82.6, 2.38, 3.28, 4.17]
  - [aluminium, 32,  108, 3.28, 4.47, 5.36]
notes:
  - Steel is black-painted steel fins on steel tube, 2 to 4 to the inch. Aluminium is unpainted fins on copper tube, 4
    or 5 to the inch. Rows are 150 mm apart.
  - The rate for two or three rows is for all of them together, since it is less than two or three times that of one.
  - The 3.25 for two rows of DN50 looks low, since only there does the third row add more than the second. It is kept
    as printed.
