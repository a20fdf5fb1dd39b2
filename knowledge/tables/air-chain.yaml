title: elements of an air supply
source: {publication: sauter, at: "1.4"}
unit: text
axes: {element: word, property: word}
columns: [id, grade]
rows:
  - [suction-filter,          suction-filter,          20 to 50 um]
  - [compressor,              compressor,              ~]
  - [pre-filter,              pre-filter,              5 um]
  - [first-reducing-unit,     first-reducing-unit,     ~]
  - [water-cooler,            water-cooler,            ~]
  - [refrigeration-dryer,     refrigeration-dryer,     ~]
  - [fine-filter,             fine-filter,             oil aerosols]
  - [activated-carbon-filter, activated-carbon-filter, oil vapour]
  - [dryer-guard-filter,      sub-micron-filter,       under 1 um]
  - [adsorption-dryer,        adsorption-dryer,        ~]
  - [sub-micron-filter,       sub-micron-filter,       under 1 um]
  - [reducing-unit,           reducing-unit,           ~]
notes:
  - The order of these rows means nothing; the rules place each element. Sauter gives no rating for the fine filter.
