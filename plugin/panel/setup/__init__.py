"""The tab that gathers the inputs of a first plan."""
