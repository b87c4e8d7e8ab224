"""What would help most: changes to the fleet, the bases and the settings, each tried as a real plan."""
