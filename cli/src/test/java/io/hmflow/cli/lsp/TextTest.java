package io.hmflow.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Location;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;

/** The three ways of counting. */
class TextTest {
  private final Text text = new Text("a😀b\r\nc\rd\n");

  @Test
  void aSurrogatePairIsTwoUnitsAndOneColumn() {
    int offset = text.offsetOf(new Position(0, 3));
    assertThat(text.content().charAt(offset)).isEqualTo('b');
    assertThat(text.columnAt(offset)).isEqualTo(3);
    assertThat(text.slice(new Location("", 1, 2, 1, 3))).isEqualTo("😀");
  }

  @Test
  void everyKindOfLineEndCounts() {
    assertThat(text.positionOf(text.content().indexOf('d'))).isEqualTo(new Position(2, 0));
    assertThat(text.slice(new Location("", 2, 1, 2, 99))).isEqualTo("c");
  }

  @Test
  void placesOutsideAreClamped() {
    assertThat(text.offsetOf(new Position(-1, -1))).isZero();
    assertThat(text.offsetOf(new Position(0, 99))).isEqualTo(4);
    assertThat(text.offsetOf(new Position(Integer.MAX_VALUE, 0)))
        .isEqualTo(text.content().length());
  }

  @Test
  void aByteOrderMarkTakesNoColumn() {
    Text marked = new Text("\uFEFFab");
    assertThat(marked.slice(new Location("", 1, 1, 1, 2))).isEqualTo("a");
    assertThat(marked.columnAt(2)).isEqualTo(2);
  }
}
