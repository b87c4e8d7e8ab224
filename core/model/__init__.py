"""What goes into a plan and what comes out, as frozen dataclasses."""
