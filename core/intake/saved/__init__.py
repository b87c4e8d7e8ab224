"""Reading a plan back from its saved layers."""
