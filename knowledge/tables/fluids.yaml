title: fluids that a reducer can be sized for by name
source: {publication: practice, at: fluid families}
unit: words
axes: {fluid: word, property: word}
columns: [phase, family, density]
rows:
  - [water,                     liquid, water,       listed]
  - [sea-water,                 liquid, other,       listed]
  - [calcium-chloride-brine-25, liquid, other,       listed]
  - [sodium-chloride-brine-25,  liquid, other,       listed]
  - [ethylene-glycol,           liquid, other,       listed]
  - [ethanol-95,                liquid, fuel,        listed]
  - [milk,                      liquid, other,       listed]
  - [wine,                      liquid, other,       listed]
  - [gasoline,                  liquid, fuel,        listed]
  - [kerosene,                  liquid, fuel,        listed]
  - [gas-oil,                   liquid, fuel,        listed]
  - [fuel-oil-2,                liquid, fuel,        listed]
  - [oil,                       liquid, other,       asked]
  - [air,                       gas,    inert,       listed]
  - [nitrogen,                  gas,    inert,       listed]
  - [carbon-dioxide,            gas,    other,       listed]
  - [argon,                     gas,    inert,       asked]
  - [helium,                    gas,    inert,       asked]
  - [oxygen,                    gas,    oxygen,      listed]
  - [hydrogen,                  gas,    flammable,   listed]
  - [methane,                   gas,    flammable,   listed]
  - [ethane,                    gas,    flammable,   listed]
  - [ethylene,                  gas,    flammable,   listed]
  - [natural-gas,               gas,    flammable,   asked]
  - [propane,                   gas,    liquefiable, listed]
  - [butane,                    gas,    liquefiable, listed]
  - [steam,                     gas,    steam,       asked]
notes:
  - A listed density is that of the same name in products.yaml. The sources give no other, so the rest are asked.
  - A liquefiable gas is also flammable.
