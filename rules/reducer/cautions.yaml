# What the data sheet warns of, and where it is silent.
source: {publication: practice, at: beyond the data sheet}
when: {part: duty}
rules:
  - id: caution.flammable
    when: {family: [flammable, liquefiable]}
    then: {warn: flammable-gas}
    because: The data sheet is silent on flammable gases. Get the maker's approval before you order.
  - id: caution.fuel
    when: {family: fuel}
    then: {warn: flammable-liquid}
    because: The data sheet is silent on flammable liquids. Get the maker's approval before you order.
  - id: caution.density
    when: {any: [{density_share: {below: 80 %}}, {density_share: {above: 125 %}}]}
    then: {warn: density}
    because: >-
      The density given, {density}, is far from the normal density of {fluid}, {listed_density}. If it is the density
      in the pipe, leave it out: the size is wrong with it.
  - id: caution.oxygen
    when: {family: oxygen}
    then: {warn: oxygen}
    because: >-
      The data sheet is silent on oxygen, in which grease and seals can burn. Use only a reducer that its maker cleans
      and approves for it.
  - id: caution.liquefiable
    when: {family: liquefiable}
    then: {warn: may-be-liquid}
    because: Under pressure {fluid} can be a liquid. This size holds only if it is all gas at the inlet.
  - id: caution.materials
    when: {family: [other, fuel]}
    then: {warn: materials}
    because: The data sheet names no fluids. Check that FPM seals and 1.4408 stainless steel suit this one.
  - id: caution.viscosity
    when: {phase: liquid, family: other}
    then: {warn: viscosity}
    because: The formula ignores viscosity. A thick liquid needs a larger Kv.
  - id: caution.ice
    when: {family: water, temperature: {at_most: 0 C}}
    then: {warn: freezing}
    because: Water freezes at {0 C}. Check the temperature, or name the brine or glycol.
  - id: caution.varying-inlet
    when: {pressure_fluctuates: true}
    then: {warn: control-valve}
    because: >-
      The outlet will rise and fall with the inlet, the more so if the flow varies too. If the process cannot bear
      that, use a control valve with a pressure transmitter after it.
    source: {publication: gmi, at: varying inlet pressure}
  - id: caution.varying-flow
    when: {low_share: {below: 100 %}}
    then: {note: varying-flow}
    because: After a large change of flow the outlet strays from its setting, and takes a while to return.
    source: {publication: gmi, at: varying flow}
  - id: caution.not-tight
    then: {note: not-tight}
    because: The reducer may leak at no flow, so the outlet can creep up to the inlet pressure. It isolates nothing.
    source: {publication: gmi, at: isolation}
