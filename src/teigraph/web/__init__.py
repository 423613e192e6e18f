"""The site: one module for each protocol, and `pages` for people."""
