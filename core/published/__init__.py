"""The method of Chen et al., and the baselines that they compare with."""
