"""Writing files whole or not at all, and fitting tables to their formats."""
