title: heating surface of hemispherical kettles
source: {publication: armstrong, at: CG-43-1}
unit: m2
axes: {diameter: dimension, property: word}
columns: [surface]
rows:
  - [ 460, 0.33]
  - [ 485, 0.36]
  - [ 510, 0.40]
  - [ 560, 0.49]
  - [ 610, 0.59]
  - [ 660, 0.69]
  - [ 710, 0.79]
  - [ 760, 0.91]
  - [ 815, 1.04]
  - [ 865, 1.17]
  - [ 915, 1.31]
  - [ 965, 1.46]
  - [1015, 1.62]
  - [1070, 1.78]
  - [1120, 1.96]
  - [1170, 2.14]
  - [1220, 2.35]
  - [1370, 2.94]
  - [1525, 3.64]
  - [1830, 5.24]
