"""Missions and fences for autopilots."""
