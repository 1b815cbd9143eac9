"""Properties of real fluids, ideal gases and fuels."""
