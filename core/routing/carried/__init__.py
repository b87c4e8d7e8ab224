"""Who goes where when ground vehicles carry drones."""
