"""Values that meet the hypotheses by construction, or by solving them."""
