# What people call the equipment, in English and French: fact: {value: [phrases]}.
# Accents, case, spaces, punctuation and a plural s do not count. A phrase under two values has two readings, and
# neither is picked. A phrase that also stands under another fact, here or in duty.yaml, states that fact too.
application:
  boiler-header: [boiler header, header, steam header, main header, distribution header, header drip, boiler header drip,
    steam header drip, boiler manifold, steam manifold, collecteur, collecteur de chaudière, collecteur vapeur,
    collecteur de vapeur, nourrice, barillet, clarinette]
  steam-main: [steam main, main drip, main line, main line drip, steam line, steam pipe, distribution main,
    distribution line, drip, drip leg, drip trap, drip point, drip pocket, drip station, line drip, line drain,
    main drain, main drainage, ring main, riser, riser drip, expansion loop, end of main, end of the main,
    end of steam main, end of the steam main, end of a steam main, main end, end of line, EOM, superheated main,
    conduite principale, conduite de vapeur, conduite vapeur, ligne vapeur, ligne de vapeur, purge de ligne,
    réseau vapeur, tuyauterie vapeur, pot de purge, point bas, fin de ligne, bout de ligne, fin de conduite]
  branch-line: [branch, branches, branch line, branch drip, branch line drip, branch main, steam branch, runout,
    take-off line, conduite secondaire, ligne secondaire, dérivation, conduite de dérivation, piquage, antenne]
  separator: [separator, steam separator, moisture separator, separator drain, separator drip, séparateur,
    séparateur de vapeur, séparateur d'eau]
  tracer: [tracer, tracing, steam tracing, steam tracer, tracer line, trace line, trace heating, heat tracing,
    heat trace, steam trace, traced line, traced pipe, line tracing, instrument tracing, winterising, winterizing,
    traçage, traceur, traçage vapeur, ligne de traçage]
  unit-heater: [unit heater, space heater, fan heater, door heater, air curtain, cabinet heater, aérotherme,
    rideau d'air, air heater, heater]
  air-handler: [air handler, air handling unit, air handling, AHU, AHU coil, air handler coil, HVAC coil, preheat coil,
    reheat coil, frost coil, duct coil, duct heater, heater battery, heating battery, make-up air unit, make-up air,
    MAU, centrale de traitement d'air, centrale d'air, CTA, batterie de chauffe, batterie chaude, batterie CTA,
    coil, heating coil, steam coil, air coil, air heater, batterie]
  finned-radiation: [finned radiation, finned tube, fin tube, finned pipe, finned radiator, radiator, convector,
    baseboard, tube à ailettes, tube aileté, radiateur, radiateur à ailettes, convecteur]
  pipe-coil: [pipe coil, space heating coil, bare pipe coil, wall coil, greenhouse coil, serpentin de chauffage,
    batterie de serpentins, tube lisse, coil, heating coil, steam coil, serpentin]
  process-air-heater: [process air heater, process air coil, process air, tunnel dryer, spray dryer, tray dryer,
    fluid bed dryer, belt dryer, dryer coil, drying oven, drying tunnel, drying room, kiln, dry kiln, tumble dryer,
    tumbler, combustion air preheater, air preheater, réchauffeur d'air, réchauffeur d'air de process,
    séchoir tunnel, tunnel de séchage, tour de séchage, air coil, air heater, dryer, drier, séchoir, sécheur]
  shell-and-tube: [shell and tube, shell tube, shell and tube exchanger, shell and tube heat exchanger, S&T,
    heat exchanger, exchanger, tubular exchanger, tubular heater, HX, HEX, calorifier, reboiler,
    kettle reboiler, water heater, hot water heater, hot water generator, hot water set, converter, convertor,
    feedwater heater, oil heater, suction heater, CIP heater, vaporiser, vaporizer, tube bundle, échangeur,
    échangeur tubulaire, échangeur de chaleur, échangeur à tubes, échangeur à calandre, tubes et calandre,
    faisceau tubulaire, rebouilleur, réchauffeur d'eau, préparateur d'eau chaude, préparateur ECS,
    heater, réchauffeur]
  submerged-coil: [submerged coil, immersed coil, immersion coil, tank coil, tank heating coil, tank heater,
    tank heating, coil in a tank, coil in tank, pipe coil in a tank, vat coil, embossed coil, plate coil,
    storage tank coil, plating tank, serpentin immergé, serpentin noyé, serpentin de cuve, serpentin de bac,
    serpentin gaufré, réchauffage de bac, coil, heating coil, steam coil, serpentin]
  evaporator: [evaporator, calandria, concentrator, vacuum pan, évaporateur, concentrateur]
  jacketed-kettle: [jacketed kettle, kettle, steam kettle, cooking kettle, soup kettle, brew kettle, jacketed pan,
    boiling pan, cooking pan, jacketed vessel, jacketed tank, jacketed reactor, jacketed cooker, tilting kettle,
    tilting jacketed kettle, tilting pan, tipping kettle, tipping pan, trunnion kettle, fixed kettle,
    stationary kettle, cuiseur double enveloppe, cuiseur à double enveloppe, cuve double enveloppe,
    cuve à double enveloppe, marmite, marmite double enveloppe, marmite à double enveloppe, marmite basculante,
    marmite fixe, cuiseur basculant, bouilloire, chaudron, cooker, cuiseur, jacket, double enveloppe]
  platen-press: [platen press, platen, press, steam press, laundry press, garment press, moulding press, molding press,
    plywood press, vulcanising press, vulcanizing press, tyre press, tire press, presse, presse à plateaux,
    plateau chauffant]
  direct-injection-chamber: [direct injection chamber, direct injection, direct steam injection, retort,
    steam on the product, steam directly on the product, steam in contact with the product, live steam injection,
    steam chamber, autoclave chamber, steriliser chamber, sterilizer chamber, injection directe,
    enceinte à injection directe, chambre à injection directe, autoclave, steriliser, sterilizer, stérilisateur,
    cooker, cuiseur]
  jacketed-chamber: [jacketed chamber, jacketed autoclave, jacketed steriliser, jacketed sterilizer, autoclave jacket,
    steriliser jacket, sterilizer jacket, enceinte à double enveloppe, chambre à double enveloppe,
    autoclave à double enveloppe, autoclave, steriliser, sterilizer, stérilisateur, jacket, double enveloppe]
  rotating-dryer: [rotating dryer, rotary dryer, rotary drier, drum dryer, drum drier, roller dryer, cylinder dryer,
    drying cylinder, dryer cylinder, dryer can, dry can, drying drum, paper dryer, paper machine, paper machine dryer,
    yankee, yankee dryer, ironer, flatwork ironer, calender, corrugator roll, steam tube dryer, séchoir rotatif,
    sécheur rotatif, cylindre sécheur, tambour sécheur, sécheuse repasseuse, machine à papier,
    dryer, drier, séchoir, sécheur]
  flash-tank: [flash tank, flash vessel, flash drum, flash pot, flash recovery vessel, ballon de revaporisation,
    vase de revaporisation, réservoir de revaporisation, ballon de détente, ballon de flash, revaporisateur]
  absorption-machine: [absorption machine, absorption chiller, absorption unit, absorption refrigeration,
    lithium bromide chiller, machine à absorption, groupe à absorption, refroidisseur à absorption]
