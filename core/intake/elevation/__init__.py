"""An elevation model as the ground that the planner asks for."""
