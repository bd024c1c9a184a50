"""Plant errors in the recorded terms, and see whether evaluation alone catches them."""
