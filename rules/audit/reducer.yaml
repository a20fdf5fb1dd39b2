# The stages are run with the installed size in place of the one that would be chosen.
source: {publication: gmi, at: sizing}
derives:
  spring_reaches: flag
  kv_to_spare: flow_coefficient
  accessories_needed: list
rules:
  - id: audit.beyond-ratings
    when: {no_solution: {has: [steam, too-hot, too-cold, inlet-too-high]}}
    then: {hazard: beyond-ratings}
    because: "The duty is beyond the body's ratings: {no_solution}. Replace it with a valve made for the duty."
    source: {publication: gmi, at: ratings}
  - id: audit.beyond-settings
    when: {no_solution: {has: [outlet-too-low, outlet-too-high, drop-too-small]}}
    then: {major: beyond-settings}
    because: "It cannot hold {outlet_pressure} from {inlet_pressure}: {no_solution}."
    source: {publication: gmi, at: ratings}
  - id: audit.one-stage
    when: {part: duty, intermediate_pressure: {known: true}}
    then: {major: two-stages-needed}
    because: One reducer cannot take a drop of {drop}. It needs a second in series, set to {intermediate_pressure}.
    source: {publication: gmi, at: two-stage reduction}
  - id: audit.too-small
    when: {installed.size: {known: true}, highest_use: {above: 100 %}}
    then: {major: undersized}
    because: The flow needs {required_kv}, and {installed.size} has {kvs}.
  - id: audit.kv-to-spare
    when: {installed.size: {known: true}}
    compute: kv_to_spare = difference(kvs, design_kv)
    because: What the installed size passes, against the need with its margin.
  - id: audit.little-margin
    when: {kv_to_spare: {below: 0 Kv}, highest_use: {at_most: 100 %}}
    then: {minor: little-margin}
    because: The flow takes {highest_use} of the capacity, which leaves less than the margin of {margin}.
    source: {publication: spirax, at: sizing margin}
  - id: audit.hunting
    when: {installed.size: {known: true}, warn: {has: hunting}}
    then: {major: hunting}
    because: "{installed.size} is too large: the lowest flow takes only {lowest_use} of its capacity, so it may hunt."
    source: {publication: gmi, at: hunting}
  - id: audit.cavitation
    when: {warn: {has: cavitation}}
    then: {minor: cavitation}
    because: Cavitation is likely, as the drop of {drop} is over {cavitation_drop}.
    source: {publication: practice, at: cavitation}
  - id: audit.spring-reaches
    when: {part: duty}
    compute: spring_reaches = within(outlet_pressure, installed.spring_range)
    because: Whether the installed spring can be set to the outlet pressure.
  - id: audit.spring
    when: {spring_reaches: false}
    then: {major: spring-range}
    because: A spring of {installed.spring_range} cannot be set to {outlet_pressure}.
  - id: audit.mounting
    when: {no_solution: {has: mounting}}
    then: {major: mounting}
    because: This mounting, {mounting}, is not allowed for this reducer. Put it in a horizontal run.
    source: {publication: gmi, at: installation}
  - id: audit.mounting-not-advised
    when: {warn: {has: mounting}}
    then: {minor: mounting}
    because: A vertical pipe with the flow down is allowed at this size, but a horizontal one is advised.
    source: {publication: gmi, at: installation}
  - id: audit.accessories-needed
    when: {part: duty}
    compute: accessories_needed = without(fit, 'safety-valve straight-run pipe-reducer pipe-expander')
    because: The parts that a survey records. The safety valve is judged on its own.
    source: {publication: gmi, at: installation}
  - id: audit.accessories-absent
    compute: absent = lacking_from(accessories_needed, installed.accessories)
    because: What is called for and not recorded.
    source: {publication: gmi, at: installation}
  - id: audit.accessories-missing
    when: {absent: {known: true}}
    then: {minor: "missing-{absent}"}
    because: "Called for, and not recorded: {absent}."
    source: {publication: gmi, at: installation}
  - id: audit.safety-valve
    when: {fit: {has: safety-valve}, installed.accessories: {lacks: safety-valve}}
    then: {hazard: missing-safety-valve}
    because: At no flow the outlet can creep up to {inlet_pressure}, and no safety valve is recorded after it.
    source: {publication: gmi, at: safety valve}
