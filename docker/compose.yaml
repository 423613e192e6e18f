# Builds a mounted corpus and serves it:
#   CORPUS=/path/to/tei BASE=https://example.org/ docker compose -f docker/compose.yaml up
# After an edit, `docker compose -f docker/compose.yaml run --rm build` publishes to the running server.
services:
  build:
    build: &image
      context: ..
      dockerfile: docker/Dockerfile
    command: [build, "/sources/${NAME:-edition}", --base, "${BASE:-http://localhost:8000/}"]
    healthcheck:
      disable: true
    volumes:
      - ${CORPUS:-../examples/mecmua}:/sources/${NAME:-edition}:ro
      - store:/data

  serve:
    build: *image
    command: [serve, --host, 0.0.0.0]
    depends_on:
      build:
        condition: service_completed_successfully
    ports:
      - 127.0.0.1:8000:8000
    volumes:
      - store:/data
    restart: unless-stopped

volumes:
  store:
