# One host, behind a reverse proxy with TLS. Settings and secrets go in .env: see docs/deployment.md.
name: catv-inspect

x-app: &app
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  env_file: .env
  environment:
    CATV_SITE_URL: ${CATV_SITE_URL:?set it in .env}
    CATV_SECRET_KEY: ${CATV_SECRET_KEY:?set it in .env}
    CATV_SIGNING_SECRET: ${CATV_SIGNING_SECRET:?set it in .env}
    CATV_PROXIES: ${CATV_PROXIES:-1}
    DATABASE_URL: postgres://catv:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/catv
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0
  volumes:
    - data:/data

x-background: &background
  <<: *app
  # The web service migrates the database.
  depends_on:
    web: {condition: service_healthy}
    redis: {condition: service_healthy}
  healthcheck:
    test: [CMD, catv-inspect, manage, pulse]
    interval: 60s
    timeout: 30s
    start_period: 60s

services:
  web:
    <<: *app
    command: [catv-inspect, serve, --host, 0.0.0.0, --port, "8000", --no-worker]
    ports:
      - 127.0.0.1:8000:8000
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request as web; web.build_opener(web.ProxyHandler({})).open("http://127.0.0.1:8000/healthz?web")
      interval: 10s
      timeout: 10s
      start_period: 120s

  worker:
    <<: *background
    command: [celery, -A, catv_inspect.celery, worker, --concurrency, "2", --max-tasks-per-child, "1000"]
    stop_grace_period: 60s

  beat:
    <<: *background
    command: [celery, -A, catv_inspect.celery, beat]

  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: catv
      POSTGRES_DB: catv
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -p, "5432", -U, catv]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:7.0-bookworm
    restart: unless-stopped
    # It carries only the ids of jobs, which are sent again if it loses them, so it keeps nothing on disk.
    command: [redis-server, --port, "6379", --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD, redis-cli, -e, -p, "6379", ping]
      interval: 5s

volumes:
  data:
  database:
