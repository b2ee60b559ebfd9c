package io.hmflow.analyzer.summary;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is made when it is first wanted. Unlike a {@link LazyList}'s item it is never made
 * twice, and its maker is then let go.
 */
final class Once<T> {
  private @Nullable Supplier<T> maker;
  private @Nullable T value;

  Once(Supplier<T> maker) {
    this.maker = maker;
  }

  synchronized T get() {
    if (value == null) {
      value = Objects.requireNonNull(maker).get();
      maker = null;
    }
    return value;
  }
}
