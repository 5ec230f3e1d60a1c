package dev.cleanshop.infrastructure.catalog.csv;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.Note;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WooCommerceTest {

  @Test
  void anEarlyRowMayEndBeforeTheColumnsThatLaterRowsAdded() {
    assertThat(
            Reading.of(
                """
                ID,SKU,Name,Regular price,Parent,Meta: _note,Attribute 1 value(s)
                1,POT,Pot,18,
                2,PAN,Pan,35,,glass,
                """))
        .succeededWith(List.of("POT|Pot|||18.00||", "PAN|Pan|||35.00||"));
  }

  /** It is 09:00 on 2 March 2026 in the shop. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
                              ;                    ; 8.00|||was 12.00 ;
          2026-03-02 9:00:00  ; 2026-03-02         ; 8.00|||was 12.00 ; import.sale_will_not_end
          2026-03-02 9:00:01  ;                    ; 12.00||          ; import.sale_not_on
          ;                   2026-03-01 23:59:59  ; 12.00||          ; import.sale_not_on
          1/2/26              ; 3/25/26            ; 8.00|||was 12.00 ; import.sale_will_not_end
          ;                   3/2/26, 8:59 AM      ; 12.00||          ; import.sale_not_on
          ;                   1/4/26               ; 12.00||          ; import.sale_unclear
          soon                ;                    ; 12.00||          ; import.sale_unclear
          """)
  void aSalePriceCountsOnlyWhileItsSaleIsCertainlyOn(
      String from, String to, String prices, String warning) {
    String file =
        "SKU;Name;Date sale price starts;Date sale price ends;Sale price;Regular price\nA;Cap;%s;%s;8;12"
            .formatted(Objects.toString(from, ""), Objects.toString(to, ""));

    assertThat(Reading.of(file)).succeededWith(List.of("A|Cap|||" + prices));
    assertThat(Reading.of(file).notes())
        .map(Note::code)
        .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
  }

  @Test
  void aProductCanBeInStockWithoutACountAndPublishedIsOnlyOne() {
    assertThat(
            Reading.of(
                """
                SKU,Name,Published,In stock?,Stock,Regular price
                A,Counted,1,1,5,1
                B,Not counted,1,1,,1
                C,Sold out,1,0,,1
                D,On backorder,1,backorder,'-3,1
                E,In review,2,1,2.5,1
                """))
        .succeededWith(
            List.of(
                "A|Counted|||1.00|5|true",
                "B|Not counted|||1.00||true|uncounted",
                "C|Sold out|||1.00|0|true",
                "D|On backorder|||1.00||true|uncounted",
                "E|In review|||1.00|2|false"))
        .hasNote("import.stock_rounded");
  }

  @Test
  void aVariationGetsItsParentsPictureAndANameOfItsOwn() {
    String pictures =
        "https://example.com/red tee.jpg, " + "https://example.com/more.jpg, ".repeat(500);

    assertThat(
            Reading.of(
                """
                SKU,Name,Short description,Regular price,Images,Parent,Attribute 1 value(s),Attribute 2 value(s)
                TEE,Tee &amp; co,Soft,,"%s",,"S, M",Red
                TEE-S,Tee &amp; co,,20,,TEE,S,Red
                CAP,Cap,,9,http://example.com/cap.jpg,,,
                """
                    .formatted(pictures)))
        .succeededWith(
            List.of(
                "TEE-S|Tee & co - S, Red|Soft||20.00|||https://example.com/red%20tee.jpg",
                "CAP|Cap|||9.00||"))
        .hasNote("import.image_left_out");
  }

  @Test
  void everyAttributeIsInTheNameOfAVariationInTheOrderOfTheirNumbers() {
    assertThat(
            Reading.of(
                """
                SKU,Name,Regular price,Parent,Attribute 10 value(s),Attribute 1 value(s),Attribute 4 value(s)
                DESK,Desk,,,"Left, Right",Oak,Low
                D1,Desk,90,DESK,Left,Oak,Low
                D2,Desk,90,DESK,Right,Oak,Low
                B1,Bed,70,BED,Left,,
                B2,Bed,70,BED,Right,,
                """))
        .succeededWith(
            List.of(
                "D1|Desk - Oak, Low, Left|||90.00||",
                "D2|Desk - Oak, Low, Right|||90.00||",
                "B1|Bed - Left|||70.00||",
                "B2|Bed - Right|||70.00||"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UGS,Nom,En stock\u00a0?,Stock,Tarif promo,Tarif régulier",
        "Artikelnummer,Name,Vorrätig?,Bestand,Angebotspreis,Regulärer Preis",
        "SKU,Nombre,¿En inventario?,Inventario,Precio rebajado,Precio normal",
        "Артикул,Имя,В наличии?,Запасы,Акционная цена,Базовая цена",
        "Stok kodu (SKU),İsim,Stokta?,Stok,İndirimli satış fiyatı,Normal fiyat",
        "Tuotetunnus (SKU),Nimi,Varasto?,Varasto,Alennettu hinta,Normaali hinta",
        "SKU,名称,有货？,库存,促销价格,常规售价"
      })
  void aTranslatedHeaderIsRead(String header) {
    assertThat(Reading.of(header + "\nBOL,Bol,1,7,\"9,90\",\"12,5\""))
        .succeededWith(List.of("BOL|Bol|||9.90|7||was 12.50"));
  }

  @Test
  void inEveryLanguageEachTitleStandsForItsOwnColumn() {
    assertThat(WooCommerceLayout.inEveryLanguage().toList())
        .hasSize(24)
        .allSatisfy(
            layout -> {
              String header =
                  layout.titles().values().stream()
                      .map(titles -> '"' + titles.get(0) + '"')
                      .collect(joining(","));
              assertThat(List.copyOf(HeaderSearch.find(header).orElseThrow().positions().values()))
                  .isEqualTo(
                      IntStream.range(0, layout.titles().size()).mapToObj(List::of).toList());
            });
  }
}
