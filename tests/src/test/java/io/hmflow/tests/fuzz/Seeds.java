package io.hmflow.tests.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The programs that were written for the fuzzers. */
final class Seeds {
  private Seeds() {}

  static byte[] bytes(String name) {
    try (InputStream resource = Seeds.class.getResourceAsStream("/fuzz/" + name)) {
      return resource.readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  static String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }
}
