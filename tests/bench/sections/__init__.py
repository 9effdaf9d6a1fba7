"""Each section has a TITLE, and a measure(bench) that prints its rows and returns them."""
