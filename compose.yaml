# `docker compose up -d` runs nilbot alone, with the settings in .env and the files that they name in secrets/.
# Two more lines in .env add Redis and three workers:
#   COMPOSE_PROFILES=redis
#   NILBOT_REDIS_URL=redis://redis:6379

x-nilbot: &nilbot
  build: .
  env_file: .env
  restart: unless-stopped
  # Longer than NILBOT_DRAIN_SECONDS, and than a write to GitHub that is under way then.
  stop_grace_period: 60s
  read_only: true
  cap_drop: [ALL]
  depends_on:
    redis:
      condition: service_healthy
      required: false

# Whatever .env says for a run outside a container.
x-container: &container
  HOST: 0.0.0.0
  PORT: 3000
  NILBOT_DATA_DIR: /data

services:
  nilbot:
    <<: *nilbot
    environment: *container
    # For a reverse proxy on this machine, which adds TLS.
    ports: ["127.0.0.1:${PORT:-3000}:3000"]
    volumes: [data:/data, ./secrets:/app/secrets:ro]

  # Each has an unnamed volume of its own, which holds only its cache.
  worker:
    <<: *nilbot
    profiles: [redis]
    environment:
      <<: *container
      NILBOT_ROLE: worker
    volumes: [./secrets:/app/secrets:ro]
    deploy:
      replicas: 3

  redis:
    image: redis:7
    profiles: [redis]
    # Redis then has a job on disk before it confirms it, and never evicts one.
    command: [redis-server, --appendonly, "yes", --appendfsync, always, --maxmemory-policy, noeviction]
    restart: unless-stopped
    volumes: [redis:/data]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s

volumes:
  data:
  redis:
