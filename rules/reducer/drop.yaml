# Read both for the whole duty and for each stage.
source: {publication: gmi, at: sizing}
rules:
  - id: drop.difference
    compute: drop = difference(inlet_pressure, outlet_pressure)
    because: The pressure to be taken out.
