package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.labs.kit.Visitor;
import dev.cleanshop.usecases.order.ExpireOrder;
import dev.cleanshop.usecases.pipeline.Context;
import dev.cleanshop.usecases.pipeline.Pipeline;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A new coupon in the running shop, and a buyer to use it. */
record Campaign(RunningShop shop, String code, Visitor buyer) {
  private static Visitor sharedBuyer;

  static Campaign of(int percentOff, int maxUses) {
    return of(newCode(), percentOff, maxUses);
  }

  static Campaign of(String code, int percentOff, int maxUses) {
    RunningShop shop = RunningShop.shop();
    if (sharedBuyer == null) sharedBuyer = shop.newBuyer();
    shop.admin()
        .post("/api/coupons", Map.of("code", code, "percentOff", percentOff, "maxUses", maxUses))
        .expect(201);
    return new Campaign(shop, code, sharedBuyer);
  }

  /** It has 20 characters, which every answer must accept. */
  static String newCode() {
    return newCode(20);
  }

  static String newCode(int length) {
    String random = UUID.randomUUID().toString().replace("-", "").toUpperCase(Locale.ROOT);
    return ("SAVE" + random.repeat(4)).substring(0, length);
  }

  /** The same coupon in the hands of another customer. */
  Campaign withNewBuyer() {
    return new Campaign(shop, code, shop.newBuyer());
  }

  /** The same coupon, with its code in lower case and between spaces. */
  Campaign typedCarelessly() {
    return new Campaign(shop, " " + code.toLowerCase(Locale.ROOT) + " ", buyer);
  }

  /** Orders one product at this price, by card and express, and returns the order's path. */
  String newOrder(String price) {
    return "/api/orders/" + buyer.order(shop.newProduct(price, 1), 1).expect(201).text("/id");
  }

  static OrderId idOf(String order) {
    return new OrderId(UUID.fromString(order.substring(order.lastIndexOf('/') + 1)));
  }

  /** For what a background job may do a moment after the request. */
  static void eventually(Runnable assertion) {
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .atMost(Duration.ofSeconds(20))
        .untilAsserted(assertion::run);
  }

  Answer applyTo(String order) {
    return buyer.post(order + "/coupon", Map.of("code", code));
  }

  Answer confirm(String order, String token) {
    return buyer.post(order + "/confirm", Map.of("paymentToken", token));
  }

  /** A new order of 200.00 that has this coupon. */
  String newOrderWithCoupon() {
    String order = newOrder("200.00");
    applyTo(order).expect(200);
    return order;
  }

  void cancel(String order) {
    buyer.post(order + "/cancel", null).expect(200);
  }

  void expire(String order) {
    var expiry = new ExpireOrder.Input(idOf(order).value());
    shop.bean(Pipeline.class).send(expiry, Context.ofShop()).orElseThrow();
  }

  void letAYearPass(String order) {
    OffsetDateTime then = OffsetDateTime.now(ZoneOffset.UTC).minusYears(1);
    shop.bean(JdbcClient.class)
        .sql("update shop_order set placed_at = ?, pay_by = ? where id = ?")
        .params(then, then.plusHours(1), idOf(order).value())
        .update();
  }

  /** Adds a new product at this price, and returns the path of its line. */
  String addLine(String order, String price) {
    String sku = shop.newProduct(price, 1);
    buyer.post(order + "/items", Map.of("sku", sku, "quantity", 1)).expect(200);
    return order + "/items/" + sku;
  }

  /** The coupon is refused for this order, and neither of them changes. */
  void assertRefused(String order, int status, String fault) {
    Answer before = shop.admin().get(order);
    String usesLeft = coupon().text("/usesLeft");

    applyTo(order).expect(status, fault);

    assertThat(shop.admin().get(order).json())
        .as("The order after the refusal %s", fault)
        .isEqualTo(before.json());
    coupon().expect("/usesLeft", usesLeft);
  }

  void awaitUsesLeft(int uses) {
    eventually(() -> coupon().expect("/usesLeft", String.valueOf(uses)));
  }

  Answer coupon() {
    return shop.admin().get("/api/coupons/" + code).expect(200);
  }

  /** The payments of an order at the gateway. */
  Answer payments(String order) {
    return shop.admin().get("/api/sandbox/payments?orderId=" + idOf(order).value()).expect(200);
  }
}
