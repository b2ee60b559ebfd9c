package io.hmflow.cli.html;

import io.hmflow.api.Binding;
import io.hmflow.api.Location;
import io.hmflow.api.Procedure;
import io.hmflow.api.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * One table for all that the viewer can name. The API shows a function as a binding, as a value and
 * as a vertex of the call graph; here the three are one row.
 */
final class Symbols {
  /**
   * A row.
   *
   * @param kind a {@link Binding.Kind} or else a {@link Value.Kind}
   * @param type empty unless it is a binding
   * @param location absent in the library, where all that share a name are one row
   */
  record Symbol(String name, String kind, String type, Optional<Location> location) {}

  private final Numbering<Symbol> rows = new Numbering<>();
  private final Map<String, TreeMap<Location, Binding>> bindingsByName = new HashMap<>();
  private final Map<String, Value.Kind> libraryKinds = new HashMap<>();
  private final Map<Value, Integer> ofValue = new HashMap<>();

  Symbols(List<Binding> bindings) {
    for (Binding binding : bindings) {
      bindingsByName
          .computeIfAbsent(binding.name(), unused -> new TreeMap<>())
          .put(startOf(binding.location()), binding);
      of(binding);
    }
  }

  int of(Binding binding) {
    return rows.of(
        new Symbol(
            binding.name(),
            binding.kind().name(),
            binding.type(),
            Optional.of(binding.location())));
  }

  int of(Value value) {
    return ofValue.computeIfAbsent(
        value, unused -> find(value.name(), value.kind(), value.location(), value.isLibrary()));
  }

  int of(Procedure procedure) {
    return find(procedure.name(), Value.Kind.FUNCTION, procedure.location(), procedure.isLibrary());
  }

  Set<Symbol> rows() {
    return rows.items();
  }

  private int find(String name, Value.Kind kind, Optional<Location> location, boolean isLibrary) {
    if (isLibrary || location.isEmpty()) {
      Value.Kind first = libraryKinds.computeIfAbsent(name, unused -> kind);
      return rows.of(new Symbol(name, first.name(), "", Optional.empty()));
    }
    return bindingAround(name, location.get())
        .map(this::of)
        .orElseGet(() -> rows.of(new Symbol(name, kind.name(), "", location)));
  }

  private Optional<Binding> bindingAround(String name, Location place) {
    return Optional.ofNullable(bindingsByName.get(name))
        .map(namesakes -> namesakes.floorEntry(startOf(place)))
        .map(Map.Entry::getValue)
        .filter(binding -> binding.location().contains(place.file(), place.line(), place.col()));
  }

  private static Location startOf(Location place) {
    return new Location(place.file(), place.line(), place.col(), place.line(), place.col());
  }
}
