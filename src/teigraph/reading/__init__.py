"""XML in: safe parsing, includes, ids, pointers, text and dates. Knows no RDF."""
