source: {publication: armstrong, at: CG-9}
families: [IB, FT, DISC, THERMOSTATIC, DC]
codes:
  A: {feature: Discharge,                ratings: [Intermittent, Continuous, Intermittent, Intermittent, Continuous]}
  B: {feature: Energy conservation,      ratings: [Excellent, Good, Poor, Fair, Excellent]}
  C: {feature: Wear,                     ratings: [Excellent, Good, Poor, Fair, Excellent]}
  D: {feature: Corrosion,                ratings: [Excellent, Good, Excellent, Good, Excellent]}
  E: {feature: Water hammer,             ratings: [Excellent, Poor, Excellent, Poor, Excellent]}
  F: {feature: Vents air at steam heat,  ratings: ["Yes", "No", "No", "No", "Yes"]}
  G: {feature: Air at very low pressure, ratings: [Poor, Excellent, Not advised, Good, Excellent]}
  H: {feature: Air at start-up,          ratings: [Fair, Excellent, Poor, Excellent, Excellent]}
  I: {feature: Back pressure,            ratings: [Excellent, Excellent, Poor, Excellent, Excellent]}
  J: {feature: Frost,                    ratings: [Good, Poor, Good, Good, Good]}
  K: {feature: Purging the system,       ratings: [Excellent, Fair, Excellent, Good, Excellent]}
  L: {feature: Very light loads,         ratings: [Excellent, Excellent, Poor, Excellent, Excellent]}
  M: {feature: Response to slugs,        ratings: [Immediate, Immediate, Delayed, Delayed, Immediate]}
  N: {feature: Dirt,                     ratings: [Excellent, Poor, Poor, Fair, Excellent]}
  O: {feature: Size,                     ratings: [Large, Large, Small, Small, Large]}
  P: {feature: Flash steam,              ratings: [Fair, Poor, Poor, Poor, Excellent]}
  Q: {feature: Fails,                    ratings: [Open, Closed, Open, Either way, Open]}
footnotes:
  - {code: A, family: IB, text: It drains the equipment continuously; only its discharge comes in cycles.}
  - {code: A, family: THERMOSTATIC, text: On a light load the discharge may be continuous.}
  - {code: B, family: DC, text: Excellent only if its flash steam is put to use.}
  - {code: E, family: THERMOSTATIC, text: A bimetallic element is rated good.}
  - {code: G, family: DISC, text: Not for low pressures. This letter is judged at 0.02 barg.}
  - {code: J, text: Whatever the type - no cast iron where it can freeze.}
  - {code: O, family: IB, text: Medium in welded stainless steel.}
  - {code: Q, family: DISC, text: Dirt can also jam it shut.}
  - {code: Q, family: THERMOSTATIC, text: The design of the bellows decides which way.}
# Ratings that count against a type when the letter matters.
weak: [Poor, Not advised, "No", Delayed, Closed]
