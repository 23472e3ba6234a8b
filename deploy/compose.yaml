# One server and its PostgreSQL, for a proxy on the same host. Put FITXA_DB_PASSWORD in deploy/.env.
name: fitxa

services:
  fitxa:
    image: fitxa
    build:
      context: ..
      dockerfile: deploy/Containerfile
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    environment:
      FITXA_DB_URL: jdbc:postgresql://database/fitxa
      FITXA_DB_USER: fitxa
      FITXA_DB_PASSWORD: ${FITXA_DB_PASSWORD:?set it in deploy/.env}
      FITXA_METRICS_HOST: 0.0.0.0
      FITXA_METRICS_PORT: "9464"
      # A proxy on the host arrives from the network's gateway.
      FITXA_TRUSTED_PROXIES: 172.29.21.1
    ports:
      - 127.0.0.1:8080:8080
      - 127.0.0.1:9464:9464
    volumes:
      - index:/var/lib/fitxa
    tmpfs:
      - /tmp
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 3g
    stop_grace_period: 2m
    healthcheck:
      # By bash alone, so that it needs no HTTP client in the image.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200 '
      interval: 15s
      timeout: 10s
      start_period: 2m

  database:
    image: postgres:17
    restart: unless-stopped
    command: postgres -c jit=off -c shared_buffers=1GB -c work_mem=16MB -c max_wal_size=4GB -c random_page_cost=1.1
    environment:
      POSTGRES_USER: fitxa
      POSTGRES_PASSWORD: ${FITXA_DB_PASSWORD:?set it in deploy/.env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C.UTF-8
    volumes:
      - database:/var/lib/postgresql/data
    shm_size: 256m
    stop_grace_period: 2m
    healthcheck:
      # Over TCP, which is closed while the image sets up a new database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=fitxa]
      interval: 5s
      start_period: 2m

networks:
  default:
    ipam:
      config:
        - subnet: 172.29.21.0/24
          gateway: 172.29.21.1

volumes:
  database:
  index:
