package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.summary.Digest;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.ModuleSummary.Role;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.core.Lists;
import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.lambda.LambdaReader;
import io.hmflow.syntax.lambda.Term;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a module, and how to read them. It is parsed only if that turns out to be needed.
 */
final class Source {
  static final String STUB_EXTENSION = ".hs-stub";
  static final List<String> HASKELL_EXTENSIONS = List.of(".hs", ".lhs", STUB_EXTENSION);
  static final String CALCULUS_EXTENSION = ".lam";

  private final String file;
  private final byte[] bytes;
  private final Role role;
  private final Settings settings;
  private @Nullable Parsed<ModuleSyntax> parsed;
  private @Nullable List<SourceFile> includes;
  private @Nullable String digest;
  private @Nullable String settingsDigest;

  Source(String file, byte[] bytes, Role role, Settings settings) {
    this.file = file;
    this.bytes = bytes;
    this.role = role;
    this.settings = settings;
  }

  static Source read(Path path, Settings settings, Options options) throws IOException {
    return of(path.toString(), SourceBytes.of(path, options), settings);
  }

  static Source of(String file, byte[] bytes, Settings settings) {
    return new Source(file, bytes, file.endsWith(STUB_EXTENSION) ? Role.STUB : Role.USER, settings);
  }

  String file() {
    return file;
  }

  Role role() {
    return role;
  }

  Settings settings() {
    return settings;
  }

  boolean isCalculus() {
    return file.endsWith(CALCULUS_EXTENSION);
  }

  Parsed<Term> calculus() {
    return LambdaReader.read(text());
  }

  synchronized Parsed<ModuleSyntax> haskell() {
    if (parsed == null) {
      parsed = HaskellReader.read(text(), settings.flags());
      includes = parsed.includes();
    }
    return parsed;
  }

  /** A tree with at least the name and the imports. Unless it is the whole, nothing keeps it. */
  Optional<ModuleSyntax> header() {
    return HaskellReader.readHeader(text(), settings.flags()).or(() -> haskell().tree());
  }

  int size() {
    return bytes.length;
  }

  /** Lets go of the syntax tree, so that a large build holds few of them at a time. */
  synchronized void forgetSyntax() {
    parsed = null;
  }

  synchronized List<SourceFile> includes() {
    if (includes == null) {
      includes = isCalculus() ? List.of() : haskell().includes();
    }
    return includes;
  }

  List<Problem> problems(List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      return List.of();
    }
    List<SourceFile> files = new ArrayList<>(includes());
    files.add(text());
    return diagnostics.stream().map(diagnostic -> Problems.of(diagnostic, files)).toList();
  }

  /** Of the bytes, and of the file's extension, which says how they are read. */
  synchronized String digest() {
    if (digest == null) {
      digest = new Digest().add(bytes).add(extension()).toHex();
    }
    return digest;
  }

  /** Include folders are left out: {@link #includesDigest} covers what was found in them. */
  synchronized String settingsDigest(String analyzerBuild) {
    if (settingsDigest == null) {
      settingsDigest =
          new Digest()
              .add(analyzerBuild)
              .addAll(settings.flags().extensions())
              .addAll(settings.flags().defines())
              .toHex();
    }
    return settingsDigest;
  }

  /** What the two digests are of, written out so that no key is the start of another. */
  byte[] key(String analyzerBuild) {
    StringBuilder heading = new StringBuilder();
    for (Collection<String> part :
        List.of(
            List.of(analyzerBuild, extension()),
            settings.flags().extensions(),
            settings.flags().defines())) {
      for (String item : part) {
        heading.append(item.length()).append(':').append(item);
      }
      heading.append('\n');
    }
    byte[] encoded =
        heading.append(bytes.length).append('\n').toString().getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(encoded.length + bytes.length).put(encoded).put(bytes).array();
  }

  private String extension() {
    return file.substring(file.lastIndexOf('.') + 1);
  }

  /** Whether the summary was made from the same bytes with the same flags. */
  boolean isOriginOf(ModuleSummary summary, String analyzerBuild) {
    return summary.provenance().sourceDigest().equals(digest())
        && summary.provenance().settingsDigest().equals(settingsDigest(analyzerBuild));
  }

  /** Of their texts, and of how their names sort, since an outline keeps that order. */
  String includesDigest() {
    if (includes().isEmpty()) {
      return "";
    }
    List<String> names = Lists.concat(List.of(file), Lists.map(includes(), SourceFile::name));
    return new Digest()
        .addAll(Lists.map(includes(), SourceFile::markedText))
        .add(Lists.sortedIndices(names, String::compareTo).toString())
        .toHex();
  }

  private SourceFile text() {
    return SourceFile.decode(file, bytes);
  }
}
