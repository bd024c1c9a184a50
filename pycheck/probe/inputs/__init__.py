"""What is to be probed: files, lines in them, and the rows of data sets."""
