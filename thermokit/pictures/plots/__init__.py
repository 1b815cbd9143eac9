"""Curves, profiles and balances of a solution."""
