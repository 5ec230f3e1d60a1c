# This file uses no BuildKit feature, so it also builds without the buildx plugin.
FROM maven:3.9.9-eclipse-temurin-17 AS maven
WORKDIR /source
# The tests and the linters belong to `mvn verify`. Here they would only cost time and downloads.
ENV PACKAGE="mvn --batch-mode --no-transfer-progress --activate-profiles !linters -Dmaven.test.skip package"

FROM maven AS poms
COPY . .
RUN find . -type f ! -name pom.xml ! -path './.mvn/*' -delete && find . -type d -empty -delete

# A build without sources downloads every library. Docker repeats it only after a POM has changed.
FROM maven AS libraries
COPY --from=poms /source .
RUN $PACKAGE -pl shop-web,legacy -am -Dspring-boot.repackage.skip && find . -name target -prune -exec rm -r {} +

FROM eclipse-temurin:25.0.3_9-jre-noble AS runtime
RUN useradd --system --uid 10001 shop && install -d -o shop /data
USER 10001
ENV SERVER_ADDRESS=0.0.0.0
VOLUME /data

# The check uses only bash, because the base image may have no curl.
HEALTHCHECK --interval=2s --timeout=3s --start-period=90s --retries=12 \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET %s HTTP/1.0\\r\\n\\r\\n' ${SERVER_SERVLET_CONTEXT_PATH%/}$READY_PATH >&3 && head -n 1 <&3 | grep -q ' 200'"]

FROM libraries AS legacy-build
COPY legacy legacy
RUN $PACKAGE -pl legacy

FROM runtime AS legacy
COPY --from=legacy-build /source/legacy/target/legacy.jar /app/app.jar
ENV SERVER_PORT=8081 READY_PATH=/ LEGACY_DATA_DIR=/data
EXPOSE 8081
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-jar", "/app/app.jar"]

FROM libraries AS build
COPY . .
RUN $PACKAGE -pl shop-web -am

# The plain jar, which Docker Compose runs. It is quick to build after an edit.
FROM runtime AS plain
ENV SERVER_PORT=8080 READY_PATH=/actuator/health/readiness SHOP_DATA_DIR=/data
EXPOSE 8080
COPY --from=build /source/shop-web/target/shop.jar /app/shop.jar
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-jar", "/app/shop.jar"]

# Unpacks the shop, and records an AOT cache for a quick start. This is a separate stage, so that
# the final image holds neither the jar nor curl.
FROM runtime AS unpacked
USER root
RUN apt-get update && apt-get install --yes --no-install-recommends curl
COPY --from=build /source/config /source/config
COPY --from=build /source/shop-web/target/shop.jar /source/
RUN bash /source/config/prepare-start /source/shop.jar /app

# Last, so that `docker build .` makes the tuned image of the clean shop.
FROM runtime AS shop
COPY --from=unpacked /app /app
ENV SERVER_PORT=8080 READY_PATH=/actuator/health/readiness SHOP_DATA_DIR=/data
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "@/app/arguments"]
