"""A scene as SVG, and as a Matplotlib figure."""
