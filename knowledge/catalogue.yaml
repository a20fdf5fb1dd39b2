# The keys of a model in a vendor's catalogue.
keys:
  model: {kind: text, example: B-20}
  type: {kind: choice, choices_of: installed.type}
  element: {kind: choice, choices_of: installed.element}
  orifice: {kind: dimension, at_least: 0.3 mm, at_most: 150 mm, example: 1/8 in or 3.2 mm}
  material: {kind: text, example: cast iron}
  connection: {kind: text, example: DN20}
  max_pressure: {kind: pressure, above: 0 barg, at_most: 1000 barg}
  max_operating_pressure: {kind: pressure, above: 0 barg, at_most: 1000 barg}
  max_temperature: {kind: temperature, at_least: 100 C, at_most: 1000 C}
  max_differential: {kind: pressure_difference, above: 0 bar, at_most: 1000 bar}
  differential: {kind: pressure_difference, above: 0 bar, at_most: 1000 bar}
  capacity: {kind: mass_flow, above: 0 kg/h}
  note: {kind: text}

# Other names for each key, in YAML or at the head of a column. Case, accents, spaces and a plural s do not count.
names:
  model: [name, model name, model no, model number, trap model, trap, part number, reference, modèle]
  type: [trap type, type of trap, principle, type de purgeur]
  orifice: [orifice size, orifice diameter, orifice dia, seat, diamètre d'orifice]
  material: [body, body material, matériau, matière, corps]
  connection: [size, connection size, pipe size, DN, NPS, raccordement]
  max_pressure: [PMA, MAWP, maximum pressure, max allowable pressure, maximum allowable pressure, pressure rating,
                 rated pressure, rating, body rating, design pressure, pression max, pression maximale]
  max_operating_pressure: [PMO, maximum operating pressure, max working pressure, maximum working pressure]
  max_temperature: [TMA, TMO, max temp, maximum temperature, max allowable temperature, maximum allowable temperature,
                    max operating temperature, temperature rating, design temperature, température max,
                    température maximale]
  max_differential: [PMX, ΔPMX, DPMX, delta PMX, max dp, max ΔP, dp max, ΔP max, max diff, maximum differential,
                     max differential pressure, maximum differential pressure, pression différentielle max,
                     pression différentielle maximale]
  differential: [dp, ΔP, delta p, diff, differential pressure, pressure differential, pressure drop,
                 capacity differential, pression différentielle]
  capacity: [capacities, curve, flow, discharge capacity, condensate capacity, débit, capacité]
  note: [remark, comment, description, remarque]

# The words that may stand beside the figure in the header of one differential, as in `Capacity at 0.5 bar`.
of_a_point: [at, à, dp, ΔP, capacity, capacities, capacité, flow, débit, differential, pressure]
