"""The readers' language: which one is in use, and its words for ours."""
