"""The only code, besides the bounds, that reads a limit or knows the ranking. The search asks it."""
