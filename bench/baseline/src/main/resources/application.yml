server.address: 127.0.0.1
spring:
  main.banner-mode: "off"
  sql.init.mode: always
  jpa:
    open-in-view: false
    properties:
      hibernate.jdbc.batch_size: 100
      hibernate.order_inserts: true
      hibernate.query.in_clause_parameter_padding: true
      # The controller has validated the input.
      jakarta.persistence.validation.mode: none
management.endpoint.health.probes.enabled: true
logging.level:
  root: warn
  dev.cleanshop: info
