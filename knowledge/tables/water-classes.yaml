title: water classes of compressed air
source: {publication: iso, at: 8573-1}
unit: C
axes: {class: number, property: word}
columns: [dew-point]
rows: [[1, -70], [2, -40], [3, -20], [4, 3], [5, 7], [6, 10]]
