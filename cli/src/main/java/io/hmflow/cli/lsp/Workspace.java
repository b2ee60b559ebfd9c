package io.hmflow.cli.lsp;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;

/** The open files and their projects. A project lives while one of its files is open. */
final class Workspace {
  private final Settings settings;
  private final LibraryFiles library;
  private final Documents documents = new Documents();
  private final Set<Path> folders = new HashSet<>();
  private final SortedMap<Path, Scope> scopes = new TreeMap<>();
  private final Map<Scope, Project> projects = new LinkedHashMap<>();

  Workspace(Settings settings, LibraryFiles library) {
    this.settings = settings;
    this.library = library;
  }

  Documents documents() {
    return documents;
  }

  void changeFolders(List<String> added, List<String> removed) {
    removed.forEach(uri -> Documents.pathOf(uri).ifPresent(folders::remove));
    added.forEach(uri -> Documents.pathOf(uri).ifPresent(folders::add));
    rescan();
  }

  void open(TextDocumentItem item) {
    Documents.pathOf(item.getUri())
        .filter(file -> Documents.isSource(file) && !library.holds(file))
        .ifPresent(file -> documents.open(file, item));
    rescan();
  }

  void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    Documents.pathOf(uri).ifPresent(file -> documents.change(file, version, changes));
    // Imports can cross scopes, and finding that nothing has changed is cheap.
    projects.values().forEach(Project::invalidate);
  }

  void close(String uri) {
    Documents.pathOf(uri).ifPresent(documents::close);
    rescan();
  }

  /** Anything on disk may have changed, package descriptions too. */
  void rescan() {
    scopes.clear();
    documents.files().forEach(file -> scopes.put(file, Scope.of(file, folders)));
    projects.keySet().retainAll(scopes.values());
    scopes.values().forEach(scope -> projects.computeIfAbsent(scope, Project::new).invalidate());
  }

  /** Every project, up to date. */
  List<Project> projects() {
    return projects.keySet().stream().map(this::refreshed).toList();
  }

  /** The project of an open file, up to date. */
  Optional<Project> projectOf(Path file) {
    return Optional.ofNullable(scopes.get(file)).map(this::refreshed);
  }

  /** The best result about a file, which need not be open. */
  Optional<Snapshot> snapshotOf(Path file) {
    return projectOf(file).map(List::of).orElseGet(this::projects).stream()
        .flatMap(project -> project.snapshotOf(file).stream())
        .findFirst();
  }

  Optional<Cursor> cursorAt(String uri, Position position) {
    return Documents.pathOf(uri)
        .flatMap(
            file ->
                snapshotOf(file)
                    .flatMap(snapshot -> Cursor.at(snapshot, placesOf(snapshot), file, position)));
  }

  Places placesOf(Snapshot snapshot) {
    return new Places(snapshot.texts(), documents, library);
  }

  /** For locations in the texts as they are now. */
  Places currentPlaces() {
    return new Places(Map.of(), documents, library);
  }

  private Project refreshed(Scope scope) {
    Project project = Objects.requireNonNull(projects.get(scope));
    List<Path> openFiles =
        scopes.keySet().stream().filter(file -> scope.equals(scopes.get(file))).toList();
    project.refresh(openFiles, documents, settings);
    return project;
  }
}
