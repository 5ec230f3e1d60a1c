package dev.cleanshop.labs.command;

import static dev.cleanshop.labs.command.LongMessage.shortened;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;

class LongMessageTest {
  private record Address(String street, String city) {}

  private record Parcel(int number, Address to, String note, String price) {}

  private static Parcel parcel(int number, String city, String price) {
    return new Parcel(number, new Address("1 Main Street", city), "x".repeat(100), price);
  }

  private static String comparing(Parcel expected, Parcel actual) {
    return shortened("expected: " + expected + "\n but was: " + actual);
  }

  @Test
  void oneLongRecordKeepsOnlyItsName() {
    assertThat(shortened("It returned " + parcel(1, "Bonn", "$1") + "."))
        .isEqualTo("It returned Parcel[...].");
  }

  @Test
  void twoLongRecordsKeepTheFieldsThatDiffer() {
    Parcel expected = parcel(1, "Bonn", "$1");

    assertThat(comparing(expected, parcel(2, "Bonn", "$1")))
        .isEqualTo("expected: Parcel[...number=1...]\n but was: Parcel[...number=2...]");
    assertThat(comparing(expected, parcel(1, "Lyon, France", "$1")))
        .isEqualTo(
            "expected: Parcel[...city=Bonn]...]\n but was: Parcel[...city=Lyon, France]...]");
    assertThat(comparing(expected, parcel(1, "Bonn", "$2")))
        .isEqualTo("expected: Parcel[...price=$1...]\n but was: Parcel[...price=$2...]");
  }

  @Test
  void aShortRecordStaysWhole() {
    String message = "It returned " + new Address("1 Main Street", "Bonn");

    assertThat(shortened(message)).isEqualTo(message);
  }

  @Test
  void anExceptionIsShownWithoutItsFrames() {
    Throwable failure =
        catchThrowable(() -> assertThat(new IllegalStateException("A bug")).isNull());

    assertThat(shortened(failure.getMessage()))
        .isEqualTo("expected: \n  null\n but was: \n  java.lang.IllegalStateException: A bug");
  }
}
