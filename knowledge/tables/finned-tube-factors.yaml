title: finned tubes at other temperatures
source: {publication: armstrong, at: CG-34-4}
unit: ratio
axes: {steam pressure: pressure, temperature of entering air: temperature}
columns: [7, 13, 18, 21, 24, 27, 32]
rows:
  - [ 0.05, 1.22, 1.11, 1.00, 0.95, 0.90, 0.84, 0.75]
  - [ 0.35, 1.34, 1.22, 1.11, 1.05, 1.00, 0.95, 0.81]
  - [ 0.70, 1.45, 1.33, 1.22, 1.17, 1.11, 1.05, 0.91]
  - [ 1.00, 1.55, 1.43, 1.31, 1.26, 1.20, 1.14, 1.00]
  - [ 2.00, 1.78, 1.66, 1.54, 1.48, 1.42, 1.37, 1.21]
  - [ 4.00, 2.10, 2.00, 1.87, 1.81, 1.75, 1.69, 1.51]
  - [ 7.00, 2.43, 2.31, 2.18, 2.11, 2.05, 2.00, 1.81]
  - [ 8.50, 2.59, 2.47, 2.33, 2.27, 2.21, 2.16, 1.96]
  - [12.00, 2.86, 2.74, 2.60, 2.54, 2.47, 2.41, 2.21]
notes:
  - From 0.35 barg up, the column for 32 C lies 4 to 6 % below the trend of the others. It is kept as printed.
