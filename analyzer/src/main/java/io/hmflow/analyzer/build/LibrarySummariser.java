package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.Digest;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SummaryFile;
import io.hmflow.analyzer.summary.SummaryFormat;
import io.hmflow.api.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A step of hmflow's own build: summarises the bundled library, so that no run has to. */
public final class LibrarySummariser {
  private static final String LAST_BUILD = "summarised";

  private LibrarySummariser() {}

  /** The one argument is the class folder that holds the library's sources. */
  public static void main(String[] arguments) throws IOException {
    Path classes = Path.of(arguments[0]);
    Path folder = classes.resolve(BundledLibrary.RESOURCES);
    String analyzerBuild = digestOfAnalyzer();
    Digest inputs = new Digest().add(analyzerBuild);
    List<String> modules = new ArrayList<>();
    for (Path file : filesUnder(folder, ".hs")) {
      String path = folder.relativize(file).toString();
      modules.add(path.substring(0, path.lastIndexOf('.')).replace(File.separatorChar, '.'));
      inputs.add(path).add(Files.readAllBytes(file));
    }
    String digest = inputs.toHex();
    Path lastBuild = classes.resolveSibling(LAST_BUILD);
    Path buildFile = folder.resolve(BundledLibrary.BUILD_RESOURCE);
    if (Files.exists(buildFile)
        && Files.exists(lastBuild)
        && Files.readString(lastBuild).equals(digest)) {
      return;
    }
    Files.deleteIfExists(lastBuild);
    for (Path outdated : filesUnder(folder, SummaryFile.EXTENSION)) {
      Files.delete(outdated);
    }
    for (ModuleSummary summary : summarise(modules, analyzerBuild)) {
      Files.write(
          folder.resolve(summary.name() + SummaryFile.EXTENSION),
          SummaryFormat.INTERNAL.encode(summary, UnaryOperator.identity()));
    }
    Files.writeString(buildFile, analyzerBuild);
    Files.writeString(lastBuild, digest);
  }

  private static List<ModuleSummary> summarise(List<String> modules, String analyzerBuild) {
    try {
      return Builder.library(modules, new BundledLibrary(analyzerBuild)).given();
    } catch (Refusal refusal) {
      String all =
          refusal.problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
      throw new IllegalStateException("the bundled library has errors:\n" + all, refusal);
    }
  }

  /** Of hmflow's classes, whether Maven passes them as folders or as jars. */
  private static String digestOfAnalyzer() throws IOException {
    SortedMap<String, byte[]> classes = new TreeMap<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (Files.isDirectory(path)) {
        collectClasses(path, classes);
      } else if (Files.exists(path)) {
        try (FileSystem jar = FileSystems.newFileSystem(path)) {
          collectClasses(jar.getPath("/"), classes);
        }
      }
    }
    Digest digest = new Digest();
    classes.forEach((name, bytes) -> digest.add(name).add(bytes));
    return digest.toHex();
  }

  private static void collectClasses(Path root, Map<String, byte[]> classes) throws IOException {
    Path own = root.resolve("io/hmflow");
    for (Path file : Files.isDirectory(own) ? filesUnder(own, ".class") : List.<Path>of()) {
      classes.put(own.relativize(file).toString(), Files.readAllBytes(file));
    }
  }

  private static List<Path> filesUnder(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }
}
