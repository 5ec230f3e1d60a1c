package dev.cleanshop.labs.kit;

import static dev.cleanshop.labs.kit.JavaSource.withoutComments;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaSourceTest {

  @Test
  void commentsBecomeSpacesAndLinesKeepTheirNumbers() {
    assertThat(withoutComments("a(); // \"b\n/* c\n*/ d();"))
        .isEqualTo("a();      \n    \n   d();");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "get(\"https://example.com/$1\");",
        "match(\"/*\", \"*/\");",
        "say(\"\\\"//\");",
        "is('\"');",
        "is('\\'');",
        "sql(\"\"\"\n\" // text\n\"\"\");"
      })
  void aLiteralIsNoComment(String code) {
    assertThat(withoutComments(code + "//\"")).isEqualTo(code + "   ");
  }
}
