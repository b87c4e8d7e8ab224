"""What joins the project on the main thread: groups, styles and remembered choices."""
