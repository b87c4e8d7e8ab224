"""Who goes where. Routing sees distance matrices and never geometry."""
