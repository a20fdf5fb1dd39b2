IB:
  short: IB
  family: IB
  source: {publication: armstrong, at: CG-16}
  works: >-
    An upturned bucket floats on the steam under it and holds the valve shut. Condensate sinks it, which opens the
    valve at the top, clear of dirt. Air leaves through a small vent in the bucket at steam temperature.
IBLV:
  short: IBLV
  family: IB
  source: {publication: armstrong, at: CG-51}
  works: An inverted bucket whose larger vent clears more air.
IBT:
  short: IBT
  family: IB
  source: {publication: armstrong, at: CG-51}
  works: An inverted bucket with a second vent that stands open while cold, to clear air quickly at start-up.
IBCV:
  short: IBCV
  family: IB
  source: {publication: armstrong, at: CG-55}
  works: >-
    An inverted bucket with a check valve in its inlet, which keeps the water seal when the pressure falls or the
    steam is superheated.
FT:
  short: F&T
  family: FT
  source: {publication: armstrong, at: CG-18}
  works: >-
    A ball float opens a submerged valve as far as the load needs, so it drains continuously at any differential.
    A separate thermostatic vent lets air out a few degrees below steam temperature.
DISC:
  short: Disc
  family: DISC
  source: {publication: armstrong, at: CG-19}
  works: >-
    Fast steam under a loose disc pulls it onto its seat, and steam caught above holds it there. It opens again as
    that steam bleeds off, so it works on a time cycle. It is small and has one moving part.
THERMOSTATIC:
  short: Thermostatic
  family: THERMOSTATIC
  source: {publication: armstrong, at: CG-20}
  works: >-
    A bellows or wafer filled with a volatile liquid shuts the valve near steam temperature, and opens it for air or
    cooled condensate. Some condensate waits ahead of it while it cools.
BIMETALLIC:
  short: Bimetallic
  family: THERMOSTATIC
  rated: {E: Good}
  source: {publication: armstrong, at: CG-19 and CG-29}
  works: >-
    Plates of two metals bow as they warm and pull the valve shut; superheat only tightens it. Condensate must cool
    before it opens, so it needs a long drip leg. It shares the thermostatic trap's ratings, but for water hammer.
DC:
  short: DC
  family: DC
  source: {publication: armstrong, at: CG-21}
  works: >-
    An inverted bucket drains the condensate while a needle valve passes a set flow of flash steam and air, so flash
    in a siphon cannot lock it. The bypassed steam can be used at a lower pressure.
