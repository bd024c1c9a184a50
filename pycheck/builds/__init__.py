"""The record that the checks run on, and whether it describes the project as it stands."""
