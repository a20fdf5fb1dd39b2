source: {publication: armstrong, at: CG-57-1}
derives:
  tests_per_year: count
rules:
  - id: test.frequency
    when: {role: {not: unknown}}
    compute: tests_per_year = look_up_band(table test-frequency, pressure, role)
    because: How often a trap on this duty and pressure should be tested.
