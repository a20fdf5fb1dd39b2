source: {publication: asme, at: B36.10M}
derives:
  bores: {kind: computed, help: The table of bores for the schedule.}
  given_bore: {kind: dimension, label: bore}
  least_bore: {kind: dimension, largest: true, help: Of several limits the one that asks most stands.}
  size: pipe_size
  inside_diameter: {kind: dimension, label: bore}
rules:
  - id: bore.asme
    when: {schedule: {not: din}, bore: {known: false}}
    compute: bores = same(table bores-asme)
    because: The bores of this schedule.
  - id: bore.din
    when: {schedule: din, bore: {known: false}}
    compute: bores = same(table bores-din)
    because: The bores of DIN pipe.
    source: {publication: armstrong, at: CG-59-1}
  - id: bore.twice
    when: {bore: {known: true}, pipe_size: {known: true}}
    then: {refuse: bore}
    because: bore and pipe_size both say how wide the pipe is. Keep one.
  - id: bore.given
    when: {pipe_size: {known: false}}
    compute: given_bore = same(bore)
    because: The bore as given.
    source: &sizing {publication: armstrong, at: CG-59 and CG-60}
  - id: bore.of-size
    compute: given_bore = look_up(bores, pipe_size, schedule)
    because: The bore of this pipe.
    source: *sizing
  - id: size.given
    compute: size = same(pipe_size)
    because: The size as given.
    source: *sizing
  - id: size.for-bore
    when: {pipe_size: {known: false}}
    compute: size = size_for(bores, schedule, least_bore, 15)
    because: The smallest pipe that is wide enough. The handbook's tables start at {DN15}.
    source: *sizing
  - id: bore.as-given
    compute: inside_diameter = same(given_bore)
    because: The bore of the pipe given.
    source: *sizing
  - id: bore.chosen
    when: {pipe_size: {known: false}}
    compute: inside_diameter = look_up(bores, size, schedule)
    because: The bore of the pipe chosen.
    source: *sizing
