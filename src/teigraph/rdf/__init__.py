"""IRIs, RDF terms, and the form in which statements pass between stages."""
