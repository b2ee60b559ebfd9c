package io.hmflow.cli.lsp;

import com.google.gson.JsonPrimitive;
import io.hmflow.api.Binding;
import io.hmflow.api.Procedure;
import io.hmflow.api.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;

/**
 * The call hierarchy. An item's data is the URI of the file where the walk began, which chooses the
 * program: the library's functions belong to many.
 */
final class CallHierarchy {
  private final CallLinks links;
  private final Places places;
  private final String origin;

  private CallHierarchy(Snapshot snapshot, Places places, String origin) {
    this.links = snapshot.callLinks();
    this.places = places;
    this.origin = origin;
  }

  /** The functions that the cursor names or can stand for, or else the one that it is in. */
  static List<CallHierarchyItem> prepare(Cursor cursor, String uri) {
    CallHierarchy hierarchy = new CallHierarchy(cursor.snapshot(), cursor.places(), uri);
    List<Procedure> meant =
        cursor.subject().map(subject -> hierarchy.proceduresOf(subject, cursor)).orElse(List.of());
    return (meant.isEmpty() ? hierarchy.links.innermostAround(cursor).stream() : meant.stream())
        .distinct()
        .flatMap(procedure -> hierarchy.itemOf(procedure, Optional.empty()).stream())
        .toList();
  }

  /** The hierarchy that an item came from, as it is after any edits since. */
  static Optional<CallHierarchy> around(CallHierarchyItem item, Workspace workspace) {
    String origin =
        item.getData() instanceof JsonPrimitive data ? data.getAsString() : item.getUri();
    return Documents.pathOf(origin)
        .flatMap(workspace::snapshotOf)
        .map(snapshot -> new CallHierarchy(snapshot, workspace.placesOf(snapshot), origin));
  }

  List<CallHierarchyIncomingCall> incoming(CallHierarchyItem item) {
    List<CallHierarchyIncomingCall> calls = new ArrayList<>();
    for (CallLinks.Link link : procedureOf(item).map(links::to).orElse(List.of())) {
      itemOf(link.caller(), link.through())
          .ifPresent(caller -> calls.add(new CallHierarchyIncomingCall(caller, rangesOf(link))));
    }
    return calls;
  }

  List<CallHierarchyOutgoingCall> outgoing(CallHierarchyItem item) {
    List<CallHierarchyOutgoingCall> calls = new ArrayList<>();
    for (CallLinks.Link link : procedureOf(item).map(links::from).orElse(List.of())) {
      itemOf(link.target(), link.through())
          .ifPresent(target -> calls.add(new CallHierarchyOutgoingCall(target, rangesOf(link))));
    }
    return calls;
  }

  private List<Procedure> proceduresOf(Cursor.Subject subject, Cursor cursor) {
    if (subject instanceof Cursor.Use use) {
      return ofValues(Implementations.functionsOf(use.expression(), cursor));
    }
    if (subject instanceof Cursor.Field field) {
      return ofValues(field.selectors());
    }
    List<Binding> bindings =
        subject instanceof Cursor.Method method
            ? method.instances()
            : List.of(((Cursor.Definition) subject).binding());
    return bindings.stream()
        .flatMap(binding -> links.procedureOf(binding.name(), binding.location()).stream())
        .toList();
  }

  private List<Procedure> ofValues(List<Value> functions) {
    return functions.stream().flatMap(function -> links.procedureOf(function).stream()).toList();
  }

  /** The item may be older than some edits, so the nearest procedure of its name is taken. */
  private Optional<Procedure> procedureOf(CallHierarchyItem item) {
    Position asked = item.getRange().getStart();
    Map<Procedure, Position> starts = new LinkedHashMap<>();
    for (Procedure procedure : links.named(item.getName())) {
      procedure
          .location()
          .flatMap(places::whole)
          .filter(at -> Documents.pathOf(at.getUri()).equals(Documents.pathOf(item.getUri())))
          .ifPresent(at -> starts.put(procedure, at.getRange().getStart()));
    }
    Comparator<Position> nearness =
        Comparator.<Position>comparingInt(start -> Math.abs(start.getLine() - asked.getLine()))
            .thenComparingInt(start -> Math.abs(start.getCharacter() - asked.getCharacter()));
    return starts.entrySet().stream()
        .min(Map.Entry.comparingByValue(nearness))
        .map(Map.Entry::getKey);
  }

  private Optional<CallHierarchyItem> itemOf(Procedure procedure, Optional<String> through) {
    Optional<org.eclipse.lsp4j.Location> whole = procedure.location().flatMap(places::whole);
    Optional<org.eclipse.lsp4j.Location> name = procedure.location().flatMap(places::firstWord);
    if (whole.isEmpty() || name.isEmpty()) {
      return Optional.empty();
    }
    CallHierarchyItem item =
        new CallHierarchyItem(
            procedure.name(),
            SymbolKind.Function,
            whole.get().getUri(),
            whole.get().getRange(),
            name.get().getRange());
    item.setData(origin);
    if (through.isPresent()) {
      item.setDetail("through " + through.get());
    } else if (!procedure.isReachable()) {
      item.setDetail("dead code");
    }
    return Optional.of(item);
  }

  private List<Range> rangesOf(CallLinks.Link link) {
    return link.sites().stream()
        .flatMap(site -> places.firstLine(site).stream())
        .map(org.eclipse.lsp4j.Location::getRange)
        .distinct()
        .toList();
  }
}
