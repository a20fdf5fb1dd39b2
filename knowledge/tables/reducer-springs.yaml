title: setting ranges of the springs
source: {publication: gmi, at: setting ranges}
unit: barg
axes: {spring: word, end: word}
columns: [lowest, highest]
rows:
  - [light,  1,  6]
  - [medium, 4, 10]
  - [heavy,  8, 13]
