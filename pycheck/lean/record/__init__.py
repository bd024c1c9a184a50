"""The record of a build: its export, its files, and its form in memory."""
