package io.hmflow.tests.benchmark;

import com.google.gson.JsonObject;
import io.hmflow.tests.lsp.Editor;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Times the language server from an edit of one function to up-to-date answers. It starts the
 * launcher as an editor would, and replaces some text of a file and puts it back, over and over.
 */
public final class EditLatency {
  private static final String USAGE = "usage: EditLatency LAUNCHER FOLDER FILE TEXT REPLACEMENT";
  private static final int EDITS = 12;

  private final Process server;
  private final Editor editor;
  private final Path file;

  private EditLatency(Process server, Editor editor, Path file) {
    this.server = server;
    this.editor = editor;
    this.file = file;
  }

  /** TEXT and REPLACEMENT are expressions; the questions are asked where they start. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 5) {
      System.err.println(USAGE);
      System.exit(2);
    }
    Process server =
        new ProcessBuilder(arguments[0], "lsp")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      Editor editor = Editor.of(server);
      editor.initialize(Path.of(arguments[1]).toAbsolutePath());
      new EditLatency(server, editor, Path.of(arguments[2]).toAbsolutePath().normalize())
          .run(List.of(arguments[3], arguments[4]));
      editor.shutDown();
    } finally {
      server.destroy();
    }
  }

  private void run(List<String> versions) throws IOException {
    System.out.println("milliseconds until:  hover  diagnostics  call hierarchy  (processor time)");
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    print("open", measure(() -> editor.open(file, text), versions.get(0)));
    List<long[]> edits = new ArrayList<>();
    for (int edit = 0; edit < EDITS; edit++) {
      String before = versions.get(edit % 2);
      String after = versions.get(1 - edit % 2);
      edits.add(measure(() -> editor.replace(file, before, after), after));
      print("edit " + (edit + 1), edits.get(edit));
    }
    print(
        "median edit", IntStream.range(0, 4).mapToLong(column -> median(edits, column)).toArray());
    System.out.printf(
        "load average %.1f on %d processors%n",
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
        Runtime.getRuntime().availableProcessors());
  }

  /**
   * Three times, each counted from the change, and then the processor time that the server spent on
   * them all, which depends less on what else the machine is doing.
   */
  private long[] measure(Runnable change, String at) {
    long spent = processorTime();
    long start = System.nanoTime();
    change.run();
    String hover = editor.hover(file, at);
    long hovered = System.nanoTime();
    List<JsonObject> diagnostics = editor.diagnostics(file);
    long diagnosed = System.nanoTime();
    editor.hierarchyItems(file, at).forEach(editor::incomingCalls);
    long walked = System.nanoTime();
    // After an error the answers would come from the last good result, and prove nothing.
    if (hover.isEmpty()
        || diagnostics.stream().anyMatch(each -> each.get("severity").getAsInt() == 1)) {
      throw new IllegalArgumentException(
          "‘" + at + "’ is not an expression that checks: " + diagnostics);
    }
    return new long[] {hovered - start, diagnosed - start, walked - start, processorTime() - spent};
  }

  private long processorTime() {
    return server.info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static long median(List<long[]> rows, int column) {
    return rows.stream().mapToLong(row -> row[column]).sorted().toArray()[rows.size() / 2];
  }

  private static void print(String title, long[] nanoseconds) {
    long[] times = Arrays.stream(nanoseconds).map(TimeUnit.NANOSECONDS::toMillis).toArray();
    System.out.printf("%-19s %6d %12d %15d %17d%n", title, times[0], times[1], times[2], times[3]);
  }
}
