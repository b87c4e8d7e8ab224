"""The one place that turns a path into minutes, battery and a trajectory."""
