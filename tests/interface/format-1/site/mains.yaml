# A made-up company standard.
source: Plant standard ES-12
rules:
  - id: site.disc-on-mains
    when: {application: steam-main, superheated: false}
    then: {first_choice: DISC, alternatives: [IB]}
    overrides: main.*
    because: We stock disc traps for every steam main.
