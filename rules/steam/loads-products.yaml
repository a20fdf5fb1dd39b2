# Heating a stream or a batch. Not for an evaporator, whose load is mostly the heat that boils the product (CG-36).
when:
  role: [coil, process]
  application: {not: [flash-tank, absorption-machine, pipe-coil, finned-radiation, evaporator]}
source: {publication: armstrong, at: CG-62}
derives:
  gas_gravity: number
  heated_flow: mass_flow
  batch_mass: mass
rules:
  - id: stream.water-specific-heat
    when: &unnamed_liquid
      application: [shell-and-tube, submerged-coil]
      product: {known: false}
      any: [{flow: {known: true}}, {flow_by_mass: {known: true}}]
    compute: specific_heat = property_of(table products, 'water', 'specific-heat')
    assumed: true
    overrides: product.*
    because: the specific heat of water
  - id: stream.water-density
    when: *unnamed_liquid
    compute: density = property_of(table products, 'water', 'density')
    assumed: true
    overrides: product.*
    because: the density of water
  - id: product.specific-heat
    compute: specific_heat = property_of(table products, product, 'specific-heat')
    because: The product's specific heat.
  - id: product.gas
    when: {product: {known: true}}
    compute: gas_gravity = gas_gravity(table products, product)
    because: The density of a gas against air; 0 for a liquid or solid.
  - id: product.density
    when:
      gas_gravity: {at_most: 0}
      any: [{volume: {known: true}}, {flow: {known: true}}]
    compute: density = property_of(table products, product, 'density')
    because: The product's density.
  - id: product.gas-density
    when: {gas_gravity: {above: 0}, flow: {known: true}}
    compute: density = product(gas_gravity, 1.2 kg/m3)
    assumed: true
    because: the gas at atmospheric pressure and {15 C}, {density}
    source: {publication: armstrong, at: CG-35 and CG-62}

  - id: stream.by-volume
    when:
      application: {not: [jacketed-kettle, platen-press, direct-injection-chamber, jacketed-chamber, rotating-dryer]}
      flow_by_mass: {known: false}
      normal_flow: {known: false}
    compute: heated_flow = product(flow, density)
    because: The mass flow that is heated.
    source: {publication: armstrong, at: CG-36}
  - id: stream.by-mass
    when: {flow_by_mass: {known: true}}
    compute: heated_flow = same(flow_by_mass)
    because: The mass flow that is heated.
    source: {publication: armstrong, at: CG-36}
  - id: stream.air
    when:
      application: [unit-heater, air-handler, process-air-heater]
      product: {known: false}
      normal_flow: {known: true}
    then: {gas_gravity: 1}
    because: The gas is air.
  - id: stream.by-normal-volume
    when: {normal_flow: {known: true}, gas_gravity: {above: 0}}
    compute: heated_flow = gas_mass_flow(normal_flow, gas_gravity, 1.293 kg/m3)
    because: The mass flow of gas, from its volume at normal conditions.
    source: {publication: din, at: "1343"}
  - id: load.stream
    compute: load = stream_load(heated_flow, specific_heat, temperature_rise, latent_heat)
    because: From the flow that is heated.
    source: {publication: armstrong, at: "CG-32, CG-35 and CG-36"}

  - id: batch.by-volume
    when: {application: {not: [unit-heater, air-handler, process-air-heater, platen-press, rotating-dryer]}}
    compute: batch_mass = mass_of(volume, density)
    because: The mass of the batch.
    source: {publication: armstrong, at: CG-42}
  - id: load.batch-by-volume
    when: {any: [{application: [jacketed-kettle, submerged-coil], mass: {known: false}}, {volume: {known: true}}]}
    compute: load = batch_load(batch_mass, specific_heat, temperature_rise, heating_time, latent_heat)
    because: From the volume of the batch.
    source: {publication: armstrong, at: CG-42}
  - id: load.batch-by-mass
    when:
      application: {not: [unit-heater, air-handler, process-air-heater, rotating-dryer]}
      any: [{application: [direct-injection-chamber, jacketed-chamber]}, {mass: {known: true}}]
    compute: load = batch_load(mass, specific_heat, temperature_rise, heating_time, latent_heat)
    because: From the mass of the batch.
    source: {publication: armstrong, at: CG-44}
