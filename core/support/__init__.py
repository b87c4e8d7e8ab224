"""Plumbing that knows nothing of rescue: arrays, shapes, errors, progress and translation."""
