source: {publication: iapws, at: IF97}
derives:
  saturation_temperature: temperature
  latent_heat: enthalpy
  superheat: temperature_difference
  hottest: {kind: temperature, label: steam temperature}
rules:
  - id: steam.saturation
    compute: saturation_temperature = saturation_temperature(pressure)
    because: The temperature at which steam at this pressure condenses.
  - id: steam.latent-heat
    compute: latent_heat = latent_heat(pressure)
    because: The heat that steam gives up as it condenses.
  - id: steam.superheat
    compute: superheat = difference(steam_temperature, saturation_temperature)
    because: How far the steam is above saturation.
  - id: steam.superheated
    when: {steam_temperature: {known: true}, superheat: {above: 3 K}}
    then: {superheated: true}
    because: The steam is {superheat} above saturation, more than a rounded reading would explain.
    source: {publication: practice, at: reading a steam temperature}
  - id: steam.saturated
    when: {steam_temperature: {known: true}, superheat: {at_most: 3 K}}
    then: {superheated: false}
    because: The temperature given is that of saturated steam.
    source: {publication: practice, at: reading a steam temperature}
  - id: steam.hottest-saturated
    when: {any: [{superheated: false}, {steam_temperature: {known: false}}]}
    compute: hottest = same(saturation_temperature)
    because: The trap meets steam at saturation temperature.
  - id: steam.hottest-superheated
    when: {superheated: true, steam_temperature: {known: true}}
    compute: hottest = same(steam_temperature)
    because: The trap meets steam at its superheated temperature.
    source: {publication: armstrong, at: CG-29}
