# What the rules of any domain can say. Each word is shown with the reason of the rule that adds it.
derives:
  refuse: {kind: set, help: Keys whose values contradict the others. The input is refused.}
  no_solution: {kind: set, help: Why nothing can do the duty.}
  warn: {kind: set, help: What to beware of.}
  fit: {kind: set, help: What to fit with it.}
  note: {kind: set, help: What else is worth knowing. Shown with the reasons.}
