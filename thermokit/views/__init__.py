"""Tables, diagrams, schematics and the explorer."""
