package dev.cleanshop.infrastructure.order;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderNumber;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.infrastructure.search.SearchPredicates;
import dev.cleanshop.usecases.order.OrderCursor;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.order.Orders.Filter;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;

/** Stores orders with Spring Data JPA. */
@Adapter
class JpaOrders implements Orders {

  private static final Sort NEWEST_FIRST = Sort.by("history.placedAt", "number").descending();

  private final NoArgGenerator uuids = Generators.timeBasedEpochRandomGenerator();
  private final OrderRepository repository;
  private final OrderNumbers numbers;

  JpaOrders(OrderRepository repository, OrderNumbers numbers) {
    this.repository = repository;
    this.numbers = numbers;
  }

  /** A version 7 UUID starts with the time, so new orders are close together in each index. */
  @Override
  public OrderId nextId() {
    return new OrderId(uuids.generate());
  }

  @Override
  public OrderNumber nextNumber() {
    return numbers.next();
  }

  @Override
  public Optional<Order> find(OrderId id) {
    return repository.findWithLines(id.value()).map(OrderEntity::toOrder);
  }

  /** Finds the orders first and their lines second, because a limit on a join would count lines. */
  @Override
  public List<Order> list(Optional<CustomerId> customer, Filter filter, int limit) {
    List<UUID> ids =
        searchesFor(customer, filter)
            .flatMap(search -> newest(search, limit).stream())
            .map(OrderEntity::id)
            .toList();
    return repository.findWithLines(ids, NEWEST_FIRST).stream()
        .limit(limit)
        .map(OrderEntity::toOrder)
        .toList();
  }

  private List<OrderEntity> newest(Specification<OrderEntity> search, int limit) {
    return repository.findBy(search, query -> query.sortBy(NEWEST_FIRST).limit(limit).all());
  }

  @Override
  public Optional<Order> lock(OrderId id) {
    return repository.findLockedById(id.value()).map(OrderEntity::toOrder);
  }

  @Override
  public void add(Order order) {
    repository.save(new OrderEntity(order));
  }

  @Override
  public void save(Order order) {
    repository.findById(order.id().value()).orElseThrow().update(order);
  }

  /** A name needs two queries. With one "or" across both tables, PostgreSQL reads every order. */
  private static Stream<Specification<OrderEntity>> searchesFor(
      Optional<CustomerId> customer, Filter filter) {
    Specification<OrderEntity> matching = matching(customer, filter);
    return filter
        .name()
        .map(name -> Stream.of(matching.and(sentTo(name)), matching.and(placedBy(name))))
        .orElse(Stream.of(matching));
  }

  private static Specification<OrderEntity> sentTo(String name) {
    return (order, query, where) ->
        new SearchPredicates(name, where).eachWordIn(order.get("searchRecipient"));
  }

  private static Specification<OrderEntity> placedBy(String name) {
    return (order, query, where) -> {
      var customer = query.from(CustomerNameEntity.class);
      return where.and(
          where.equal(customer.get("id"), order.get("customerId")),
          new SearchPredicates(name, where).eachWordIn(customer.get("searchName")));
    };
  }

  private static Specification<OrderEntity> matching(Optional<CustomerId> customer, Filter filter) {
    return (order, query, where) -> {
      Path<Instant> placedAt = order.get("history").get("placedAt");
      var all = new ArrayList<Predicate>();
      customer.ifPresent(id -> all.add(where.equal(order.get("customerId"), id.value())));
      filter.status().ifPresent(status -> all.add(where.equal(order.get("status"), status)));
      filter.from().ifPresent(from -> all.add(where.greaterThanOrEqualTo(placedAt, from)));
      filter.to().ifPresent(to -> all.add(where.lessThan(placedAt, to)));
      filter
          .number()
          .ifPresent(number -> all.add(where.equal(order.get("number"), number.value())));
      if (filter.after().isPresent()) {
        OrderCursor last = filter.after().get();
        Predicate lowerNumber = where.lessThan(order.get("number"), last.number().value());
        all.add(where.lessThanOrEqualTo(placedAt, last.placedAt()));
        all.add(where.or(where.lessThan(placedAt, last.placedAt()), lowerNumber));
      }
      return where.and(all);
    };
  }
}
