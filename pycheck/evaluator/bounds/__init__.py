"""Where a variable must lie. A cover is a list or an interval that holds all such values."""
