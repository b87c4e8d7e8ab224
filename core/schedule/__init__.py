"""From who goes where to trips with paths and times."""
