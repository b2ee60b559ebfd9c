package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SummaryFile;
import io.hmflow.analyzer.summary.SummaryFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Haskell library on the class path: its sources, and the summaries made when it was built. */
public final class BundledLibrary {
  static final String RESOURCES = "io/hmflow/library/";
  static final String BUILD_RESOURCE = "analyzer-build";

  private static final String SHOWN_FOLDER = "<library>/";

  private final Map<String, Optional<ModuleSummary>> summaries = new HashMap<>();
  private @Nullable String analyzerBuild;

  public BundledLibrary() {}

  BundledLibrary(String analyzerBuild) {
    this.analyzerBuild = analyzerBuild;
  }

  public synchronized Optional<ModuleSummary> summary(String module) {
    return summaries.computeIfAbsent(
        module,
        unused ->
            resource(module + SummaryFile.EXTENSION)
                .map(bytes -> SummaryFormat.INTERNAL.decode(bytes, file -> file)));
  }

  Optional<Source> source(String module) {
    String file = module.replace('.', '/') + ".hs";
    return resource(file)
        .map(
            bytes ->
                new Source(SHOWN_FOLDER + file, bytes, ModuleSummary.Role.LIBRARY, Settings.PLAIN));
  }

  /** The text of a module, by the name that reports give its file. */
  public static Optional<String> textOf(String file) {
    return file.startsWith(SHOWN_FOLDER) && file.endsWith(".hs")
        ? resource(file.substring(SHOWN_FOLDER.length()))
            .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
        : Optional.empty();
  }

  /** A digest of the analyzer's code, so that no cache outlives a change to it. */
  synchronized String analyzerBuild() {
    if (analyzerBuild == null) {
      analyzerBuild =
          resource(BUILD_RESOURCE)
              .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
              .orElse("");
    }
    return analyzerBuild;
  }

  private static Optional<byte[]> resource(String name) {
    try (InputStream in = open(RESOURCES + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot read the bundled " + name, failure);
    }
  }

  /** Looks beside this class first, since the usual search starts with all of the JDK's modules. */
  private static @Nullable InputStream open(String path) throws IOException {
    InputStream near = BundledLibrary.class.getModule().getResourceAsStream(path);
    return near != null ? near : BundledLibrary.class.getResourceAsStream("/" + path);
  }
}
