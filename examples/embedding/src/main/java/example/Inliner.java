package example;

import io.hmflow.api.Call;
import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.api.Program;
import io.hmflow.api.Summary;
import io.hmflow.api.Value;
import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.List;

/**
 * Uses hmflow as a compiler would, a module at a time, to learn which indirect calls it can inline.
 * After {@code mvn install} in hmflow's root, run {@code mvn -q compile exec:java} here.
 */
public final class Inliner {
  private static final String TWICE =
      """
      module Twice where
      twice f x = f (f x)
      choose flag f g = if flag then f 0 else g 0
      """;
  private static final String MAIN =
      """
      import Twice
      inc n = n + 1
      dec n = n - 1
      main = print (twice inc 0, choose True inc dec, choose False dec dec)
      """;

  private Inliner() {}

  /** The one argument is a folder for summaries. */
  public static void main(String[] arguments) {
    Options options = Options.defaults();
    Path file = Path.of(arguments[0], "Twice.summary");

    // Compiling the library leaves a summary, and its source is not needed again.
    orFail(orFail(Hmflow.analyzeModule("Twice.hs", TWICE, List.of(), options)).save(file));

    Summary twice = orFail(Hmflow.load(file));
    Summary main = orFail(Hmflow.analyzeModule("Main.hs", MAIN, List.of(twice), options));
    Program program = orFail(Hmflow.link(List.of(twice, main), options));

    for (Call call : program.calls()) {
      if (call.kind() == Call.Kind.INDIRECT) {
        String verdict = call.hasSingleTarget() ? "inline" : "dispatch";
        List<String> targets = call.targets().stream().map(Value::name).toList();
        System.out.println(call.location() + " " + verdict + " " + targets);
      }
    }
  }

  private static <T> T orFail(Either<List<Problem>, T> result) {
    return result.getOrElseThrow(problems -> new IllegalStateException(problems.toString()));
  }
}
