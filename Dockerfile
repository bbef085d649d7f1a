FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/catv
WORKDIR /source
COPY requirements.txt ./
RUN /opt/catv/bin/pip install --no-cache-dir --require-hashes -r requirements.txt
COPY . .
RUN /opt/catv/bin/pip install --no-cache-dir --no-deps .

FROM python:3.11-slim-bookworm
RUN apt-get update \
    && apt-get install -y --no-install-recommends fonts-cns11643-kai libpango-1.0-0 libpangoft2-1.0-0 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home catv \
    && install -d -o catv -g catv -m 700 /data
COPY --from=build /opt/catv /opt/catv
ENV PATH=/opt/catv/bin:$PATH CATV_DATA_DIR=/data PYTHONUNBUFFERED=1
USER catv
WORKDIR /home/catv
VOLUME /data
EXPOSE 8000
CMD ["catv-inspect", "serve", "--host", "0.0.0.0", "--port", "8000"]
