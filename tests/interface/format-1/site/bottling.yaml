# A made-up application, product, input and words.
source: Plant standard ES-14
applications:
  bottle-washer: Bottle washer
products:
  caustic-wash: {specific_heat: 4.0 kJ/kg/K, density: 1020 kg/m3}
inputs:
  Your site:
    food_contact:
      kind: flag
      default: false
      unless_given: no food contact
      question: Can the steam touch food?
      help: The steam can touch food.
words:
  application: {bottle-washer: [rinser, laveuse]}
  installed.type: {DISC: [puck]}
columns:
  Gauge reading: pressure barg
rules:
  - id: site.bottle-washer
    when: {application: bottle-washer}
    then: {first_choice: IBLV, alternatives: [FT], safety_factor: 3, feature_codes: [B, E, N]}
    because: The washer's coils hammer at start-up and collect dirt.
  - id: site.food-contact
    when: {food_contact: true}
    then: {barred: [cast-iron, bronze]}
    because: No cast iron or bronze where steam can touch food.
