package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.Piece;
import io.hmflow.syntax.Span;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Checks that the parts of a summary fit each other. A checksum finds accidents; this is for a file
 * that came from elsewhere, so that no later phase has to doubt an index or a name in it.
 */
public final class Consistency {
  private final ModuleSummary summary;
  private final SourceMap map;
  private final Set<Name> bindings;

  private Consistency(ModuleSummary summary) {
    this.summary = summary;
    this.map = summary.sourceMap();
    this.bindings = new HashSet<>(summary.bindings());
  }

  /**
   * Decodes all of a summary, and gives it back.
   *
   * @throws BadSummaryException if it contradicts itself
   */
  public static ModuleSummary checked(ModuleSummary summary) {
    Consistency consistency = new Consistency(summary);
    consistency.checkModuleNames();
    consistency.checkBindings();
    consistency.checkSourceMap();
    consistency.checkSourceFacts();
    // This vouches for all that type inference will take on trust.
    require(
        Fingerprints.ofModule(summary).equals(summary.fingerprint()),
        "its interface does not have its fingerprint");
    return summary;
  }

  /**
   * Checks that each binding that a module uses exists, with as many positions as it was used with.
   *
   * @throws BadSummaryException if one does not
   */
  public static void checkUses(ModuleSummary user, Map<String, ModuleSummary> modules) {
    for (Name binding : user.bindings()) {
      for (Piece.Use use : user.piece(binding).uses()) {
        ModuleSummary home = modules.get(use.binding().module());
        if (home == null
            || Collections.binarySearch(home.bindings(), use.binding()) < 0
            || home.piece(use.binding()).ports().inputs().size()
                != use.instantiation().nodes().size()) {
          throw new BadSummaryException(
              "the summary of " + user.name() + " was made against another " + use.binding());
        }
      }
    }
  }

  private void checkModuleNames() {
    require(summary.name().equals(summary.moduleInterface().name()), "it has two names");
    Set<String> dependencies = summary.provenance().dependencies().keySet();
    require(dependencies.containsAll(summary.imports()), "an import has no fingerprint");
    for (String module : dependencies) {
      // It becomes a part of a path.
      require(
          module.chars().noneMatch(each -> each == '/' || each == '\\' || each < ' '),
          "a module's name is not a name");
    }
  }

  private void checkBindings() {
    Name previous = null;
    for (Name binding : summary.bindings()) {
      require(previous == null || previous.compareTo(binding) < 0, "its bindings are not sorted");
      Piece piece = summary.piece(binding);
      require(
          piece.name().equals(binding) && binding.module().equals(summary.name()),
          "a binding has two names");
      new PieceConsistency(piece, map).check();
      previous = binding;
    }
    summary.foreignExports().forEach(this::checkOwn);
  }

  private void checkSourceMap() {
    for (SourceMap.LabelInfo label : map.labels()) {
      checkPlace(label.span(), label.owner());
    }
    for (SourceMap.CallInfo call : map.calls()) {
      checkPlace(call.span(), call.owner());
      checkSpan(call.callee());
    }
    for (SourceMap.PointInfo point : map.points()) {
      checkPlace(point.span(), point.owner());
    }
    for (SourceMap.BindingInfo binding : map.bindings()) {
      checkPlace(binding.span(), binding.owner());
    }
  }

  private void checkSourceFacts() {
    SourceFacts facts = summary.sourceFacts();
    facts.unreadVariables().forEach(variable -> checkPlace(variable.place(), variable.owner()));
    for (int call : facts.loopCalls()) {
      require(call >= 0 && call < map.calls().size(), "a loop has a call that does not exist");
    }
  }

  private void checkPlace(Span span, Name owner) {
    checkSpan(span);
    checkOwn(owner);
  }

  private void checkOwn(Name binding) {
    require(bindings.contains(binding), "it mentions a binding that it lacks");
  }

  static void checkSpan(Span span) {
    require(
        span.line() > 0 && span.col() > 0 && span.endLine() >= span.line() && span.endCol() > 0,
        "a place is outside its file");
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw BadSummaryException.malformed(otherwise);
    }
  }
}
