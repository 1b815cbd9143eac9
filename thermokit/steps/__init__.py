"""The record of a working, in which the layers above note their steps while a solution runs."""
