FROM maven:3.9.9-eclipse-temurin-17 AS poms
WORKDIR /source
COPY . .
RUN find . -type f ! -name pom.xml ! -name settings.xml ! -path './.mvn/*' -delete && find . -type d -empty -delete

FROM maven:3.9.9-eclipse-temurin-17 AS build
WORKDIR /source
# The tests and the linters belong to `mvn verify`. Here they would only cost time and downloads.
ENV PACKAGE="mvn --batch-mode --no-transfer-progress --activate-profiles !linters -Dmaven.test.skip package"
COPY --from=poms /source .
# Behind a Maven mirror, put your settings.xml beside this file. It is not in the final image.
RUN if [ -f settings.xml ]; then install -D settings.xml ~/.m2/settings.xml; fi
# A build without sources downloads every library. Docker repeats it only after a POM has changed.
RUN $PACKAGE -Dspring-boot.repackage.skip && find . -name target -prune -exec rm -r {} +
COPY . .
RUN $PACKAGE

FROM eclipse-temurin:25.0.3_9-jre-noble
RUN useradd --system --uid 10001 shop && install -d -o shop /data
USER 10001
COPY --from=build /source/shop-web/target/shop.jar /app/shop.jar
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080 SHOP_DATA_DIR=/data
VOLUME /data
EXPOSE 8080

# The check uses only bash, because the base image may have no curl.
HEALTHCHECK --interval=5s --timeout=3s --start-period=90s --retries=5 \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$SERVER_PORT && printf 'GET %s HTTP/1.0\\r\\n\\r\\n' ${SERVER_SERVLET_CONTEXT_PATH%/}/actuator/health/readiness >&3 && head -n 1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-jar", "/app/shop.jar"]
