"""More moves for the same annealer, for ground vehicles that carry drones."""
