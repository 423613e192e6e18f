"""What teigraph has to say when something is wrong: errors, and findings with their codes."""
