FROM python:3.11-slim AS build
COPY . /source
RUN python -m venv /opt/timberjoin \
    && /opt/timberjoin/bin/pip install --no-cache-dir -c /source/constraints.txt /source

FROM python:3.11-slim
RUN useradd --uid 10001 --home-dir /data --create-home timberjoin
COPY --from=build /opt/timberjoin /opt/timberjoin
ENV PATH=/opt/timberjoin/bin:$PATH
USER 10001
# Without TIMBERJOIN_DATABASE_URL the database is timberjoin.db in this folder.
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=5s --start-period=20s \
    CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/ready'); assert c.getresponse().status == 200"]
CMD ["timberjoin", "serve", "--host", "0.0.0.0", "--port", "8000"]
