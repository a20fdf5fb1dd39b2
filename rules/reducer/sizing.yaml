# One stage: its Kv, size, spring and ends. The figures of each size are in knowledge/tables/reducer-*.yaml.
source: {publication: gmi, at: sizing}
when: {part: {not: duty}}
derives:
  pressure_ratio: percent
  design_kv: {kind: flow_coefficient, help: With the margin.}
  largest_kvs: flow_coefficient
  reducers_needed: count
  reference: text
rules:
  - id: kv.liquid
    compute: required_kv = liquid_kv(liquid_flow, density, drop)
    because: The flow coefficient that passes this liquid.
  - id: kv.ratio
    when: {phase: gas}
    compute: pressure_ratio = absolute_ratio(outlet_pressure, inlet_pressure)
    because: Below half the absolute inlet pressure a gas chokes, and more drop passes no more.
  - id: kv.gas
    when: {pressure_ratio: {at_least: 50 %}}
    compute: required_kv = gas_kv(gas_flow, density, temperature, drop, outlet_pressure)
    because: The flow coefficient that passes this gas, short of the critical drop.
  - id: kv.choked-gas
    when: {pressure_ratio: {below: 50 %}}
    compute: required_kv = choked_gas_kv(gas_flow, density, temperature, inlet_pressure)
    because: The flow coefficient that passes this gas, past the critical drop.
  - id: kv.margin
    compute: design_kv = with_margin(required_kv, margin)
    because: A self-acting reducer holds its pressure only while it has travel to spare.
    source: {publication: spirax, at: sizing margin}

  - id: size.largest
    compute: largest_kvs = largest_kvs(table reducer-sizes)
    because: What the largest size passes.
  - id: size.count
    compute: reducers_needed = how_many(design_kv, largest_kvs)
    because: How many of the largest size the flow would take.
  - id: size.smallest
    when: {reducers_needed: {at_most: 1}}
    compute: size = smallest_size(table reducer-sizes, design_kv)
    because: The smallest size that passes the flow with the margin. It need not be the pipe's size.
  - id: size.too-large
    when: {reducers_needed: {above: 1}}
    then: {no_solution: flow-too-large}
    because: >-
      The flow needs {required_kv}, or {design_kv} with the margin, and the largest size has {largest_kvs}. Share it
      among {reducers_needed} reducers in parallel, or use a control valve.
  - id: size.kvs
    compute: kvs = kvs_of(table reducer-sizes, size)
    because: What that size passes when fully open.
  - id: size.spring
    compute: spring_range = best_spring(table reducer-springs, outlet_pressure, 0.035 bar)
    because: Of the springs that reach the setting, the one that leaves most room to adjust either way.
    source: {publication: practice, at: choice of spring}

  - id: ends.threaded
    when: {size: {at_most: DN50}}
    then: {connection: threaded}
    assumed: true
    because: threaded ends
    source: {publication: gmi, at: dimensions}
  - id: ends.flanged
    when: {size: {above: DN50}}
    then: {connection: flanged}
    because: Above {DN50} the reducer is made only with flanges.
    source: {publication: gmi, at: dimensions}
  - id: ends.no-thread
    when: {size: {above: DN50}, connection: threaded}
    then: {no_solution: threaded-too-large}
    because: The flow needs {size}, and threaded ends stop at {DN50}. Use flanged ends.
    source: {publication: gmi, at: dimensions}
  - id: ends.threaded-reference
    when: {connection: threaded}
    then: {reference: 591 080 250}
    because: The maker's reference with BSP threads. NPT is an option.
    source: {publication: gmi, at: dimensions}
  - id: ends.flanged-reference
    when: {connection: flanged}
    then: {reference: 591 090 250}
    because: The maker's reference with PN16 flanges.
    source: {publication: gmi, at: dimensions}
