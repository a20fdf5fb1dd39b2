source: {publication: sauter, at: "4.1"}
derives:
  full_deliveries: count
  unit_drop: pressure_difference
  valve_flow: normal_flow
  valves_drop: pressure_difference
  fittings_drop: pressure_difference
  line_drop: pressure_difference
  total_drop: pressure_difference
  allowed_drop: pressure_difference
  set_pressure: pressure
  lowest_pressure: pressure
  smallest_bore: dimension
  distributor_fault: {kind: set, help: The limits that the distributor breaks.}
rules:
  - id: distributor.peak-flow
    when: {device_fault: none}
    compute: distributor.peak_flow = peak_flow(table air-devices, devices, 100 Nl/h, 10, 10 %, 2)
    because: >-
      Steady consumption, the additional demand of each drive (a tenth of it past ten loops), and the two largest
      devices at full delivery.
    source: {publication: sauter, at: "4.2"}
  - id: distributor.deliveries
    when: {device_fault: none, distributor.line_length: {known: true}}
    compute: full_deliveries = known_deliveries(table air-devices, devices)
    because: The devices whose full delivery is known.
    source: {publication: sauter, at: "4.2"}
  - id: distributor.deliveries-unknown
    when: {full_deliveries: {below: 2}}
    then: {warn: peak-flow-low}
    because: >-
      The peak flow should include two devices at full delivery, and that figure is known for {full_deliveries}.
      Give max_delivery for the largest, or the drop may be understated.
    source: {publication: sauter, at: "4.2"}
  - id: distributor.limits
    when: {distributor.peak_flow: {known: true}}
    then: {allowed_drop: 0.2 bar, set_pressure: 1.4 barg}
    because: Set the idle reducing unit to {set_pressure}, and lose no more than {allowed_drop} at peak flow.
    source: {publication: sauter, at: "4.3"}
  - id: distributor.reducing-unit
    when: {distributor.line_length: {known: true}}
    compute: unit_drop = scaled_drop(0.09 bar, distributor.peak_flow, 4.34 Nm3/h)
    because: An estimate for the XFRP 5 fed at {6 barg}, from the one printed point of its curve.
  - id: distributor.valve-flow
    when: {distributor.line_length: {known: true}, distributor.valves: {above: 0}}
    compute: valve_flow = quotient(distributor.peak_flow, distributor.valves)
    because: The valves are in parallel and share the flow.
  - id: distributor.valves
    when: {distributor.line_length: {known: true}, distributor.valves: {above: 0}}
    compute: valves_drop = scaled_drop(0.04 bar, valve_flow, 2.17 Nm3/h)
    because: An estimate for the RUEP 5, from the one printed point of its curve.
  - id: distributor.no-valves
    when: {distributor.line_length: {known: true}, distributor.valves: 0}
    then: {valves_drop: 0 bar}
    because: There is no control valve in the supply.
  - id: distributor.fittings
    compute: fittings_drop = total(unit_drop, valves_drop)
    because: The drop that no line bore changes.
  - id: distributor.line
    compute: >-
      line_drop = line_drop(distributor.peak_flow, distributor.line_bore, distributor.line_length, supply_pressure,
      20 C)
    because: An estimate for a smooth tube, by Darcy-Weisbach.
    source: {publication: practice, at: friction in a line}
  - id: distributor.total
    compute: total_drop = total(fittings_drop, line_drop)
    because: The drops add up.
  - id: distributor.lowest
    compute: lowest_pressure = difference(set_pressure, total_drop)
    because: The pressure in the distributor at peak flow.
    source: {publication: sauter, at: "4.3"}
  - id: distributor.smallest-bore
    compute: >-
      smallest_bore = smallest_bore('4 6 8 10 12', distributor.peak_flow, distributor.line_length, supply_pressure,
      20 C, fittings_drop, allowed_drop)
    because: The smallest of Sauter's bores, in mm, that keeps the drop within the limit; 0 for none.
    source: {publication: sauter, at: "4.1 and 4.3"}

  - id: distributor.too-much-drop
    when: {lowest_pressure: {below: 1.2 barg}, smallest_bore: {above: 0 mm}}
    then: {distributor_fault: distributor-drop}
    because: >-
      At peak flow the distributor loses {total_drop}, over the limit of {allowed_drop}, and devices may disturb each
      other. Use a line of {smallest_bore}.
    source: {publication: sauter, at: "4.3"}
  - id: distributor.no-bore
    when: {smallest_bore: {at_most: 0 mm}}
    then: {distributor_fault: distributor-drop}
    because: >-
      No line bore keeps the drop within {allowed_drop}; the reducing unit and valves alone lose {fittings_drop}.
      Share the devices among several distributors, each with its own reducing unit.
    source: {publication: sauter, at: "4.3"}
  - id: distributor.manifold
    when: {distributor.manifold_bore: {below: 12 mm}}
    then: {distributor_fault: manifold-bore}
    because: The manifold's bore of {distributor.manifold_bore} is under the least, {12 mm}.
    source: {publication: sauter, at: "4.3"}
  - id: distributor.branch
    when:
      any:
        - {distributor.branch_bore: {below: 4 mm}}
        - {distributor.branch_bore: {below: 6 mm}, distributor.branch_length: {above: 10 m}}
        - {distributor.branch_bore: {at_most: 6 mm}, distributor.branch_length: {above: 50 m}}
    then: {distributor_fault: branch-length}
    because: >-
      A device may oscillate on this line. A bore of {4 mm} serves up to {10 m}, and one of {6 mm} up to {50 m}.
    source: {publication: sauter, at: "4.3"}
  - id: distributor.looped
    when: {distributor.looped: true}
    then: {distributor_fault: looped-line}
    because: Do not run a line on from device to device. Give each its own from the manifold.
    source: {publication: sauter, at: "4.3"}
  - id: distributor.other-supply
    when: {total_drop: {known: true}, any: [{supply_pressure: {below: 1.2 barg}}, {supply_pressure: {above: 1.4 barg}}]}
    then: {warn: other-supply-pressure}
    because: The distributor's limits are for Sauter's devices at {1.3 barg}, not for a supply at {supply_pressure}.
    source: {publication: sauter, at: "4"}
