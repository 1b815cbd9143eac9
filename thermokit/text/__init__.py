"""Tables, reports and workings as HTML and LaTeX."""
