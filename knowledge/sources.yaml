armstrong:
  name: Armstrong
  title: Armstrong International, steam and condensate handbook (Manuel vapeur et condensat), 2011
sauter:
  name: Sauter
  title: Sauter 60.001, installation instructions for pneumatic plants
gmi:
  name: GMI
  title: GMI stainless steel pressure reducer 591 080 250 and 591 090 250, data sheet
iapws:
  name: IAPWS
  title: IAPWS-IF97, industrial formulation for the properties of water and steam
ufgs:
  name: UFGS
  title: Unified Facilities Guide Specification 15559A (read in a secondary copy)
din:
  name: DIN
  title: DIN 1343, the normal state of a gas (read in a secondary copy)
practice:
  name: practice
  title: A threshold or method of trapwise's own, from common engineering practice
