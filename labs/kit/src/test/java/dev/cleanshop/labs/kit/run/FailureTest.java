package dev.cleanshop.labs.kit.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {

  @ParameterizedTest
  @ValueSource(strings = {"The mails", "The mails to User[id=Id[value=1], roles=[BUYER]] today"})
  void theDescriptionOfAnAssertionBecomesAHeading(String description) {
    Throwable thrown = catchThrowable(() -> assertThat("[a]").as(description).isEmpty());

    assertThat(Failure.of(thrown).happened())
        .isEqualTo(description + ":\nExpecting empty but was: \"[a]\"");
  }

  @Test
  void aMessageWithoutADescriptionStaysAsItIs() {
    assertThat(Failure.of(new AssertionError("The cart has [MUG].")).happened())
        .isEqualTo("The cart has [MUG].");
  }
}
