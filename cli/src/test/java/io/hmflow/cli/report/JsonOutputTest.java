package io.hmflow.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonOutputTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 9, 10, 99, 100, 65_539, 999_999_999, 1_000_000_000, Integer.MAX_VALUE})
  void writesNumbers(int number) throws IOException {
    assertThat(textOf(new JsonOutput().number(number))).isEqualTo(Integer.toString(number));
  }

  @Test
  void escapesOnlyWhatJsonMust() throws IOException {
    JsonOutput out = new JsonOutput().string("λ𝔸").append(',').string("λ\"\\\n\1");
    assertThat(textOf(out)).isEqualTo("\"λ𝔸\",\"λ\\\"\\\\\\n\\u0001\"");
  }

  @Test
  void growsAndStartsAgain() throws IOException {
    String text = "a".repeat(100_000);
    JsonOutput out = new JsonOutput().string(text);
    assertThat(textOf(out)).isEqualTo('"' + text + '"');
    assertThat(textOf(out.number(1))).isEqualTo("1");
  }

  private static String textOf(JsonOutput out) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    out.moveTo(bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
