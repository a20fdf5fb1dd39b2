title: heat transfer coefficients from steam
source: {publication: armstrong, at: CG-37-1 and CG-37-2}
unit: kJ/(h m2 K)
axes: {service: word, circulation: word}
columns: [natural-low, natural, forced-low, forced]
rows:
  - [water,               1030,  4080,  3055, 24285]
  - [water-in-40mm-tubes, 3665,  3665,  9210,  9210]
  - [water-in-20mm-tubes, 4080,  4080, 10260, 10260]
  - [oil,                  210,   630,  1025,  3055]
  - [boiling-liquid,      6070, 16330,     ~,     ~]
  - [boiling-oil,         1025,  3055,     ~,     ~]
  - [embossed-water,      2095,  4080,  3055,  5650]
  - [embossed-light-oil,   840,   920,  1255,  2260]
  - [embossed-medium-oil,  420,   840,  1025,  2050]
  - [embossed-heavy-oil,   335,   630,   840,  1675]
  - [embossed-bitumen,     335,   500,   377,  1255]
  - [embossed-sulphur,     500,   710,   710,   920]
  - [embossed-paraffin,    500,   710,   840,  1045]
  - [embossed-syrup,       420,   840,  1445,  1840]
notes:
  - The columns natural and forced are the upper ends of the printed ranges. They give the larger load, so traps are
    sized on them.
  - The first six rows are for tubes, the rest for embossed plate coils. CG-41-1 and CG-41-2 repeat them.
  - The row for Dowtherm heating bitumen is left out, since it involves no steam.
