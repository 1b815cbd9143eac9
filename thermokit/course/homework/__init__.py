"""Homework sheets and their answer key."""

MAX_VARIANTS = 2000
UPLOAD_LIMIT = 8.0
"""The default size of the largest Moodle file, in MB."""
