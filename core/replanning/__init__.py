"""What a re-plan takes over from the plan before it."""
