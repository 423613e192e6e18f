"""The index: what search and the facets know of each thing."""
