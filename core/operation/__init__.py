"""What each version of an operation is. A front door only reads the news, and stores the versions."""
