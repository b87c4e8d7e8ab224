"""What a crew is told, whatever shows it: a web page or a print layout."""
