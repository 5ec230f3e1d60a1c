# The shop on PostgreSQL, the legacy shop on its H2 file, and Mailpit to catch the mail of both.
# Every published port is on loopback. This file needs Docker Compose 2.24 or later.

# A later file wins. The containers read .env themselves, because --env-file hides it from Compose.
x-settings: &settings
  - config/compose/defaults.env
  - path: .env
    required: false
  - config/compose/from-shell.env

services:
  shop:
    build:
      context: .
      target: plain
    # So that "docker compose up" never runs an image of older code.
    pull_policy: build
    # Longer than the shop gives its last requests and jobs.
    stop_grace_period: 45s
    ports:
      - "127.0.0.1:8080:8080"
    env_file: *settings
    # No setting can change these.
    environment:
      SERVER_ADDRESS: 0.0.0.0
      SERVER_PORT: 8080
      SHOP_DATA_DIR: /data
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/shop
      SPRING_DATASOURCE_USERNAME: shop
      # Spring fills in this placeholder, and not Compose.
      SPRING_DATASOURCE_PASSWORD: $${POSTGRES_PASSWORD}
    depends_on:
      postgres:
        condition: service_healthy
      mailpit:
        condition: service_healthy

  legacy:
    build:
      context: .
      target: legacy
    pull_policy: build
    ports:
      - "127.0.0.1:8081:8081"
    env_file: *settings
    environment:
      SERVER_ADDRESS: 0.0.0.0
      SERVER_PORT: 8081
      SERVER_SERVLET_CONTEXT_PATH: ""
      LEGACY_DATA_DIR: /data
      LEGACY_SMTP_HOST: mailpit
      LEGACY_SMTP_PORT: 1025
    volumes:
      - legacy-data:/data
    depends_on:
      mailpit:
        condition: service_healthy

  # Publishes no port: only the shop can reach it.
  postgres:
    image: postgres:17.5
    env_file: *settings
    environment:
      POSTGRES_DB: shop
      POSTGRES_USER: shop
    volumes:
      - postgres-data:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the socket already answers while the image is still setting itself up.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "shop", "-d", "shop"]
      interval: 2s
      timeout: 3s
      retries: 30

  # The image has a health check of its own.
  mailpit:
    image: axllent/mailpit:v1.27.0
    ports:
      - "127.0.0.1:8025:8025"

  # Optional. config/keycloak/compose.env starts it, and connects the shop to it.
  keycloak:
    profiles: [keycloak]
    image: quay.io/keycloak/keycloak:26.4.0
    command: ["start-dev", "--import-realm", "--http-port=8180"]
    ports:
      - "127.0.0.1:8180:8180"
    environment:
      # A browser reaches Keycloak at localhost. The shop reaches it by the name of this service.
      KC_HOSTNAME: http://localhost:8180
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:-}
      # The realm file uses these two.
      SHOP_BASE_URL:
      SHOP_OIDC_CLIENT_SECRET:
    volumes:
      - keycloak-data:/opt/keycloak/data
      - ./config/keycloak/shop-realm.json:/opt/keycloak/data/import/shop-realm.json:ro

  # Optional. config/tracing.env starts it, and connects the shop to it. It keeps traces in memory.
  jaeger:
    profiles: [tracing]
    image: jaegertracing/jaeger:2.11.0
    ports:
      - "127.0.0.1:16686:16686"

volumes:
  keycloak-data:
  legacy-data:
  postgres-data:
