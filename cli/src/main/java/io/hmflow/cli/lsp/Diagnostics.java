package io.hmflow.cli.lsp;

import io.hmflow.api.Finding;
import io.hmflow.api.Problem;
import io.hmflow.api.Rule;
import io.hmflow.api.Step;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;

/** Tells the editor of errors and findings, and takes back those that are gone. */
final class Diagnostics {
  private static final String SOURCE = "hmflow";
  private static final Set<Rule> ABOUT_NEEDLESS_CODE =
      Set.of(Rule.DEAD_CODE, Rule.UNUSED_BINDING, Rule.UNREACHABLE_BRANCH);

  private final Workspace workspace;
  private Map<Path, Set<Diagnostic>> published = Map.of();

  Diagnostics(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Open files always hear, so that the editor knows which version was checked. */
  void publish(LanguageClient client) {
    Documents documents = workspace.documents();
    SortedMap<Path, Set<Diagnostic>> current = new TreeMap<>();
    published.keySet().forEach(file -> of(file, current));
    documents.files().forEach(file -> of(file, current));
    for (Project project : workspace.projects()) {
      addProblems(project, current);
      project.snapshots().forEach(snapshot -> addFindings(project, snapshot, current));
    }
    current.forEach(
        (file, diagnostics) -> {
          Optional<Integer> version = documents.versionOf(file);
          if (version.isPresent() || !diagnostics.equals(published.get(file))) {
            client.publishDiagnostics(
                new PublishDiagnosticsParams(
                    documents.uriOf(file), List.copyOf(diagnostics), version.orElse(null)));
          }
        });
    current.values().removeIf(Set::isEmpty);
    published = current;
  }

  private void addProblems(Project project, Map<Path, Set<Diagnostic>> into) {
    Places places = workspace.currentPlaces();
    for (Problem problem : project.problems()) {
      Optional<Path> file = problem.location().flatMap(places::pathOf);
      Range range =
          problem
              .location()
              .flatMap(places::whole)
              .map(org.eclipse.lsp4j.Location::getRange)
              .orElse(new Range(new Position(0, 0), new Position(0, 0)));
      String message =
          Stream.concat(Stream.of(problem.message()), problem.notes().stream())
              .collect(Collectors.joining("\n"));
      Diagnostic error =
          new Diagnostic(range, message, DiagnosticSeverity.Error, SOURCE, problem.code());
      // An error without a place is shown at the top of each of the project's open files.
      for (Path shownIn : file.map(Set::of).orElse(workspace.documents().files())) {
        if (speaksFor(project, shownIn)) {
          of(shownIn, into).add(error);
        }
      }
    }
  }

  private void addFindings(Project project, Snapshot snapshot, Map<Path, Set<Diagnostic>> into) {
    Places places = workspace.placesOf(snapshot);
    for (Finding finding : snapshot.findings()) {
      places
          .pathOf(finding.location())
          .filter(file -> project.snapshotOf(file).equals(Optional.of(snapshot)))
          .filter(file -> speaksFor(project, file) && places.survives(finding.location()))
          .ifPresent(file -> of(file, into).add(diagnosticOf(finding, places)));
    }
  }

  /** Several projects may import a file. If it is open, only its own has a say. */
  private boolean speaksFor(Project project, Path file) {
    return workspace.projectOf(file).orElse(project).equals(project);
  }

  private static Diagnostic diagnosticOf(Finding finding, Places places) {
    boolean isNeedless = ABOUT_NEEDLESS_CODE.contains(finding.rule());
    Diagnostic diagnostic =
        new Diagnostic(
            places.firstLine(finding.location()).orElseThrow().getRange(),
            finding.message(),
            finding.rule() == Rule.MATCH_FAILURE
                ? DiagnosticSeverity.Warning
                : DiagnosticSeverity.Information,
            SOURCE,
            finding.rule().id());
    diagnostic.setTags(isNeedless ? List.of(DiagnosticTag.Unnecessary) : List.of());
    List<DiagnosticRelatedInformation> steps = new ArrayList<>();
    for (Step step : finding.path()) {
      places
          .firstLine(step.location())
          .ifPresent(at -> steps.add(new DiagnosticRelatedInformation(at, step.description())));
    }
    diagnostic.setRelatedInformation(steps);
    return diagnostic;
  }

  private static Set<Diagnostic> of(Path file, Map<Path, Set<Diagnostic>> byFile) {
    return byFile.computeIfAbsent(file, unused -> new LinkedHashSet<>());
  }
}
