"""Keeping vehicles apart, by levels and by waiting."""
