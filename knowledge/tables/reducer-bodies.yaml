title: dimensions and weights of the reducer
source: {publication: gmi, at: dimensions}
unit: mm, kg
axes: {connection: word, size: pipe_size, property: word}
columns: [L, H1, H2, D1, D2, weight]
rows:
  - [threaded, 15,  70, 120,  80,  30,  60,  1.0]
  - [threaded, 20,  85, 125, 105,  35,  60,  1.2]
  - [threaded, 25,  90, 130, 105,  42,  60,  1.4]
  - [threaded, 40, 115, 140, 130,  60,  73,  2.6]
  - [threaded, 50, 120, 140, 130,  65,  85,  2.8]
  - [flanged,  15, 155, 120,  80,  30,  60,  2.6]
  - [flanged,  20, 155, 125, 105,  35,  60,  3.0]
  - [flanged,  25, 155, 130, 105,  42,  60,  3.7]
  - [flanged,  40, 190, 140, 130,  60,  73,  6.5]
  - [flanged,  50, 195, 140, 130,  65,  85,  7.8]
  - [flanged,  65, 210, 145, 195,  95, 145, 14.5]
  - [flanged,  80, 225, 145, 195,  95, 145, 15.4]
  - [flanged, 100, 250, 160, 235, 115, 160, 20.7]
notes:
  - The letters are those of the sheet's drawing. H2 is with the adjusting screw fully out.
