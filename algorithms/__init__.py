"""One thin Processing algorithm a file."""
