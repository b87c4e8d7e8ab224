"""A closer bound on the makespan than shares alone give, for a part of the time limit."""
