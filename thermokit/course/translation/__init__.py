"""A notebook in another language, made from the English one and a catalogue."""
