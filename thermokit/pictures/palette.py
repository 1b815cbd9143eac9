"""The colours of our pictures, as they look on white paper.

On a dark page the SVG painter exchanges INK and PAPER, and darkens every pale colour to match.
"""

# Okabe and Ito's palette, which colour-blind readers can tell apart.
BLUE, VERMILION, GREEN, PURPLE = "#0072B2", "#D55E00", "#009E73", "#CC79A7"
ORANGE, SKY = "#E69F00", "#56B4E9"
SERIES = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY)
INK, GREY, FAINT, PAPER = "#222222", "#777777", "#CFCFCF", "#FFFFFF"
GHOST, GRID, FINE_GRID = "#A8A8A8", "#DADADA", "#ECECEC"
