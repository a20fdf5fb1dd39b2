# Descriptions that cannot be true. They are refused, since any answer would be a guess.
source: {publication: practice, at: checking the description}
derives:
  temperature_rise: temperature_difference
  approach: temperature_difference
  pressure_needed: pressure
  design_margin: pressure_difference
  flash_drop: pressure_difference
rules:
  - id: check.rise
    compute: temperature_rise = difference(to_temperature, from_temperature)
    because: The rise in temperature.
  - id: check.cooling
    when: {temperature_rise: {below: 0 K}}
    then: {refuse: to_temperature}
    because: >-
      to_temperature {to_temperature} is below from_temperature {from_temperature}, but steam can only heat.
      Check whether the two are swapped.
  - id: check.approach
    compute: approach = difference(hottest, to_temperature)
    because: How close the product comes to the steam's temperature.
  - id: check.pressure-needed
    when: {approach: {at_most: 0 K}}
    compute: pressure_needed = saturation_pressure(to_temperature)
    because: The pressure at which steam is as hot as the product must be.
    source: {publication: iapws, at: IF97}
  - id: check.too-hot
    when: {approach: {at_most: 0 K}, pressure_needed: {known: true}, superheated: false}
    then: {refuse: to_temperature}
    because: >-
      to_temperature {to_temperature} cannot be reached with steam at {pressure} ({hottest}).
      Raise the pressure above {pressure_needed} or lower the temperature.
  - id: check.too-hot-for-any-pressure
    when: {approach: {at_most: 0 K}, any: [{pressure_needed: {known: false}}, {superheated: true}]}
    then: {refuse: to_temperature}
    because: >-
      to_temperature {to_temperature} cannot be reached with steam at {hottest}.
      Lower it, or give the steam_temperature of hotter, superheated steam.
  - id: check.below-saturation
    when: {superheat: {below: -5 K}}
    then: {refuse: steam_temperature}
    because: >-
      steam_temperature {steam_temperature} is not possible: steam at {pressure} is at least
      {saturation_temperature}. Correct one of them, or leave the temperature out for saturated steam.
  - id: check.not-superheated
    when: {superheated: false, superheat: {above: 3 K}}
    then: {refuse: superheated}
    because: superheated is false, but {steam_temperature} at {pressure} is superheated. Remove one of the two.
  - id: check.design-margin
    compute: design_margin = difference(design_pressure, pressure)
    because: The design pressure's margin over the working pressure.
  - id: check.design-pressure
    when: {design_margin: {below: 0 bar}}
    then: {refuse: design_pressure}
    because: design_pressure {design_pressure} is below the working pressure {pressure}. Raise it or leave it out.
  - id: check.flash-drop
    when: {application: flash-tank}
    compute: flash_drop = difference(inlet_pressure, pressure)
    because: The drop into the flash tank.
  - id: check.flash-pressure
    when: {application: flash-tank, flash_drop: {at_most: 0 bar}}
    then: {refuse: inlet_pressure}
    because: >-
      inlet_pressure {inlet_pressure} is not above the tank's pressure {pressure}, so nothing would flash.
      Give the pressure that the condensate comes from.
