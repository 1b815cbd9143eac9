"""Ideal gases, their mixtures, and fuels."""
