"""Topologies, filters and metrics on finite types."""
