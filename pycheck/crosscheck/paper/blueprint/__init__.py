"""A leanblueprint, held against the build."""
