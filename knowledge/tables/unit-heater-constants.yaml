title: output of a unit heater against its rating
source: {publication: armstrong, at: CG-34-1}
unit: ratio
axes: {steam pressure: pressure, temperature of entering air: temperature}
columns: [-24, -12, 0, 10, 15, 20, 32]
rows:
  - [0.15,    ~,    ~,    ~, 1.07, 1.00, 0.92, 0.78]
  - [0.35, 1.64, 1.45, 1.28, 1.12, 1.05, 0.97, 0.82]
  - [ 0.7, 1.73, 1.54, 1.37, 1.21, 1.13, 1.05, 0.90]
  - [ 1.0, 1.79, 1.61, 1.44, 1.27, 1.19, 1.11, 0.97]
  - [ 1.5, 1.86, 1.67, 1.49, 1.33, 1.25, 1.17, 1.02]
  - [ 2.0, 1.96, 1.77, 1.59, 1.42, 1.33, 1.26, 1.11]
  - [ 3.5, 2.13, 1.93, 1.75, 1.58, 1.49, 1.41, 1.26]
  - [ 5.0, 2.25, 2.05, 1.87, 1.69, 1.61, 1.52, 1.36]
  - [ 5.5, 2.31, 2.11, 1.92, 1.74, 1.66, 1.57, 1.41]
  - [ 7.0, 2.40, 2.20, 2.01, 1.83, 1.74, 1.66, 1.50]
notes:
  - At 0.7 barg and 15 C the handbook prints 1.31, with two digits swapped.
  - The rating is at 0.15 barg and 15 C, where the constant is 1. The caption says 1.15 barg.
