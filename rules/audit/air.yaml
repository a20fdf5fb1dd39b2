# The candidate here is the treatment that is installed. required_chain is the chain for it if it will do, and else
# the chain recommended.
source: {publication: sauter, at: "1.4"}
derives:
  required_chain: {kind: list, choices_of: installed.chain}
  misplaced: list
  output_margin: normal_flow
rules:
  - id: audit.chain-absent
    compute: absent = lacking_from(required_chain, installed.chain)
    because: The elements that are required and not installed.
  - id: audit.chain-missing
    when: {absent: {known: true}}
    then: {major: "missing-{absent}"}
    because: "Missing from the chain: {absent}."
  - id: audit.misplaced
    compute: misplaced = out_of_order(required_chain, installed.chain)
    because: The elements that stand in the wrong place.
  - id: audit.order
    when: {misplaced: {has: [suction-filter, compressor, pre-filter, first-reducing-unit, water-cooler,
                             refrigeration-dryer, fine-filter, activated-carbon-filter, adsorption-dryer,
                             sub-micron-filter, reducing-unit]}}
    then: {major: filter-order}
    because: "Out of place: {misplaced}. The order should be {required_chain}."
  - id: audit.oil-on-adsorbent
    when: {fails: {has: oil}}
    then: {major: forbidden-adsorption-dryer}
    because: Oil ruins an adsorption dryer's filling. Use an oil-free compressor.
    source: {publication: sauter, at: "2.4"}
  - id: audit.too-wet
    when: {fails: {has: [high-pressure-wet, supply-wet, signal-wet]}}
    then: {major: too-wet}
    because: >-
      Water condenses in the coldest line. The air stays dry only down to {dew_point} at high pressure, {supply_limit}
      in the supply lines and {signal_limit} in the signal lines.
    source: {publication: sauter, at: "2"}
  - id: audit.freezes
    when: {fails: {has: frost}}
    then: {hazard: too-wet, major: []}
    overrides: audit.too-wet
    because: The high-pressure line falls to {high_pressure_min_temperature} and will ice up. Only adsorption will do.
    source: {publication: sauter, at: "2"}
  - id: audit.undrained
    when: {fails: {has: not-drainable}}
    then: {minor: wet-line}
    because: >-
      With no treatment the high-pressure line is wet. Confirm that it is sloped and drained, or else reduce the
      pressure in steps or fit a dryer.
    source: {publication: sauter, at: "2.1"}
  - id: audit.output-margin
    compute: output_margin = difference(installed.compressor_output, compressor_output)
    because: The installed output against the need.
    source: {publication: sauter, at: "1.2"}
  - id: audit.compressor
    when: {output_margin: {below: 0 Nm3/h}}
    then: {major: compressor-undersized}
    because: The compressor gives {installed.compressor_output}. To run half the time it needs {compressor_output}.
    source: {publication: sauter, at: "1.2"}
  - id: audit.receiver
    when: {warn: {has: receiver-too-small}}
    then: {minor: receiver-undersized}
    because: The receiver holds {receiver}, under the least of {least_receiver}. The compressor switches too often.
    source: {publication: sauter, at: "1.3"}
  - id: audit.distributor
    when: {distributor_fault: {has: [distributor-drop, manifold-bore, branch-length, looped-line]}}
    then: {minor: "{distributor_fault}"}
    because: "The distributor breaks a limit: {distributor_fault}."
    source: {publication: sauter, at: "4.3"}
