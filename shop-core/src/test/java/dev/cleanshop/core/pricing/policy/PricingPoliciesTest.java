package dev.cleanshop.core.pricing.policy;

import static dev.cleanshop.core.pricing.ShippingOption.EXPRESS;
import static dev.cleanshop.core.pricing.policy.Purchase.buying;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.pricing.Quote;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Each pricing rule, with the legacy shop's numbers. Standard shipping costs 4.95. */
class PricingPoliciesTest {

  private static final String IN_DECEMBER = "2025-12-02T12:00";
  private static final String ON_SATURDAY = "2025-06-07T12:00";

  @Nested
  class TheSeasonalSale {

    @Test
    void takesFifteenPercentOffItsCategoriesInAnyLetterCase() {
      assertThat(buying(1, "20", "gifts").and(1, "10", "Other").at(IN_DECEMBER).adjustments())
          .containsExactly("seasonal_sale -3.00");
    }

    @Test
    void lastsFromTheStartOfItsFirstDayToTheEndOfItsLast() {
      assertThat(buying(1, "100", "Audio").at("2025-11-30T23:59").total()).isEqualTo("100.00");
      assertThat(buying(1, "100", "Audio").at("2025-12-01T00:00").total()).isEqualTo("85.00");
      assertThat(buying(1, "100", "Audio").at("2025-12-24T23:59").total()).isEqualTo("85.00");
      assertThat(buying(1, "100", "Audio").at("2025-12-25T00:00").total()).isEqualTo("100.00");
    }

    @Test
    void canLastOverTheNewYear() {
      var winter =
          PricingRules.of(
              new SeasonalSale(
                  MonthDay.of(12, 27), MonthDay.of(1, 6), Set.of("Gifts"), Percent.of(50)));
      Purchase gift = buying(1, "10", "Gifts").under(winter);

      assertThat(gift.at("2025-12-26T12:00").total()).isEqualTo("10.00");
      assertThat(gift.at("2025-12-27T12:00").total()).isEqualTo("5.00");
      assertThat(gift.at("2026-01-06T12:00").total()).isEqualTo("5.00");
      assertThat(gift.at("2026-01-07T12:00").total()).isEqualTo("10.00");
    }

    @Test
    void roundsThePriceOfEachUnit() {
      assertThat(buying(4, "4.99", "Gifts").at(IN_DECEMBER).adjustments())
          .containsExactly("seasonal_sale -3.00");
    }

    @Test
    void excludesTheBulkDiscountAndTheLoyaltyDiscount() {
      assertThat(buying(10, "10", "Gifts").at(IN_DECEMBER).afterOrders(10).total())
          .isEqualTo("85.00");
    }
  }

  @Nested
  class TheBulkDiscount {

    @Test
    void startsAtTenUnitsOfOneProduct() {
      assertThat(buying(9, "2").and(1, "2", "Other").adjustments()).isEmpty();
      assertThat(buying(10, "2").and(1, "2", "Other").adjustments())
          .containsExactly("bulk_discount -1.00");
    }

    @Test
    void roundsThePriceOfTheWholeLine() {
      assertThat(buying(10, "0.01").adjustments()).isEmpty();
      assertThat(buying(30, "0.01").adjustments()).containsExactly("bulk_discount -0.01");
    }
  }

  @Nested
  class TheLoyaltyDiscount {

    @Test
    void growsWithTheCustomersTier() {
      assertThat(buying(1, "40").afterOrders(2).adjustments()).isEmpty();
      assertThat(buying(1, "40").afterOrders(3).adjustments())
          .containsExactly("loyalty_discount -2.00");
      assertThat(buying(1, "40").afterOrders(9).adjustments())
          .containsExactly("loyalty_discount -2.00");
      assertThat(buying(1, "40").afterOrders(10).adjustments())
          .containsExactly("loyalty_discount -4.00");
    }

    @Test
    void comesOnTopOfTheBulkDiscount() {
      assertThat(buying(10, "4").afterOrders(3).adjustments())
          .containsExactly("bulk_discount -2.00", "loyalty_discount -1.90");
    }

    @Test
    void isCappedAtFifty() {
      assertThat(buying(1, "500").afterOrders(10).by(EXPRESS).adjustments())
          .containsExactly("loyalty_discount -50.00");
      assertThat(buying(1, "900").afterOrders(10).by(EXPRESS).adjustments())
          .containsExactly("loyalty_discount -90.00", "loyalty_cap 40.00");
    }

    @Test
    void hasACapThatDoesNotLimitOtherDiscounts() {
      assertThat(buying(100, "100").total()).isEqualTo("9500.00");
    }
  }

  @Nested
  class FreeStandardShipping {

    @Test
    void startsAtFifty() {
      assertThat(buying(1, "49.99").total()).isEqualTo("54.94");
      assertThat(buying(1, "50").adjustments()).containsExactly("free_shipping -4.95");
    }

    @Test
    void isNotForExpress() {
      assertThat(buying(1, "200").by(EXPRESS).total()).isEqualTo("209.99");
      assertThat(buying(1, "200").afterOrders(10).by(EXPRESS).total()).isEqualTo("189.99");
    }

    @Test
    void canBeLostToADiscount() {
      assertThat(buying(1, "52").afterOrders(3).total()).isEqualTo("54.35");
      assertThat(buying(1, "55", "Gifts").at(IN_DECEMBER).afterOrders(10).total())
          .isEqualTo("51.70");
    }

    @Test
    void isNotLostToTheLoyaltyDiscountInTheTopTier() {
      assertThat(buying(1, "50").afterOrders(10).adjustments())
          .containsExactly("top_tier_free_shipping -4.95", "loyalty_discount -5.00");
    }

    @Test
    void isGivenOnlyOnce() {
      assertThat(buying(1, "100").afterOrders(10).total()).isEqualTo("90.00");
    }
  }

  @Nested
  class TheWeekendSurcharge {

    @Test
    void lastsFromFridayEveningToTheEndOfSunday() {
      Purchase express = buying(1, "200").by(EXPRESS);

      assertThat(express.at("2025-06-06T17:59").adjustments()).isEmpty();
      assertThat(express.at("2025-06-06T18:00").adjustments())
          .containsExactly("weekend_surcharge 4.00");
      assertThat(express.at("2025-06-08T23:59").adjustments())
          .containsExactly("weekend_surcharge 4.00");
      assertThat(express.at("2025-06-09T00:00").adjustments()).isEmpty();
    }

    @Test
    void canFollowAWeekendOnOtherDays() {
      var fridayAndSaturday =
          new WeekendSurcharge(
              new WeekTime(DayOfWeek.FRIDAY, LocalTime.MIDNIGHT),
              new WeekTime(DayOfWeek.SUNDAY, LocalTime.MIDNIGHT),
              Percent.of(10),
              Money.ZERO);
      Purchase express = buying(1, "10").by(EXPRESS).under(PricingRules.of(fridayAndSaturday));

      assertThat(express.at("2025-06-05T23:59").adjustments()).isEmpty();
      assertThat(express.at(ON_SATURDAY).adjustments()).containsExactly("weekend_surcharge 1.00");
      assertThat(express.at("2025-06-08T00:00").adjustments()).isEmpty();
    }

    @Test
    void isAtLeastThree() {
      assertThat(buying(1, "20").by(EXPRESS).at(ON_SATURDAY).adjustments())
          .containsExactly("weekend_surcharge 3.00");
    }

    @Test
    void isCalculatedAfterTheBulkDiscountAndBeforeTheLoyaltyDiscount() {
      assertThat(buying(10, "20").afterOrders(3).by(EXPRESS).at(ON_SATURDAY).adjustments())
          .containsExactly(
              "bulk_discount -10.00", "weekend_surcharge 3.80", "loyalty_discount -9.50");
    }

    @Test
    void isNotForStandardShippingOrTheTopTier() {
      assertThat(buying(1, "20").at(ON_SATURDAY).adjustments()).isEmpty();
      assertThat(buying(1, "20").afterOrders(10).by(EXPRESS).at(ON_SATURDAY).adjustments())
          .containsExactly("loyalty_discount -2.00");
    }
  }

  @Nested
  class DeliveryAbroadCostsTwelve {

    @Test
    void evenIfShippingIsFree() {
      assertThat(buying(1, "100").to("France").adjustments())
          .containsExactly("free_shipping -4.95", "delivery_abroad 12.00");
    }

    @Test
    void butNotAtHomeInAnyLetterCase() {
      assertThat(buying(1, "10").to(" usa ").adjustments()).isEmpty();
    }

    @Test
    void andHomeHasSeveralNamesWhileAnUnknownCountryIsAbroad() {
      assertThat(buying(1, "10").to("US").adjustments()).isEmpty();
      assertThat(buying(1, "10").to("United States").adjustments()).isEmpty();
      assertThat(buying(1, "10").to("Atlantis").adjustments())
          .containsExactly("delivery_abroad 12.00");
    }
  }

  @Nested
  class AllRulesTogether {

    @Test
    void changeNothingWhileTheyAreOff() {
      assertThat(
              buying(10, "10", "Gifts")
                  .at(IN_DECEMBER)
                  .afterOrders(10)
                  .to("France")
                  .under(PricingRules.NONE)
                  .total())
          .isEqualTo("100.00");
    }

    @Test
    void leaveTaxOnTheGoodsAfterDiscounts() {
      Quote quote = buying(10, "20").by(EXPRESS).at(ON_SATURDAY).in("EUR", "0.1").quote();

      assertThat(quote.tax()).isEqualTo(Money.of("19"));
      assertThat(quote.total()).isEqualTo(Money.of("222.79"));
    }

    @Test
    void roundToTheMinorUnitOfTheCurrency() {
      assertThat(buying(1, "999", "Gifts").at(IN_DECEMBER).by(EXPRESS).in("JPY", "0.1").total())
          .isEqualTo("944");
      assertThat(buying(1, "1.255", "Gifts").at(IN_DECEMBER).by(EXPRESS).in("KWD", "0.1").total())
          .isEqualTo("11.164");
    }

    @Test
    void refuseARuleThatHasNoPlaceInTheOrder() {
      assertThatThrownBy(() -> PricingRules.of(basket -> basket))
          .hasMessageContaining("PricingRules.ORDER");
    }
  }
}
