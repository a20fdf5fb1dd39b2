source: {publication: armstrong, at: CG-23}
derives:
  max_differential: pressure_difference
  outlet_pressure: {kind: pressure, help: The back pressure with the lift after the trap.}
  drain_pressure: {kind: pressure, help: The back pressure with the lift on both sides of the trap.}
  operating_differential: pressure_difference
  operating_share: percent
  half_differential: pressure_difference
  sizing_differential: pressure_difference
rules:
  - id: differential.maximum
    compute: max_differential = difference(pressure, back_pressure)
    because: The trap must be able to open against the supply less the return.
  - id: differential.outlet
    compute: outlet_pressure = pressure_under_lift(back_pressure, lift, 0.1 bar/m)
    because: Lifting the condensate adds to the back pressure.
  - id: differential.to-drain
    when: {any: [{control: modulating, role: [coil, process]}, {operating_differential: {at_most: 0 bar}}]}
    compute: drain_pressure = pressure_under_lift(outlet_pressure, siphon_lift, 0.1 bar/m)
    because: The steam must be above this pressure for any condensate to leave.
  - id: differential.operating
    compute: operating_differential = operating_differential(pressure, outlet_pressure, siphon_lift, 0.1 bar/m)
    because: What is left to drive the condensate, after the lift on either side of the trap.
  - id: differential.none
    when: {operating_differential: {at_most: 0 bar}}
    then: {no_solution: no-differential}
    because: >-
      No trap can drain this: steam at {pressure} leaves a differential of {operating_differential} after the back
      pressure and lift. It takes more steam pressure, less back pressure or lift, or a pump.
  - id: differential.share
    when: {max_differential: {above: 0 bar}, any: [{lift: {above: 0 m}}, {siphon_lift: {above: 0 m}}]}
    compute: operating_share = percentage(operating_differential, max_differential)
    because: The operating differential as a share of the maximum.
  - id: differential.eighty-percent
    when: {operating_share: {at_least: 80 %}, size_at: operating}
    then: {note: eighty-percent-rule}
    because: >-
      The operating differential is {operating_share} of the maximum. From 80 % the handbook lets you select at the
      maximum, {max_differential}; trapwise keeps to the operating one, which is the safe side.

  - id: size.at-operating
    when: {size_at: operating, operating_differential: {above: 0 bar}}
    compute: sizing_differential = same(operating_differential)
    because: Unless a chapter says otherwise, the capacity is needed at the operating differential.
    source: {publication: armstrong, at: CG-51}
  - id: size.half
    when: {size_at: half-maximum}
    compute: half_differential = quotient(max_differential, 2)
    because: Half the maximum differential.
    source: {publication: armstrong, at: CG-51}
  - id: size.at-half
    when: {size_at: half-maximum, operating_differential: {above: 0 bar}}
    compute: sizing_differential = smaller(half_differential, operating_differential)
    because: Size at half the maximum differential, but never above the operating one.
    source: {publication: armstrong, at: CG-51}
  - id: size.at-fixed
    when: {size_at: fixed, operating_differential: {above: 0 bar}}
    compute: sizing_differential = smaller(fixed_differential, operating_differential)
    because: Size at the chapter's low differential, but never above the operating one.
    source: {publication: armstrong, at: CG-51}
