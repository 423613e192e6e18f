"""What a project gives its site: a logo, colours, an introduction, an imprint and a tile server."""
