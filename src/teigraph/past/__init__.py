"""What only keeps the IRIs of earlier releases alive. Its rules are in mappings/past/."""
