"""Real numbers past ℚ, and formulas in variables."""
