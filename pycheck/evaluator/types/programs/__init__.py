"""The types of programs that have no arithmetic of their own here."""
