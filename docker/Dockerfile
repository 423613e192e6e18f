# From the top of the checkout: docker build -f docker/Dockerfile -t teigraph .
ARG BASE=python:3.12-slim

FROM ${BASE} AS builder
COPY . /source
RUN python3 -m venv /opt/teigraph \
    && /opt/teigraph/bin/pip install --no-cache-dir /source \
    && /opt/teigraph/bin/pip uninstall --yes pip

FROM ${BASE}
COPY --from=builder /opt/teigraph /opt/teigraph
RUN useradd --uid 10001 --no-create-home teigraph && install -d -o teigraph /data
ENV PATH=/opt/teigraph/bin:/usr/local/bin:/usr/bin:/bin
USER 10001
WORKDIR /data
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s \
    CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/health', timeout=4)"]
ENTRYPOINT ["teigraph"]
CMD ["serve", "--host", "0.0.0.0", "--example"]
