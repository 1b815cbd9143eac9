"""Marks a student's answers against the working: right, wrong, or following from an earlier one."""
