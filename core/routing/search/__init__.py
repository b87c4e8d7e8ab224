"""Ruin and recreate under one annealer. It proposes changes, and `evaluate` says what they come to."""
