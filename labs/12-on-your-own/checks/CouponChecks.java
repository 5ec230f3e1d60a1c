package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Overlap;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.labs.kit.Visitor;
import dev.cleanshop.usecases.pipeline.Request;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

class CouponChecks {
  private final RunningShop shop = RunningShop.shop();
  private final String code = Campaign.newCode();

  @Check(step = 1, rule = "An admin issues a coupon, and finds it by its code in any letter case.")
  void issuesACoupon() {
    Answer issued = shop.admin().post("/api/coupons", coupon(code, 25, 1000)).expect(201);
    Answer found = shop.admin().get("/api/coupons/" + code.toLowerCase(Locale.ROOT)).expect(200);

    for (Answer answer : List.of(issued, found)) {
      answer.expect("/percentOff", "25").expect("/usesLeft", "1000");
      assertThat(answer.text("/code")).as("The code in the answer").isEqualToIgnoringCase(code);
      assertThat(answer.json().propertyNames())
          .as("The fields of a coupon")
          .containsOnly("code", "percentOff", "usesLeft");
    }
  }

  @Check(step = 1, rule = "A code that nobody issued is not found.")
  void findsNoOther() {
    shop.admin().get("/api/coupons/" + code).expect(404, "coupon.not_found");
  }

  @Check(step = 1, rule = "A code is issued once, whatever its letter case.")
  void refusesATakenCode() {
    shop.admin().post("/api/coupons", coupon(code, 100, 1)).expect(201);

    shop.admin()
        .post("/api/coupons", coupon(code.toLowerCase(Locale.ROOT), 1, 7))
        .expect(409, "coupon.code_taken");
    shop.admin().post("/api/coupons", coupon(code, 100, 1)).expect(409, "coupon.code_taken");
    shop.admin().get("/api/coupons/" + code).expect("/percentOff", "100").expect("/usesLeft", "1");
  }

  @Check(step = 1, rule = "Bad input is refused with all its faults, each at its field.")
  void refusesBadInput() {
    for (Map<String, ?> body :
        List.<Map<String, ?>>of(coupon(" ", 101, 0), coupon("", 0, -1), Map.of())) {
      JsonNode errors = shop.admin().post("/api/coupons", body).expect(400).json().path("errors");

      assertThat(errors.findValuesAsString("field"))
          .as("The fields at fault in %s", body)
          .containsOnly("code", "percentOff", "maxUses");
    }
  }

  @Check(step = 1, rule = "Only an admin issues coupons, or looks them up.")
  void isForAdmins() {
    Visitor buyer = shop.newBuyer();

    buyer.post("/api/coupons", coupon(code, 100, 1)).expect(403);
    buyer.get("/api/coupons/" + code).expect(403);
    buyer.post("/api/coupons", coupon("", 0, 0)).expect(403);
    shop.anonymous().post("/api/coupons", coupon(code, 100, 1)).expect(401);
    shop.anonymous().get("/api/coupons/" + code).expect(401);
    shop.admin().get("/api/coupons/" + code).expect(404);
  }

  @Check(step = 1, rule = "Swagger UI shows the new routes.")
  void isDocumented() {
    JsonNode paths = shop.anonymous().get("/v3/api-docs").expect(200).json().path("paths");

    for (String route : List.of("/api/coupons", "/api/coupons/{code}")) {
      assertThat(paths.has(route))
          .withFailMessage("The OpenAPI document lacks %s. Has its method an @Operation?", route)
          .isTrue();
    }
  }

  @Check(step = 1, rule = "A code can be issued in lower case, and with spaces around it.")
  void normalisesANewCode() {
    shop.admin()
        .post("/api/coupons", coupon(" " + code.toLowerCase(Locale.ROOT) + " ", 1, 1))
        .expect(201);

    shop.admin().get("/api/coupons/" + code).expect(200).expect("/percentOff", "1");
    shop.admin().get("/api/coupons/%20" + code + "%20").expect(200);
    shop.admin().post("/api/coupons", coupon(code, 1, 1)).expect(409, "coupon.code_taken");
  }

  @Check(step = 1, rule = "A code is compared as a whole, and is not a pattern of SQL's LIKE.")
  @Look("The query in your adapter that finds a coupon by its code.")
  void matchesTheWholeCode() {
    shop.admin().post("/api/coupons", coupon(code, 25, 1)).expect(201);
    String start = code.substring(0, code.length() - 1);

    for (String other : List.of(start, start + "_")) {
      assertThat(shop.admin().get("/api/coupons/" + other).status())
          .as("The status for the code %s, if only %s exists", other, code)
          .isIn(400, 404);
    }
  }

  @Check(step = 1, rule = "Of two requests that issue the same code at once, one gets 409.")
  void issuesACodeOnceInARace() {
    Visitor admin = shop.admin();

    List<Answer> answers =
        Overlap.of(
            shop,
            () -> admin.post("/api/coupons", coupon(code, 25, 1)),
            () -> admin.post("/api/coupons", coupon(code, 50, 1)));

    answers.get(0).expect(201);
    answers.get(1).expect(409, "coupon.code_taken");
  }

  @Check(step = 1, rule = "One bad field is enough for 400, and the fault names only that field.")
  void refusesEachBadField() {
    assertBadInput("code", coupon(" ", 25, 1));
    assertBadInput("code", coupon("A".repeat(101), 25, 1));
    for (Number percentOff : List.<Number>of(-1, 0, 101, 12.5, (1L << 32) + 25)) {
      assertBadInput("percentOff", coupon(code, percentOff, 1));
    }
    for (Number maxUses : List.<Number>of(0, 1.5)) {
      assertBadInput("maxUses", coupon(code, 25, maxUses));
    }
    shop.admin().get("/api/coupons/" + code).expect(404, "coupon.not_found");
  }

  @Check(
      step = 1,
      rule = "A very large number of uses is refused or kept, but never cut to an int.")
  void doesNotOverflow() {
    for (long uses : List.<Long>of((1L << 31) - 1, 1L << 31, (1L << 32) + 1)) {
      String unused = Campaign.newCode();

      Answer answer = shop.admin().post("/api/coupons", coupon(unused, 25, uses));

      if (answer.status() == 400) continue;
      answer.expect(201).expect("/usesLeft", String.valueOf(uses));
      shop.admin().get("/api/coupons/" + unused).expect("/usesLeft", String.valueOf(uses));
    }
  }

  @Look("The method `access` of each of your use cases.")
  @Check(
      step = 1,
      rule = "The use cases themselves allow only admins, so every way into the shop is guarded.")
  void guardsTheUseCases() {
    assertThat(AddedUseCases.accessTo(Request.class))
        .withFailMessage(
            "Issuing and showing a coupon each need a use case whose Access allows admins, and no buyer or seller.")
        .filteredOn(
            access ->
                access.allows(AddedUseCases.ADMIN)
                    && !access.allows(AddedUseCases.BUYER_AND_SELLER))
        .hasSizeGreaterThanOrEqualTo(2);
  }

  private void assertBadInput(String field, Map<String, ?> body) {
    Answer answer = shop.admin().post("/api/coupons", body);

    assertThat(answer.status()).as("The status for %s", body).isEqualTo(400);
    assertThat(answer.json().path("errors").findValuesAsString("field"))
        .as("The fields at fault in %s", body)
        .containsOnly(field);
  }

  private static Map<String, ?> coupon(String code, Number percentOff, Number maxUses) {
    return Map.of("code", code, "percentOff", percentOff, "maxUses", maxUses);
  }
}
