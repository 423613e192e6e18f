"""Maps, networks, timelines, heat maps and bars. static/pictures/ has the part that runs in the browser."""
