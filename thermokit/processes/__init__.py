"""Machines, exchangers and combustion: what happens to a stream between two states."""
