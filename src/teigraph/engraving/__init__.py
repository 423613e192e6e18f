"""Music as SVG, by Verovio, in a process of its own."""
