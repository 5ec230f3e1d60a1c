package dev.cleanshop.infrastructure.order;

import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderNumber;
import dev.cleanshop.infrastructure.job.JobSubjects;
import dev.cleanshop.usecases.job.JobBoard.Subject;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** A job with the field {@code orderId} is about that order and its customer. */
@Component
class OrderJobSubjects implements JobSubjects {

  private final JdbcClient jdbc;

  OrderJobSubjects(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @Override
  public List<Subject> subjectsOf(JsonNode input) {
    return OrderId.parse(input.path("orderId").asString(""))
        .toOptional()
        .flatMap(this::find)
        .orElse(List.of());
  }

  private Optional<List<Subject>> find(OrderId id) {
    return jdbc.sql(
            "select o.number, c.id, c.name, c.email from shop_order o join customer c on c.id = o.customer_id where o.id = ?")
        .param(id.value())
        .query(
            (row, number) ->
                List.of(
                    new Subject(
                        "order", id.value().toString(), new OrderNumber(row.getLong(1)).toString()),
                    new Subject(
                        "customer",
                        row.getString(2),
                        row.getString(3) + " (" + row.getString(4) + ")")))
        .optional();
  }
}
