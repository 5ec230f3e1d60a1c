# Two instances of the shop, on a PostgreSQL and a mail server that run elsewhere.
# docs/deploying.md says what to change in this file, and how to create the secret.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: clean-shop
spec:
  replicas: 2
  strategy:
    # An old instance stops only after a new one is ready.
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels: {app: clean-shop}
  template:
    metadata:
      labels: {app: clean-shop}
    spec:
      # Longer than the preStop hook and the 30 seconds that the shop gives its last requests.
      terminationGracePeriodSeconds: 45
      automountServiceAccountToken: false
      # A service whose name starts with "shop" would add variables that look like the shop's settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: shop
          image: registry.example.com/clean-shop:1.0.0
          ports:
            - {name: http, containerPort: 8080}
          env:
            - {name: SPRING_DATASOURCE_URL, value: "jdbc:postgresql://db.example.com/shop"}
            - {name: SPRING_MAIL_HOST, value: mail.example.com}
            - {name: SPRING_MAIL_PORT, value: "587"}
            - {name: SPRING_MAIL_PROPERTIES_MAIL_SMTP_STARTTLS_REQUIRED, value: "true"}
            - {name: SHOP_MAIL_FROM, value: shop@example.com}
            - {name: SHOP_ADMIN_EMAIL, value: admin@example.com}
            - {name: SHOP_BASE_URL, value: "https://shop.example.com"}
            - {name: SHOP_DEMO_DATA, value: "false"}
            - {name: SERVER_FORWARD_HEADERS_STRATEGY, value: native}
            # This heap is enough to import 100,000 products. The memory limit also covers the rest
            # of the JVM. With less than 2 GB, the JVM would not choose the collector G1 by itself.
            - {name: JAVA_TOOL_OPTIONS, value: "-Xmx512m -XX:+UseG1GC"}
          envFrom:
            - secretRef: {name: clean-shop}
          resources:
            requests: {cpu: "1", memory: 1280Mi}
            limits: {cpu: "2", memory: 1280Mi}
          # The other two probes begin when this one has passed. Kubernetes waits up to five minutes for it.
          startupProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          # While this fails, the instance gets no requests.
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 5
            timeoutSeconds: 3
          # If this fails, the instance is restarted. It does not depend on the database.
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          lifecycle:
            # Proxies need a moment to learn that the instance is leaving. SIGTERM comes after this.
            preStop:
              exec: {command: [sleep, "5"]}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: uploads, mountPath: /tmp}
      volumes:
        - name: uploads
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: clean-shop
spec:
  selector: {app: clean-shop}
  ports:
    - {name: http, port: 80, targetPort: http}
