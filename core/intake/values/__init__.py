"""Fields and cells as people name and type them."""
