# Names of equipment that a sentence may use beyond those of ../applications.yaml, in the same shape.
application:
  boiler-header: [boiler outlet, boiler takeoff, manifold, sortie de chaudière, sortie chaudière, boiler steam header,
    main steam header, steam distributor, distributeur de vapeur]
  steam-main: [main, mains drainage, steam distribution, distribution pipe, distribution piping, steam piping,
    steam pipework, supply main, low point, steam riser, condensate pocket, collecting leg, pipe rack,
    conduite de distribution, réseau de vapeur, tuyauterie de vapeur, canalisation vapeur, purge de conduite,
    ligne principale, réseau de distribution, canalisation de vapeur, end of the line, dead end, main steam line,
    main steam pipe, steam supply line, steam supply pipe, supply line, transfer line, drain point, drain pocket,
    collection leg, steam network, purge de tuyauterie, purge de la tuyauterie, purge de la ligne, purge de la conduite,
    purge de réseau, purge du réseau, purgeur de ligne, line trap, main trap]
  branch-line: [take-off, drop leg, steam drop, spur, branch connection, lateral, branchement]
  tracer: [traced, trace, steam traced, jacketed pipe, tracé, tracée, maintien hors gel]
  unit-heater: [warehouse heater, blower heater, fan coil, Modine, shop heater, garage heater, blower coil,
    unit ventilator]
  air-handler: [air handling coil, preheater coil, reheater, make-up air heater, ventilation coil, blast coil, duct,
    gaine, batterie de préchauffage, batterie vapeur, centrale de traitement, air heating coil, air heater battery,
    ventilation unit, rooftop unit, air conditioning coil, fresh air coil, HVAC, batterie de réchauffage]
  finned-radiation: [radiation, fin pipe, finned, perimeter heating, gilled tube, ailettes]
  process-air-heater: [oven, curing oven, drying air, hot air dryer, grain dryer, timber kiln, lumber kiln,
    fluidised bed dryer, fluidized bed dryer, stenter, étuve, four de séchage, batterie de séchage, paint booth,
    drying cabinet, flash dryer, conveyor dryer, laundry dryer, atomiseur, tour d'atomisation, batterie de process]
  shell-and-tube: [preheater, pasteuriser, pasteurizer, instantaneous heater, U-tube, DHW heater, juice heater,
    wort heater, tube and shell, échangeur multitubulaire, pasteurisateur, bouilleur, ballon d'eau chaude, ballon ECS,
    interchanger, steam to water heater, glycol heater, process heater, line heater, inline heater,
    générateur d'eau chaude, échangeur vapeur, préchauffeur, thermosyphon reboiler, thermosiphon reboiler]
  submerged-coil: [tank, vat, bath, storage tank, immersed, submerged, bayonet heater, cuve, bac, bain, citerne,
    immergé, dip tank, wash tank, hot well coil, immersion heater, panel coil, dimple plate, épingle, vessel]
  evaporator: [falling film, rising film, flot tombant, multiple effect, crystalliser, crystallizer, evaporating pan]
  jacketed-kettle: [tank, vat, cuve, jacketed, reactor, pan, mash tun, wort kettle, bratt pan, braising pan,
    cooking vessel, réacteur, bassine, cuve de cuisson, jacketed mixer, jacketed pot, steam jacketed vessel,
    cooking pot, stock pot, boiling copper, cuve chemisée, double paroi, chemisé, chemisée, vessel]
  platen-press: [hot press, vulcaniser press, curing press, laminating press, ironing press, presse à vulcaniser]
  direct-injection-chamber: [steam injected, live steam injection, steam injection, chamber, enceinte,
    injection de vapeur, direct contact, direct steam, open steam, steam on the product, steam in the chamber,
    contact direct, vapeur directe]
  jacketed-chamber: [jacketed, chamber, enceinte, jacketed retort]
  rotating-dryer: [drying roll, dryer roll, heated roll, dryer drum, rotating drum, rotating cylinder,
    rotary steam dryer, can dryer, corrugator, cylinder, calandre, repasseuse, cylindre, tambour, sécherie, roll,
    roller, drum, rouleau, rouleau chauffant, mangle, drying can, steam can, can stack]
  flash-tank: [flash steam vessel, flash steam tank, flash steam recovery vessel, flash separator,
    pot de revaporisation, vase de détente]
  absorption-machine: [absorption, chiller, absorber, LiBr chiller, groupe froid]
# Beside the name of one of these, the word is a part of it and no second application.
fits:
  boiler-header: &line_words [drip, drip leg, drip trap, drip point, drip pocket, drip station, main, steam main,
    steam line, steam pipe, boiler outlet, sortie de chaudière, sortie chaudière, drain point, drain pocket, low point,
    pot de purge, point bas, purge de ligne, end of line]
  branch-line: *line_words
  separator: *line_words
  tracer: [steam line, manifold, coil, tank, traced]
  unit-heater: [coil, steam coil, heating coil, batterie]
  air-handler: [heater, preheater, finned, finned tube, heat exchanger, exchanger, réchauffeur]
  finned-radiation: [heater, coil]
  pipe-coil: [heater, space heater, drying room]
  process-air-heater: [duct, heater, coil, steam coil, heating coil, heater battery, preheater, finned, finned tube,
    heat exchanger, exchanger, batterie, batterie vapeur, réchauffeur, chamber]
  shell-and-tube: [coil, tank, cylinder, cuve, vessel]
  submerged-coil: [heater, pipe coil, réchauffeur, serpentin de chauffage, tube bundle]
  evaporator: [heat exchanger, exchanger, shell and tube, coil, pan, heater, tube bundle, échangeur]
  jacketed-kettle: [storage tank, bac]
  jacketed-chamber: [retort, autoclave chamber, steriliser chamber, sterilizer chamber, vessel, oven, étuve]
  rotating-dryer: [preheater, heater]
  steam-main: [boiler outlet, sortie de chaudière]
  flash-tank: [tank, cuve, drum, vessel]
  absorption-machine: [concentrator]
