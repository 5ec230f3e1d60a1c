package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Architecture;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.CompiledCode;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.labs.kit.SqlStatement;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pricing.PriceList;
import dev.cleanshop.usecases.pricing.PriceList.Offer;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.jdbc.core.simple.JdbcClient;

class AdapterChecks {
  private static final List<Sku> TWO = List.of(new Sku("LAPTOP"), new Sku("MOUSE"));

  private final RunningShop shop = RunningShop.shop();
  private final PriceList prices = shop.bean(PriceList.class);
  private final JdbcClient jdbc = shop.bean(JdbcClient.class);

  @Check(step = 5, rule = "The adapter gives its connection back. A stream of rows must be closed.")
  void leaksNoConnection() throws SQLException {
    HikariPoolMXBean pool =
        shop.bean(DataSource.class).unwrap(HikariDataSource.class).getHikariPoolMXBean();
    int before = pool.getActiveConnections();

    prices.offersFor(TWO);
    prices.offersFor(TWO);

    // The shop's jobs also use connections, but only for a moment.
    await()
        .pollDelay(Duration.ZERO)
        .untilAsserted(
            () ->
                assertThat(pool.getActiveConnections())
                    .withFailMessage(
                        "offersFor keeps a connection. Use list(), or close the stream.")
                    .isLessThanOrEqualTo(before));
  }

  @Check(
      step = 5,
      rule =
          "The adapter has an offer for each product that was asked for and exists, on sale or not.")
  void readsOffers() {
    var onSale = new Sku(shop.newProduct("12.50", 7));
    var withdrawn = new Sku(shop.newProduct("1.44", 3));
    shop.admin().delete("/api/products/" + withdrawn).expect(204);

    Map<Sku, Offer> offers = prices.offersFor(List.of(onSale, withdrawn, new Sku("TEAPOT")));

    assertThat(offers.keySet()).as("The products with an offer").containsOnly(onSale, withdrawn);
    assertThat(offers.get(onSale))
        .as("The offer of the product on sale")
        .isEqualTo(
            new Offer(onSale, "Product " + onSale, Money.of("12.50"), true, 7, Optional.empty()));
    assertThat(offers.get(withdrawn))
        .as("The offer of the withdrawn product")
        .isEqualTo(
            new Offer(
                withdrawn, "Product " + withdrawn, Money.of("1.44"), false, 3, Optional.empty()));
    assertThat(prices.offersFor(List.of(new Sku("LAP"), new Sku("M_USE"), new Sku("MUGS"))))
        .as("The offers for SKUs that only resemble those of products")
        .isEmpty();
  }

  @Check(step = 5, rule = "An offer has the product's category, which a sale depends on.")
  void readsTheCategory() {
    var mug = new Sku("MUG");

    assertThat(prices.offersFor(List.of(mug)).get(mug).category())
        .as("The category of the mug")
        .contains("Gifts");
  }

  @Check(step = 5, rule = "An order has the catalogue's price, however the SKU is spelt.")
  void ordersAtTheCataloguesPrice() {
    shop.newBuyer().order("laptop", 1).expect(201).expect("/subtotal", "999.99");
  }

  @Check(
      step = 5,
      rule = "A client that names a price is refused, and so is a buyer who lists a product.")
  void trustsNoClient() {
    var cheapLaptop = Map.of("sku", "LAPTOP", "quantity", 1, "unitPrice", 0.01);

    shop.anonymous()
        .post("/api/quotes", Map.of("items", List.of(cheapLaptop)))
        .expect(400)
        .expect("/errors/0/field", "items[0].unitPrice");
    shop.newBuyer()
        .post("/api/products", Map.of("sku", "MINE", "name", "Mine", "price", 1, "stock", 1))
        .expect(403);
  }

  @Check(step = 5, rule = "The shop's rules of architecture still hold.", guard = true)
  void keepsTheArchitecture() {
    Architecture.assertKept();
  }

  @Check(step = 5, rule = "The adapter reports the row as it is now, and decides nothing.")
  void reportsTheRow() {
    var sku = new Sku(shop.newProduct("12.50", 7));
    prices.offersFor(List.of(sku));
    jdbc.sql("update product set price = 1.0055, regular_price = 20, stock = 0 where sku_key = ?")
        .param(sku.key())
        .update();

    assertThat(prices.offersFor(List.of(sku)).get(sku))
        .as("The offer, after the product has got a new price and has sold out")
        .isEqualTo(new Offer(sku, "Product " + sku, Money.of("1.0055"), true, 0, Optional.empty()));

    jdbc.sql(
            "update product set price = 0, name = ' Gift ', category = 'Odds & Ends' where sku_key = ?")
        .param(sku.key())
        .update();
    assertThat(prices.offersFor(List.of(sku)).get(sku))
        .as("The offer, after the product has become a free gift")
        .isEqualTo(new Offer(sku, " Gift ", Money.ZERO, true, 0, Optional.of("Odds & Ends")));
  }

  @Check(
      step = 5,
      rule = "Each spelling of a SKU finds the offer, which has the catalogue's spelling.")
  void keepsTheCataloguesSpelling() {
    assertThat(prices.offersFor(List.of(new Sku("tea-cup"))))
        .as("The offers, before the product exists")
        .isEmpty();
    shop.admin()
        .post("/api/products", Map.of("sku", "Tea-Cup", "name", "Cup", "price", 1, "stock", 1))
        .expect(201);

    assertThat(prices.offersFor(List.of(new Sku("tea-cup"), new Sku("tEA-cUP"))).values())
        .as("The SKUs of the offers")
        .extracting(offer -> offer.sku().value())
        .containsExactly("Tea-Cup");
  }

  @Check(step = 5, rule = "An offer has the row's exact numbers, even a stock too big for an int.")
  void readsBigNumbers() {
    var sku = new Sku(shop.newProduct("9999999.99", 7));
    long stock = 9_007_199_254_740_993L;
    jdbc.sql("update product set stock = ?, price = 9999999.9899 where sku_key = ?")
        .params(stock, sku.key())
        .update();

    Offer offer = prices.offersFor(List.of(sku)).get(sku);

    assertThat(offer.stock()).as("The stock").isEqualTo(stock);
    assertThat(offer.unitPrice()).as("The price").isEqualTo(Money.of("9999999.9899"));
    assertThat(
            CompiledCode.of(adapter()).getMethodCallsFromSelf().stream()
                .map(call -> call.getName())
                .filter(name -> name.matches("get(Double|Float)|(double|float)Value")))
        .as("The calls that read a number as a double or a float, which cannot hold 0.10 exactly")
        .isEmpty();
  }

  @Check(step = 5, rule = "A basket costs one query, and an empty basket costs none.")
  void asksTheDatabaseOnce() {
    List<Sku> basket =
        Stream.concat(
                IntStream.range(2, 100).mapToObj(number -> new Sku("UNKNOWN-" + number)),
                TWO.stream())
            .toList();

    assertThat(prices.offersFor(List.of())).as("The offers for an empty basket").isEmpty();
    assertThat(queriesFor(List.of())).as("The queries for an empty basket").isEmpty();
    assertThat(prices.offersFor(basket).keySet())
        .as("The products with an offer")
        .containsExactlyInAnyOrderElementsOf(TWO);
    assertThat(queriesFor(basket).stream().mapToLong(SqlStatement::runs).sum())
        .as("The queries for a basket of 100 items")
        .isOne();
  }

  @Check(
      step = 5,
      rule = "The SKUs are parameters of the query, and are never joined into the SQL.")
  void bindsTheSkus() {
    for (List<Sku> basket : List.of(TWO, TWO.subList(0, 1))) {
      assertThat(queryFor(basket).sql())
          .as("The SQL")
          .doesNotContainIgnoringCase("LAPTOP", "MOUSE");
    }
  }

  @Check(step = 5, rule = "The database finds the products by their key, and returns no others.")
  void searchesByTheKey() {
    SqlStatement query = queryFor(TWO);

    assertThat(query.mostRows()).as("The rows that were read for two products").isEqualTo(2);
    assertThat(query.sql())
        .withFailMessage("This SQL does not search sku_key, which holds Sku.key: %s", query.sql())
        .containsPattern("(?is)\\bfrom\\b.*sku_key");
    assertThat(query.sql())
        .withFailMessage(
            "This SQL changes the case of a column, so the database reads every product: %s",
            query.sql())
        .doesNotContainPattern("(?is)\\bfrom\\b.*(upper|lower)\\s*\\(\\s*(\\w+\\.)?sku");
  }

  @Check(
      step = 5,
      rule = "The adapter reads in its caller's transaction, and starts none of its own.")
  void joinsTheTransaction() {
    var sku = new Sku(shop.newProduct("12.50", 7));

    Result<Long> stock =
        shop.bean(Transactions.class)
            .atomically(
                () -> {
                  jdbc.sql("update product set stock = 3 where sku_key = ?")
                      .param(sku.key())
                      .update();
                  return Result.success(prices.offersFor(List.of(sku)).get(sku).stock());
                });

    assertThat(stock.orElseThrow())
        .as("The stock, after the same transaction has changed it from 7 to 3")
        .isEqualTo(3);
  }

  @Check(step = 5, rule = "The adapter only reads. It locks, remembers and catches nothing.")
  void onlyReads() {
    assertThat(queryFor(TWO).sql()).as("The SQL").doesNotContainPattern("(?i)\\bfor\\s+update");
    CodeRules.assertNoCatchStateOrLock(adapter());
  }

  @Check(step = 5, rule = "An error of the database does not mean that there are no offers.")
  void doesNotHideAnError() {
    assertThat(prices.offersFor(TWO)).as("The offers").isNotEmpty();
    jdbc.sql("alter table product rename to missing_table").update();
    try {
      assertThat(catchThrowable(() -> prices.offersFor(TWO)))
          .withFailMessage("The query failed, and offersFor did not pass the exception on.")
          .isNotNull();
    } finally {
      jdbc.sql("alter table missing_table rename to product").update();
    }
  }

  @Check(step = 5, rule = "The key of a SKU does not depend on the language of the machine.")
  void findsTheKeyInEveryLanguage() {
    var tin = new Sku("tin");
    shop.admin()
        .post("/api/products", Map.of("sku", "Tin", "name", "Tin", "price", 1, "stock", 1))
        .expect(201);
    Locale languageOfTheMachine = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(prices.offersFor(List.of(tin)))
          .withFailMessage(
              "In Turkish, the capital of i is not I, and 'tin' was not found. Use Sku.key.")
          .containsKey(tin);
    } finally {
      Locale.setDefault(languageOfTheMachine);
    }
  }

  @Check(step = 5, rule = "A damaged row causes an exception. It is not an unknown product.")
  void doesNotSkipADamagedRow() {
    var sku = new Sku(shop.newProduct("12.50", 7));
    assertThat(prices.offersFor(List.of(sku))).as("The offers").isNotEmpty();
    String setSku = "update product set sku = ? where sku_key = ?";
    jdbc.sql(setSku).params("$$$", sku.key()).update();
    try {
      assertThat(catchThrowable(() -> prices.offersFor(List.of(sku))))
          .withFailMessage("The row has the SKU '$$$', and offersFor threw no exception.")
          .isNotNull();
    } finally {
      jdbc.sql(setSku).params(sku.value(), sku.key()).update();
    }
  }

  private Class<?> adapter() {
    return AopProxyUtils.ultimateTargetClass(prices);
  }

  private SqlStatement queryFor(List<Sku> basket) {
    List<SqlStatement> queries = queriesFor(basket);
    assertThat(queries).as("The queries for one basket").hasSize(1);
    return queries.get(0);
  }

  /** What H2 has run on the table of products, while the adapter looked for these offers. */
  private List<SqlStatement> queriesFor(List<Sku> basket) {
    return SqlStatement.during(() -> prices.offersFor(basket)).stream()
        .filter(statement -> statement.sql().toLowerCase(Locale.ROOT).contains("product"))
        .toList();
  }
}
