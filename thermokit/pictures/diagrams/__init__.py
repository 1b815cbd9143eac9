"""States and cycles on the T-s, h-s, p-h and p-v planes."""
