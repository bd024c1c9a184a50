"""Substructures and homomorphisms, from the tables of an instance's operations."""
