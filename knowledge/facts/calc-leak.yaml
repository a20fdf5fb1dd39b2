inputs:
  Leak:
    leak_method:
      kind: choice
      default: am0017
      unless_given: the default method (AM0017)
      help: The method whose figure stands first; am0017 unless given.
      choices: {am0017: AM0017, napier: Napier}
      spellings: {unfccc: am0017, handbook: napier, armstrong: napier}
    leak_service:
      kind: choice
      help: What reaches the orifice, in place of an application; steam-only for a hole in a pipe.
      choices: {process: process, drip: drip, tracer: tracer, steam-only: steam only}
      spellings: {coil: process, steam: steam-only, pipe: steam-only, hole: steam-only}
