package io.hmflow.syntax.preprocess;

import io.hmflow.syntax.Options;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The C preprocessor in the traditional mode in which GHC runs it. */
final class CPreprocessor {
  private static final int MAXIMUM_INCLUDE_DEPTH = 64;

  /** What opening a file counts for, so that the budget also bounds the includes of empty files. */
  private static final int INCLUDE_COST = 1_000;

  private final Budget budget = new Budget();
  private final MacroExpander macros = new MacroExpander(budget);
  private final MappedText.Builder output = new MappedText.Builder();
  private final Map<Path, SourceFile> loaded = new HashMap<>();
  private final List<Path> includeDirectories;
  private final List<SourceFile> included;
  private int includeDepth;

  private CPreprocessor(List<Path> includeDirectories, List<SourceFile> included) {
    this.includeDirectories = includeDirectories;
    this.included = included;
  }

  /** Preprocesses {@code code}, which is aligned with the file, adding to {@code included}. */
  static MappedText run(SourceFile file, String code, Options options, List<SourceFile> included) {
    CPreprocessor preprocessor = new CPreprocessor(options.includeDirectories(), included);
    preprocessor.defineAll(PredefinedMacros.all());
    try {
      for (String flag : options.defines()) {
        preprocessor.macros.define(Macro.parseFlag(flag));
      }
    } catch (PreprocessorException error) {
      throw error.at(file.span(0, 0));
    }
    preprocessor.process(file, code);
    return preprocessor.output.build();
  }

  private void defineAll(List<Macro> definitions) {
    for (Macro macro : definitions) {
      macros.define(macro);
    }
  }

  private void process(SourceFile file, String code) {
    Conditionals conditionals = new Conditionals();
    int start = 0;
    while (start < code.length()) {
      int end = Scanning.lineEnd(code, start);
      try {
        if (Directive.startsAt(code, start)) {
          Directive directive = Directive.read(code, start);
          obey(directive, file, file.span(start, end), conditionals);
          end = directive.end();
        } else if (conditionals.isTaking()) {
          end = emitLine(file, code, start);
        }
      } catch (PreprocessorException error) {
        throw error.at(file.span(start, end));
      }
      start = end + 1;
    }
    conditionals.requireAllEnded();
    output.replace(file, code.length(), code.length(), "\n");
  }

  private int emitLine(SourceFile file, String code, int start) {
    MacroExpander.Line line = macros.expandLine(code, start);
    int copied = start;
    for (MacroExpander.Replacement replacement : line.replacements()) {
      output.copy(file, code, copied, replacement.start());
      output.replace(file, replacement.start(), replacement.end(), replacement.text());
      copied = replacement.end();
    }
    output.copy(file, code, copied, Math.min(line.end() + 1, code.length()));
    return line.end();
  }

  private void obey(Directive directive, SourceFile file, Span span, Conditionals conditionals) {
    String argument = directive.argument();
    switch (directive.name()) {
      case "if" -> conditionals.begin(span, () -> Condition.holds(argument, macros));
      case "ifdef" -> conditionals.begin(span, () -> macros.isDefined(macroName(directive)));
      case "ifndef" -> conditionals.begin(span, () -> !macros.isDefined(macroName(directive)));
      case "elif" -> conditionals.branch("elif", () -> Condition.holds(argument, macros));
      case "else" -> conditionals.branch("else", () -> true);
      case "endif" -> conditionals.end();
      default -> {
        if (conditionals.isTaking()) {
          perform(directive, file);
        }
      }
    }
  }

  private void perform(Directive directive, SourceFile file) {
    switch (directive.name()) {
      case "define" -> macros.define(Macro.parse(directive.argument()));
      case "undef" -> macros.undefine(macroName(directive));
      case "include" -> include(headerName(directive.argument()), file);
      case "error" -> throw new PreprocessorException("#error " + directive.argument());
      default -> {
        // #line, #pragma and #warning do not change the program.
      }
    }
  }

  private static String macroName(Directive directive) {
    int end = Scanning.wordEnd(directive.argument(), 0);
    if (end == 0) {
      throw new PreprocessorException("#" + directive.name() + " needs the name of a macro");
    }
    return directive.argument().substring(0, end);
  }

  private String headerName(String argument) {
    String quoted = argument.startsWith("<") ? argument : macros.expand(argument);
    int close = quoted.indexOf(quoted.startsWith("<") ? '>' : '"', 1);
    if (close < 0 || (quoted.charAt(0) != '<' && quoted.charAt(0) != '"')) {
      throw new PreprocessorException("#include needs a \"file\" or a <file>");
    }
    return quoted.substring(1, close);
  }

  private void include(String name, SourceFile from) {
    Optional<SourceFile> header = load(name, from);
    if (header.isEmpty()) {
      defineAll(
          PredefinedMacros.ofHeader(name)
              .orElseThrow(
                  () ->
                      new PreprocessorException(
                          "cannot find the included file " + name + "; name its folder with -I")));
      return;
    }
    if (++includeDepth > MAXIMUM_INCLUDE_DEPTH) {
      throw new PreprocessorException(
          "includes are nested deeper than the limit of " + MAXIMUM_INCLUDE_DEPTH);
    }
    process(header.get(), header.get().markedText());
    includeDepth--;
  }

  private Optional<SourceFile> load(String name, SourceFile from) {
    try {
      List<Path> candidates = new ArrayList<>();
      candidates.add(Path.of(from.name()).resolveSibling(name));
      for (Path directory : includeDirectories) {
        candidates.add(directory.resolve(name));
      }
      for (Path candidate : candidates) {
        if (Files.isRegularFile(candidate)) {
          budget.spend(INCLUDE_COST + Files.size(candidate));
          return Optional.of(readOnce(candidate));
        }
      }
      return Optional.empty();
    } catch (IOException | InvalidPathException error) {
      throw new PreprocessorException(
          "cannot read the included file " + name + ": " + error.getMessage());
    }
  }

  private SourceFile readOnce(Path path) throws IOException {
    Path normalized = path.normalize();
    SourceFile file = loaded.get(normalized);
    if (file == null) {
      file = SourceFile.decode(normalized.toString(), SourceFile.bytesOf(path));
      loaded.put(normalized, file);
      included.add(file);
    }
    return file;
  }
}
