"""Testing a plan against its inputs, independently of how it was made."""
