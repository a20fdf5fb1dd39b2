# A finding is a word added to one of the four severities. A word such as missing-{absent} stands for one finding for
# each member of the list that it names.
derives:
  hazard: {kind: set, help: Findings that endanger people or plant.}
  major: {kind: set, help: Findings that waste steam or stop the duty being done.}
  minor: {kind: set, help: Findings to put right when convenient.}
  info: {kind: set, help: Things to confirm.}
  absent: {kind: list, help: What should be fitted and is not.}
  today: date
