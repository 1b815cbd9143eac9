"""Balances and derivations: written once in SymPy, shown as mathematics, and evaluated."""
