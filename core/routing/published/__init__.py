"""The allocation and ordering stages of Chen et al., and the baselines that they compare with."""
