package io.hmflow.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Following a text through edits. */
class AlignmentTest {

  @Test
  void whatLiesBetweenTwoEditsIsKept() {
    String older = "one\ntwo\nthree\n";
    String newer = "zero\none!\ntwo\n3\n";
    Alignment alignment = new Alignment(new Text(older), new Text(newer));
    assertThat(alignment.newerStart(older.indexOf("two"))).isEqualTo(newer.indexOf("two"));
    assertThat(alignment.survives(older.indexOf("three"))).isFalse();
    assertThat(alignment.newerEnd(older.length() - 2)).isEqualTo(newer.indexOf('3') + 1);
  }

  @Test
  void matchedCharactersAreEqualAndStayInOrder() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      String older = someText(random);
      String newer = someText(random);
      Alignment alignment = new Alignment(new Text(older), new Text(newer));
      for (int offset = 0; offset < older.length(); offset++) {
        int moved = alignment.newerStart(offset);
        assertThat(alignment.newerStart(offset + 1)).isBetween(moved, newer.length());
        assertThat(alignment.newerEnd(offset + 1)).isBetween(moved, newer.length());
        if (alignment.survives(offset)) {
          assertThat(newer.charAt(moved)).isEqualTo(older.charAt(offset));
          assertThat(alignment.olderOffset(moved)).hasValue(offset);
        }
      }
    }
  }

  private static String someText(Random random) {
    return random
        .ints(random.nextInt(30), 0, 4)
        .mapToObj(pick -> "abc\n".substring(pick, pick + 1))
        .collect(Collectors.joining());
  }
}
