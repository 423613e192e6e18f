"""The steps of `teigraph.build`: they run the stages in parallel, on what has changed."""
