# A made-up dairy. Try: trapwise advise examples/dairy.yaml --tag K-101 --why
format: 1
site: {name: Example dairy, steam_cost: 38 EUR/t, hours: 7500}

traps:
  # Distribution
  - {tag: BH-1, application: boiler-header, pressure: 10 barg, steam_flow: 8 t/h}
  - {tag: D-11, application: steam-main, pressure: 10 barg, back_pressure: 0.5 barg,
     pipe_size: DN100, length: 45 m, warm_up_time: 30 min, ambient_temperature: 10 C}
  - {tag: D-12, application: steam-main, pressure: 10 barg, pipe_size: DN80, length: 60 m,
     freezing: true, end_of_main: true}
  - {tag: S-21, application: separator, pressure: 10 barg, steam_flow: 2500 kg/h}
  - {tag: T-31, application: tracer, pressure: 3 barg, freezing: true, pipe_size: DN50, length: 40 m,
     insulation: 60 mm, to_temperature: 45 C, ambient_temperature: -15 C}

  # Process
  - {tag: K-101, application: jacketed-kettle, drainage: gravity, pressure: 0.5 barg,
     product: milk, volume: 1000 l, from_temperature: 20 C, to_temperature: 80 C, heating_time: 30 min}
  - {tag: K-102, application: jacketed-kettle, drainage: siphon, pressure: 2.5 barg, siphon_lift: 0.6 m,
     diameter: 915 mm}
  - {tag: HX-201, application: shell-and-tube, control: modulating, pressure: 3 barg, lift: 2 m,
     flow: 12 m3/h, from_temperature: 60 C, to_temperature: 85 C}
  - {tag: CIP-1, application: submerged-coil, drainage: gravity, control: constant, pressure: 4 barg,
     product: water, volume: 4 m3, from_temperature: 15 C, to_temperature: 80 C, heating_time: 45 min}
  - {tag: EV-301, application: evaporator, stages: 3, pressure: 2 barg, condensate_load: 1900 kg/h}
  - {tag: SD-401, application: process-air-heater, control: constant, pressure: 10 barg,
     flow: 250 m3/min, from_temperature: 15 C, to_temperature: 165 C}
  - {tag: FV-1, application: flash-tank, pressure: 1 barg, inlet_pressure: 10 barg, inlet_flow: 1400 kg/h}

  # Buildings
  - {tag: UH-1, application: unit-heater, control: constant, pressure: 2 barg,
     rated_output: 35 kW, from_temperature: 10 C}

air:
  - tag: IA-1
    source: oil-free
    min_temperature: 8 C
    receiver_volume: 40 l
    distributor: {line_bore: 8 mm, line_length: 8 m, valves: 2}
    devices:
      - {count: 8, model: transducer}
      - {count: 8, model: RCP 20}
      - {count: 2, model: XSP 31}
      - {count: 2, model: AV 44 P 20, strokes_per_hour: 12}
      - {count: 6, model: AV 42 P 10, strokes_per_hour: 15}

reducers:
  - {tag: PRV-1, fluid: water, flow: 6 m3/h, inlet_pressure: 8 barg, outlet_pressure: 4 barg}
