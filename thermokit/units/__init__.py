"""Quantities: reading them as people type them, and showing them as engineers write them."""
