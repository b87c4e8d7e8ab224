"""The dockable panel. It runs the algorithms and shows what they wrote; it plans nothing itself."""
