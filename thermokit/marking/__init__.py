"""Fresh data for a problem, and fair marks for a student's answers to it."""
