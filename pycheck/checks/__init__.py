"""The checks, and the run that gathers their findings."""
