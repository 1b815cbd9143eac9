"""Solutions as scenes: plain data that `painting` draws."""
