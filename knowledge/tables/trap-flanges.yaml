title: ratings of stainless steel buckets by connection
source: {publication: armstrong, at: CG-52-1}
unit: barg, C
axes: {models: word, connection: word, property: word}
columns: [pressure, temperature]
rows:
  - [1010 1011 1810 1811, unflanged, 28, 427]
  - [1010 1011 1810 1811, 150SS,     11, 200]
  - [1010 1011 1810 1811, 150CS,     14, 200]
  - [1010 1011 1810 1811, PN40SS,    26, 250]
  - [1010 1011 1810 1811, PN40CS,    28, 290]
  - [1010 1011 1810 1811, 300SS,     28, 225]
  - [1010 1011 1810 1811, 300CS,     28, 427]
  - [1010 1011 1810 1811, 600SS,     28, 427]
  - [1010 1011 1810 1811, 600CS,     28, 427]
  - [1010 1011 1810 1811, PN63SS,    28, 427]
  - [1010 1011 1810 1811, PN63CS,    28, 400]
  - [1022 1822, unflanged, 45, 315]
  - [1022 1822, 150SS,     11, 200]
  - [1022 1822, 150CS,     14, 200]
  - [1022 1822, PN40SS,    26, 250]
  - [1022 1822, PN40CS,    30, 250]
  - [1022 1822, 300SS,     28, 225]
  - [1022 1822, 300CS,     42, 250]
  - [1022 1822, 600SS,     45, 315]
  - [1022 1822, 600CS,     45, 315]
  - [1022 1822, PN63SS,    40, 250]
  - [1022 1822, PN63CS,    41, 315]
  - [1013, unflanged, 31, 427]
  - [1013, 150SS,     11, 200]
  - [1013, 150CS,     14, 200]
  - [1013, PN40SS,    26, 250]
  - [1013, PN40CS,    30, 250]
  - [1013, 300SS,     28, 225]
  - [1013, 300CS,     31, 410]
  - [1013, 600SS,     31, 427]
  - [1013, 600CS,     31, 427]
  - [1013, PN63SS,    31, 427]
  - [1013, PN63CS,    31, 400]
notes:
  - Unflanged is socket weld, NPT or BSPT, and is the rating of the body. SS flanges are stainless, CS carbon steel.
  - The table gives one point for each class. A class holds where neither the pressure nor the temperature is above it.
