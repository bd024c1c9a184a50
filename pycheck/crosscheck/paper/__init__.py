"""The claims, held against the text of a paper or a blueprint."""
