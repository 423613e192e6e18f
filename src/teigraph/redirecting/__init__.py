"""Keeps the IRIs of earlier builds answering: it finds what has moved, and keeps the file of redirects."""
