"""Where a vehicle can go: obstacles, exact paths, roads, Informed-RRT*."""
