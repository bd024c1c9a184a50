"""The HTML report: pages that need no server and no network."""
