"""Generations on disk, query workers, the search index and export."""
