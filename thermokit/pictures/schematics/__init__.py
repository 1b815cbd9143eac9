"""Plant schematics: a few lines of text, conventional symbols, and routed pipes."""
