package io.hmflow.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What one whole process took. */
record Cost(double seconds, double processorSeconds, double megabytes) {
  static final String HEADING = "  wall s    CPU s  peak MB";

  /** Runs a command under GNU time. A command that fails has no cost worth knowing. */
  static Cost of(List<String> command, Path scratch) throws IOException, InterruptedException {
    Path usage = scratch.resolve("usage");
    Path complaints = scratch.resolve("complaints");
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%U %S %M", "-o", usage.toString()));
    timed.addAll(command);
    long start = System.nanoTime();
    int exitCode =
        new ProcessBuilder(timed)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(complaints.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exitCode != 0) {
      throw new IOException(
          String.join(" ", command) + " failed:\n" + Files.readString(complaints));
    }
    double[] used =
        Stream.of(Files.readString(usage).trim().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(seconds, used[0] + used[1], used[2] / 1024);
  }

  static Cost median(List<Cost> runs) {
    return new Cost(
        median(runs, Cost::seconds),
        median(runs, Cost::processorSeconds),
        median(runs, Cost::megabytes));
  }

  private static double median(List<Cost> runs, ToDoubleFunction<Cost> measure) {
    double[] sorted = runs.stream().mapToDouble(measure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  String ratiosTo(Cost base) {
    return String.format(
        Locale.ROOT,
        "%8.2f %8.2f %8.2f",
        seconds / base.seconds,
        processorSeconds / base.processorSeconds,
        megabytes / base.megabytes);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%8.2f %8.2f %8.0f", seconds, processorSeconds, megabytes);
  }
}
