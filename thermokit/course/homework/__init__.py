"""Homework sheets and their answer key."""

MAX_VARIANTS = 500
