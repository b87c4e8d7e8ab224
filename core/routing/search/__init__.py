"""The best-plan search: ruin and recreate under annealing. Its inner loops use plain lists, for speed."""
