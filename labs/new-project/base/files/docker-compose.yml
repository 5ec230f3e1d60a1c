# The application on PostgreSQL, and Mailpit to show its mail at http://localhost:8025.
services:
  app:
    build: .
    # So that "docker compose up" never runs an image of older code.
    pull_policy: build
    stop_grace_period: 45s
    ports:
      - "127.0.0.1:8080:8080"
    # Every setting in this file reaches the application. This needs Docker Compose 2.24 or later.
    env_file:
      - path: .env
        required: false
    environment:
      SERVER_ADDRESS: 0.0.0.0
      SERVER_PORT: 8080
      SHOP_DATA_DIR: /data
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/app
      SPRING_DATASOURCE_USERNAME: app
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:-app}
      SPRING_MAIL_HOST: mailpit
      SPRING_MAIL_PORT: 1025
      # These are passed on only if they are set.
      # only-with local
      SHOP_ADMIN_EMAIL:
      SHOP_ADMIN_PASSWORD:
      SHOP_JWT_SECRET:
      # end-only-with
      # only-with oidc
      SHOP_OIDC_ISSUER:
      SHOP_OIDC_AUDIENCE:
      SHOP_OIDC_ROLES_CLAIMS:
      # Without an issuer, "docker compose logs app" shows tokens for trying the application.
      SHOP_TRIAL_TOKENS: "true"
      # end-only-with
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17.5
    environment:
      POSTGRES_DB: app
      POSTGRES_USER: app
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-app}
    volumes:
      - postgres-data:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "app", "-d", "app"]
      interval: 2s
      timeout: 3s
      retries: 30

  mailpit:
    image: axllent/mailpit:v1.27.0
    ports:
      - "127.0.0.1:8025:8025"

volumes:
  postgres-data:
