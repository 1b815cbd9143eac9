"""A problem: its givens, its solution, the checks on it, and the answers that were printed."""
