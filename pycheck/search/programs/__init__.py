"""Programs and their specifications: results, failing clauses, and values built to fit."""
