package io.hmflow.cli.lsp;

import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.api.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The analyses of one scope.
 *
 * <p>An error costs a module and all that import it. So beside the newest result, a project keeps
 * the last one that lost nothing, and answers from that wherever the newest knows no better.
 */
final class Project {
  private final Scope scope;
  private @Nullable Snapshot fullest;
  private @Nullable Snapshot newest;
  private List<Problem> problems = List.of();
  private boolean isCurrent;

  Project(Scope scope) {
    this.scope = scope;
  }

  void invalidate() {
    isCurrent = false;
  }

  /** Analyses again, if anything may have changed. */
  void refresh(List<Path> openFiles, Documents documents, Settings settings) {
    if (isCurrent) {
      return;
    }
    // Set first, so that a failure of the analyzer is met once, and not by every request.
    isCurrent = true;
    Options options = documents.addTo(settings.options()).withKeepGoing();
    List<Program> earlier = snapshots().stream().map(Snapshot::program).toList();
    Hmflow.reanalyze(scope.pathsWith(openFiles), options, earlier)
        .peekLeft(refusal -> problems = refusal)
        .peek(program -> accept(new Snapshot(program, settings.rules(), documents)));
  }

  /** The errors in the texts as they are now. */
  List<Problem> problems() {
    return problems;
  }

  /** The newest first. */
  List<Snapshot> snapshots() {
    return Stream.of(newest, fullest).filter(Objects::nonNull).distinct().toList();
  }

  /** The result that knows a file best. */
  Optional<Snapshot> snapshotOf(Path file) {
    if (newest == null || fullest == null) {
      return Optional.empty();
    }
    Optional<String> now = newest.contentOf(file);
    Optional<String> then = fullest.contentOf(file);
    return now.isPresent() && !now.equals(then)
        ? Optional.of(newest)
        : Optional.of(fullest).filter(unused -> then.isPresent());
  }

  private void accept(Snapshot snapshot) {
    problems = snapshot.program().skippedProblems();
    newest = snapshot;
    if (fullest == null
        || problems.isEmpty()
        || fullest.files().stream().filter(Files::exists).allMatch(snapshot.files()::contains)) {
      fullest = snapshot;
    }
  }
}
