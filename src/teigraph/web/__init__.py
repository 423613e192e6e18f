"""HTTP: one module for each protocol, and the pages."""
