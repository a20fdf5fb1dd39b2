# MADE UP. No such maker or models exist, and no figure here is a real trap's. Never size a trap from this file:
# copy its layout and put in your own supplier's data.
format: 1
name: Made-up example
models:
  - &small-bucket
    model: MU-B1
    type: IB
    material: stainless steel
    connection: DN15
    max_pressure: 28 barg
    max_temperature: 400 C
    orifice: 5/32 in
    max_differential: 5 bar
    capacity: {0.1 bar: 60 kg/h, 0.5 bar: 130 kg/h, 1 bar: 180 kg/h, 2 bar: 250 kg/h, 5 bar: 380 kg/h}
  - <<: *small-bucket  # the same body with another orifice
    orifice: 7/64 in
    max_differential: 14 bar
    capacity: {0.5 bar: 70 kg/h, 1 bar: 95 kg/h, 2 bar: 130 kg/h, 5 bar: 200 kg/h, 14 bar: 320 kg/h}
  - model: MU-B2
    type: IBLV
    material: cast iron
    connection: DN25
    max_pressure: 17 barg
    max_temperature: 230 C
    orifice: 1/4 in
    max_differential: 9 bar
    capacity: {0.1 bar: 200 kg/h, 0.5 bar: 430 kg/h, 1 bar: 600 kg/h, 4 bar: 1100 kg/h, 9 bar: 1600 kg/h}
  - model: MU-B3
    type: IBLV
    material: forged steel
    connection: DN50
    max_pressure: 60 barg
    max_temperature: 480 C
    orifice: 3/8 in
    max_differential: 18 bar
    capacity: {0.1 bar: 500 kg/h, 0.5 bar: 1100 kg/h, 1 bar: 1500 kg/h, 4 bar: 2800 kg/h, 18 bar: 5500 kg/h}
  - model: MU-F1
    type: FT
    material: cast iron
    connection: DN20
    max_pressure: 16 barg
    max_temperature: 230 C
    max_differential: 10 bar
    capacity: {0.1 bar: 150 kg/h, 0.5 bar: 320 kg/h, 1 bar: 440 kg/h, 4 bar: 820 kg/h, 10 bar: 1250 kg/h}
  - model: MU-F2
    type: FT
    material: cast steel
    connection: DN50
    max_pressure: 32 barg
    max_temperature: 300 C
    max_differential: 10 bar
    capacity: {0.1 bar: 1200 kg/h, 0.5 bar: 2600 kg/h, 1 bar: 3600 kg/h, 4 bar: 6800 kg/h, 10 bar: 10000 kg/h}
  - model: MU-D1
    type: DISC
    material: stainless steel
    connection: DN15
    max_pressure: 41 barg
    max_temperature: 400 C
    capacity: {1 bar: 150 kg/h, 4 bar: 280 kg/h, 10 bar: 430 kg/h, 40 bar: 820 kg/h}
  - model: MU-T1
    type: THERMOSTATIC
    element: bellows
    material: stainless steel
    connection: DN15
    max_pressure: 20 barg
    max_temperature: 220 C
    capacity: {0.1 bar: 80 kg/h, 1 bar: 240 kg/h, 4 bar: 460 kg/h, 20 bar: 950 kg/h}
