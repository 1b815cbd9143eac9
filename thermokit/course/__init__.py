"""The course as the commands see it: problems read from the notebooks, and what is made of them."""
