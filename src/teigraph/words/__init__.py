"""What teigraph knows of natural language."""
