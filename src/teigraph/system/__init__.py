"""Files and processes: the bundled data, the small files that people edit, patterns of paths, and workers."""
