# Hard limits, and the choice that is left. The figures of each body are in knowledge/tables/trap-bodies.yaml.
source: {publication: armstrong, at: CG-17 to CG-21}
derives:
  rating_pressure: pressure
  barred: {kind: set, help: Body materials and elements that must not be used.}
  bodies: list
  buildable: {kind: list, choices_of: first_choice}
  elements: list
  back_pressure_share: percent
  wafer_traps: count
  offered: {kind: list, choices_of: first_choice, help: The types that remain after the limits; the best comes first.}
  choice: {kind: choice, choices_of: first_choice, choices: {none: none}, help: The type recommended.}
  choice_factor: {kind: number, label: safety factor}
  required_capacity: mass_flow
  largest_capacity: mass_flow
  traps_in_parallel: count
rules:
  - id: limit.working-pressure
    when: {design_pressure: {known: false}}
    compute: rating_pressure = same(pressure)
    because: With no design pressure given, the body must at least stand the supply.
    source: {publication: armstrong, at: CG-23}
  - id: limit.design-pressure
    compute: rating_pressure = same(design_pressure)
    when: {design_pressure: {known: true}}
    because: The body must stand the design pressure, even if it never works there.
    source: {publication: armstrong, at: CG-23}
  - id: limit.frost
    when: {freezing: true}
    then: {barred: cast-iron}
    because: Ice cracks cast iron.
    source: {publication: armstrong, at: "CG-9, note 6"}
  - id: limit.superheat
    when: {superheated: true}
    then: {reject: FT}
    because: Whatever the duty, a float and thermostatic trap is never an option once the steam is superheated.
    source: {publication: armstrong, at: CG-24-1}
  - id: limit.bellows
    when: {superheated: true}
    then: {barred: bellows}
    because: Of the thermostatic elements only the wafer is offered for superheat.
    source: {publication: armstrong, at: CG-51-1}
  - id: limit.soft-metals
    when: {hottest: {above: 232 C}}
    then: {barred: [cast-iron, bronze]}
    because: The temperature limit of the cast iron bucket is applied to every cast iron or bronze body.
    source: {publication: practice, at: body temperature}
  - id: limit.hottest-body
    when: {hottest: {above: 560 C}}
    then: {reject: [IB, IBLV, IBT, IBCV, FT, DISC, THERMOSTATIC, BIMETALLIC, DC]}
    because: The handbook rates no trap body above {560 C}, and the steam is at {hottest}.
    source: {publication: practice, at: body temperature}
  - id: limit.bodies
    compute: bodies = standing_bodies(table trap-bodies, rating_pressure, hottest, barred)
    because: The bodies that stand the pressure and the temperature.
  - id: limit.buildable
    compute: buildable = types_of(table trap-bodies, bodies)
    because: The types that are made in one of those bodies.
  - id: limit.elements
    compute: elements = elements_of(table trap-bodies, bodies)
    because: The thermostatic elements that are made in one of those bodies.
  - id: limit.bucket-body
    when: {buildable: {lacks: IB}}
    then: {reject: [IB, IBLV, IBT, IBCV]}
    because: No inverted bucket body stands {rating_pressure} at {hottest}.
  - id: limit.bimetallic-body
    when: {buildable: {lacks: IB}}
    then: {reject: BIMETALLIC}
    because: The duty is beyond every body whose limits the handbook gives, and it gives none for this type.
  - id: limit.float-body
    when: {buildable: {lacks: FT}}
    then: {reject: FT}
    because: No float and thermostatic body stands {rating_pressure}.
  - id: limit.disc-body
    when: {buildable: {lacks: DISC}}
    then: {reject: DISC}
    because: No disc trap body stands {rating_pressure}.
  - id: limit.thermostatic-body
    when: {buildable: {lacks: THERMOSTATIC}}
    then: {reject: THERMOSTATIC}
    because: No thermostatic body stands {rating_pressure}.
  - id: limit.controller-body
    when: {buildable: {lacks: DC}}
    then: {reject: DC}
    because: No differential controller body stands {rating_pressure}.
  - id: limit.wafer-count
    when: {elements: {has: wafer, lacks: bellows}}
    compute: wafer_traps = traps_of_type(table trap-bodies, bodies, 'THERMOSTATIC', load, safety_factor)
    because: How many wafer traps the load would take.
  - id: limit.wafer-capacity
    when: {wafer_traps: {above: 1}}
    then: {reject: THERMOSTATIC}
    because: Only the wafer element stands this steam, and the load would take {wafer_traps} of the largest.
  - id: limit.disc-low-pressure
    when: {pressure: {below: 10 psig}}
    then: {reject: DISC}
    because: A disc needs at least {10 psig} to shut properly.
    source: {publication: ufgs, at: 15559A}
  - id: limit.back-pressure-share
    when: {pressure: {above: 0 barg}, outlet_pressure: {above: 0 barg}}
    compute: back_pressure_share = percentage(outlet_pressure, pressure)
    because: The back pressure, with the lift, as a share of the supply.
    source: {publication: ufgs, at: 15559A}
  - id: limit.disc-back-pressure
    when: {back_pressure_share: {above: 50 %}}
    then: {reject: DISC}
    because: The back pressure is {back_pressure_share} of the supply. Above half, a disc may not shut.
    source: {publication: ufgs, at: 15559A}
  - id: limit.unchecked-pressure
    when: {pressure: {known: false}}
    then: {warn: limits-unchecked}
    because: The pressure limits of the types are unchecked until the pressure is given.
  - id: limit.unchecked-temperature
    when: {superheated: true, steam_temperature: {known: false}}
    then: {warn: limits-unchecked}
    because: The bodies' temperature limits are unchecked until steam_temperature is given.
  - id: limit.unpublished-temperature
    when: {superheated: true, steam_temperature: {known: true}, choice: {not: none}}
    then: {warn: limits-unchecked}
    because: >-
      The handbook gives temperature limits for buckets only, and none for cast steel.
      For any other body ask the maker whether it stands {steam_temperature}.

  - id: choice.stand-in
    when: {first_choice: FT}
    then: {stand_in: IBLV}
    because: Where a float trap cannot be used, a bucket with a large vent replaces it.
    source: {publication: armstrong, at: "CG-32-1, CG-35 and CG-38-1"}
  - id: choice.dirt
    when: {first_choice: FT, dirt: true}
    then: {set_aside: FT}
    because: Dirt settles in a float trap's valve, so a bucket with a separate air vent takes its place.
    source: {publication: armstrong, at: CG-51-1}
  - id: choice.offered
    compute: offered = remaining(first_choice, alternatives, reject, set_aside, stand_in)
    because: The types that suit the duty, less those ruled out, with any stand-in.
    source: {publication: armstrong, at: CG-51-1}
  - id: choice.best
    compute: choice = best(offered)
    because: The first of them is the recommendation.
    source: {publication: armstrong, at: CG-51-1}
  - id: choice.none
    when: {choice: none}
    then: {no_solution: beyond-limits}
    because: Every type that suits this duty is ruled out by a limit. Ask a maker for a trap built for it.
  - id: size.factor
    when: {choice: {not: none}}
    compute: choice_factor = factor_of(choice, safety_factor, safety_factors)
    because: The safety factor of the type recommended.
    source: {publication: armstrong, at: CG-22}
  - id: size.capacity
    compute: required_capacity = product(load, choice_factor)
    because: The trap must pass the load times its safety factor.
    source: {publication: armstrong, at: CG-22}
  - id: size.largest-trap
    when: {choice: {not: [none, BIMETALLIC]}}
    compute: largest_capacity = largest_capacity(table trap-bodies, bodies, choice)
    because: The most that one trap of this type passes.
  - id: size.trap-count
    compute: traps_in_parallel = traps_needed(required_capacity, largest_capacity)
    because: The fewest traps that could pass that capacity.
  - id: size.parallel
    when: {traps_in_parallel: {above: 1}}
    then: {warn: parallel-traps}
    because: >-
      One trap of this type passes {largest_capacity} at most, and less at a low differential.
      Fit at least {traps_in_parallel} in parallel.
    source: {publication: armstrong, at: CG-58}
  - id: size.larger-type
    when: {traps_in_parallel: {above: 1}, choice: [IB, IBLV, IBT, IBCV], offered: {has: [FT, DC]}}
    then: {warn: parallel-traps}
    because: Or take an alternative that is made in larger sizes.
