"""Hold a project against its paper, claim by claim."""
