package io.hmflow.cli.report;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;

/** Names files as URI references. */
final class FileUris {
  private FileUris() {}

  /** Relative to the working directory, unless the name is absolute and the file lies elsewhere. */
  static String of(String file) {
    Path path = Path.of(file).normalize();
    Path here = Path.of("").toAbsolutePath();
    if (path.isAbsolute() && !path.startsWith(here)) {
      return path.toUri().toASCIIString();
    }
    Path relative = path.isAbsolute() ? here.relativize(path) : path;
    return escaped(relative.toString().replace(File.separatorChar, '/'));
  }

  /** A colon is escaped too, or the start of the name would read as a scheme. */
  private static String escaped(String path) {
    StringBuilder uri = new StringBuilder();
    for (byte next : path.getBytes(StandardCharsets.UTF_8)) {
      if (next > 0 && (Character.isLetterOrDigit(next) || "-._~/".indexOf(next) >= 0)) {
        uri.append((char) next);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(next));
      }
    }
    return uri.toString();
  }
}
