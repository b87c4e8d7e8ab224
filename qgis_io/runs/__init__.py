"""One run of an algorithm, from its parameters to its results."""
