"""From the core's tables to layers and files."""
