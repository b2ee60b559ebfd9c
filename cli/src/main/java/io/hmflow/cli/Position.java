package io.hmflow.cli;

import io.hmflow.api.Program;
import io.hmflow.api.SourceModule;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place that the user names, as {@code FILE:LINE:COL}. */
record Position(String file, int line, int col) {

  /** The file as the program's locations spell it, however the user did. */
  String fileIn(Program program) {
    Path wanted = Path.of(file).toAbsolutePath().normalize();
    List<String> files = program.modules().stream().map(SourceModule::file).toList();
    List<String> byEnding =
        files.stream().filter(each -> each.endsWith(File.separator + file)).toList();
    return files.stream()
        .filter(each -> Path.of(each).toAbsolutePath().normalize().equals(wanted))
        .findFirst()
        .orElse(byEnding.size() == 1 ? byEnding.get(0) : file);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + col;
  }

  static Position parse(String text) {
    Matcher parts = Pattern.compile("(.+):([0-9]{1,9}):([0-9]{1,9})").matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("a file, a line and a column");
    }
    return new Position(
        parts.group(1), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
  }
}
