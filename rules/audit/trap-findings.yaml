source: {publication: armstrong, at: CG-22 and CG-23}
derives:
  installed_factor: number
  needed_capacity: mass_flow
  actual_capacity: mass_flow
  capacity_ratio: number
  body_rating: pressure
  rating_margin: pressure_difference
  temperature_margin: temperature_difference
  opening_limit: pressure_difference
  opening_margin: pressure_difference
  accessories_needed: list
  tests_missed: number
rules:
  - id: capacity.factor
    when: {installed.capacity: {known: true}, counts_as: {known: true}}
    compute: installed_factor = factor_of(counts_as, safety_factor, safety_factors)
    because: The safety factor of the installed type.
  - id: capacity.factor-of-unknown-type
    when: {installed.capacity: {known: true}, installed.type: {known: false}}
    compute: installed_factor = same(choice_factor)
    because: With no type recorded, the safety factor of the type recommended.
  - id: capacity.needed
    compute: needed_capacity = product(load, installed_factor)
    because: What the installed type must pass.
  - id: capacity.stated-at
    when: {installed.capacity: {known: true}}
    compute: installed.capacity_differential = same(sizing_differential)
    assumed: true
    because: the capacity is stated at the sizing differential, {sizing_differential}
    source: {publication: practice, at: judging a capacity}
  - id: capacity.actual
    compute: actual_capacity = scaled_capacity(installed.capacity, sizing_differential, installed.capacity_differential)
    because: Flow through an orifice goes with the square root of the differential.
    source: {publication: practice, at: judging a capacity}
  - id: capacity.ratio
    compute: capacity_ratio = quotient(actual_capacity, needed_capacity)
    because: The capacity against the need.
  - id: capacity.too-small
    when: {capacity_ratio: {below: 1}}
    then: {major: undersized}
    because: It passes {actual_capacity} at {sizing_differential}, and the duty needs {needed_capacity}.
  - id: capacity.too-large
    when: {capacity_ratio: {above: 5}, actual_capacity: {above: 500 kg/h}}
    then: {minor: oversized}
    because: >-
      It passes {actual_capacity} where {needed_capacity} would do. It wears sooner, and loses more when it fails.
    source: {publication: practice, at: judging a capacity}

  - id: rating.recorded
    when: {installed.max_pressure: {known: true}}
    compute: body_rating = same(installed.max_pressure)
    because: The body's rating as recorded.
  - id: rating.from-handbook
    when: {installed.max_pressure: {known: false}, installed.type: {not: BIMETALLIC}}
    compute: body_rating = highest_rating(table trap-bodies, installed.type, installed.material, installed.element)
    because: The highest rating that the handbook gives this type, in this material if that is recorded.
    source: {publication: armstrong, at: CG-17 to CG-21}
  - id: rating.margin
    compute: rating_margin = difference(body_rating, rating_pressure)
    because: The body's rating against the pressure that it must stand.
  - id: rating.exceeded
    when: {rating_margin: {below: 0 bar}}
    then: {hazard: over-pressure}
    because: The body must stand {rating_pressure}, and is good for {body_rating}. Check its plate, and replace it.
  - id: rating.too-hot
    when: {installed.material: [cast-iron, bronze], barred: {has: bronze}}
    then: {hazard: over-temperature}
    because: Steam at {hottest} is too hot for a {installed.material} body. Replace it with steel.
    source: {publication: practice, at: body temperature}
  - id: rating.temperature-margin
    compute: temperature_margin = difference(installed.max_temperature, hottest)
    because: The body's temperature rating against the steam.
  - id: rating.too-hot-for-plate
    when: {temperature_margin: {below: 0 K}}
    then: {hazard: over-temperature}
    overrides: rating.too-hot
    because: The steam is at {hottest}, and the body is good for {installed.max_temperature}. Replace it.
  - id: opening.recorded
    when: {installed.max_differential: {known: true}}
    compute: opening_limit = same(installed.max_differential)
    because: The highest differential that it opens against, as recorded.
  - id: opening.from-orifice
    when: {installed.max_differential: {known: false}}
    compute: opening_limit = opens_against(table trap-orifices, installed.model, installed.orifice)
    because: The highest differential that this model opens against with this orifice.
    source: {publication: armstrong, at: CG-52-2}
  - id: opening.margin
    compute: opening_margin = difference(opening_limit, max_differential)
    because: That limit against the maximum differential.
  - id: opening.exceeded
    when: {opening_margin: {below: 0 bar}}
    then: {major: over-differential}
    because: It opens against {opening_limit} at most, so {max_differential} locks it shut. Fit a smaller orifice.

  - id: frost.cast-iron
    when: {freezing: true, installed.material: cast-iron}
    then: {hazard: freeze-risk}
    because: A cast iron body can crack in frost. Replace it with steel.
    source: {publication: armstrong, at: "CG-9, note 6"}
  - id: frost.float
    when:
      freezing: true
      installed.type: FT
      any: [{installed.material: {known: false}}, {installed.material: {not: cast-iron}}]
    then: {major: freeze-risk}
    because: A float trap holds water, and ice can crush its float. Shelter it or change the type.
    source: {publication: armstrong, at: CG-9}
  - id: installation.group
    when: {warn: {has: group-trapping}}
    then: {major: group-trapping}
    because: "{units_drained} units share this trap and hold back each other's condensate. Give each its own."
  - id: installation.stall
    when: {warn: {has: stall}}
    then: {minor: stall}
    because: >-
      At part load the steam may not overcome {drain_pressure} of back pressure and lift, and the equipment floods.
    source: {publication: armstrong, at: CG-38 and CG-56}
  - id: installation.no-differential
    when: {no_solution: {has: no-differential}}
    then: {major: no-differential}
    because: The back pressure and lift leave no differential, so no trap can drain here.
  - id: accessories.needed
    when: {installed.accessories: {known: true}}
    compute: accessories_needed = without(fit, 'hardened-trim')
    because: What the duty calls for, apart from what is inside the trap.
    source: {publication: practice, at: judging accessories}
  - id: accessories.absent
    when: {any: [{installed.type: {known: false}}, {installed.type: {not: [IBCV, DISC]}}]}
    compute: absent = lacking_from(accessories_needed, installed.accessories)
    because: What is called for and not recorded.
    source: {publication: practice, at: judging accessories}
  - id: accessories.absent-but-check-valve
    when: {installed.type: {known: true, is: [IBCV, DISC]}}
    compute: absent = lacking_but(accessories_needed, installed.accessories, 'check-valve')
    because: What is called for and not recorded. This type is its own check valve.
    source: {publication: armstrong, at: CG-55}
  - id: accessories.missing
    when: {absent: {known: true}}
    then: {minor: "missing-{absent}"}
    because: "Called for, and not recorded: {absent}."
    source: {publication: armstrong, at: CG-55}
  - id: accessories.no-safety-valve
    when: {absent: {has: safety-valve}}
    then: {hazard: no-pressure-relief}
    because: No safety valve is recorded on the tank.
    source: {publication: armstrong, at: CG-48-1}

  - id: test.missed
    compute: tests_missed = intervals_since(installed.last_tested, today, tests_per_year)
    because: The test intervals that have passed since the last test.
    source: {publication: armstrong, at: CG-57-1}
  - id: test.overdue
    when: {tests_missed: {above: 1}}
    then: {minor: test-overdue}
    because: Last tested on {installed.last_tested}, so a test is overdue. The handbook advises {tests_per_year} a year.
    source: {publication: armstrong, at: CG-57-1}
  - id: test.in-future
    when: {tests_missed: {below: 0}}
    then: {info: test-date}
    because: The last test, {installed.last_tested}, is dated in the future. Check the date.
    source: {publication: practice, at: checking the survey}
