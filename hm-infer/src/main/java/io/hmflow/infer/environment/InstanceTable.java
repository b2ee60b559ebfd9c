package io.hmflow.infer.environment;

import io.hmflow.core.Evidence;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.Overlap;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The instances in scope.
 *
 * <p>An instance lives in the module of its class, in that of the type at its head, or else in an
 * orphan module, which interfaces list. So a look-up reads a few interfaces, not those of all
 * transitive imports.
 */
public final class InstanceTable {
  /** Files the instances that no single type constructor identifies. */
  private static final Name NO_HEAD = new Name("", "");

  private final Environment environment;
  private final SortedSet<String> orphanModules;
  private final Set<String> loaded = new HashSet<>();
  private final Map<Name, Map<Name, List<Instance>>> byClassAndHead = new HashMap<>();
  private final Map<Name, Overlap> overlaps = new HashMap<>();
  private final Map<Name, Instance> own = new LinkedHashMap<>();

  /** A table for a module whose transitive imports include these orphan modules. */
  public InstanceTable(Environment environment, Set<String> importedOrphanModules) {
    this.environment = environment;
    this.orphanModules = new TreeSet<>(importedOrphanModules);
    orphanModules.forEach(this::load);
  }

  /** The instances that may match the constraint, now or once its unknowns are solved. */
  public List<Instance> candidates(OpenConstraint constraint) {
    load(constraint.className().module());
    List<OpenType> arguments = constraint.arguments();
    Optional<Name> head =
        arguments.size() == 1 ? OpenTypes.headOf(arguments.get(0)) : Optional.empty();
    head.ifPresent(name -> load(name.module()));
    Map<Name, List<Instance>> byHead =
        byClassAndHead.getOrDefault(constraint.className(), Map.of());
    List<Instance> general = byHead.getOrDefault(NO_HEAD, List.of());
    if (head.isPresent()) {
      return Lists.concat(byHead.getOrDefault(head.get(), List.of()), general);
    }
    // Without a head, the other instances matter only as rivals of a general one.
    List<Instance> all = new ArrayList<>();
    if (!general.isEmpty()) {
      byHead.values().forEach(all::addAll);
    }
    return all;
  }

  public Overlap overlap(Instance instance) {
    return overlaps.getOrDefault(instance.name(), Overlap.NONE);
  }

  /** The latest version of an instance of this module. */
  public Instance own(Name name) {
    return Objects.requireNonNull(own.get(name));
  }

  /** An instance for this module, as yet without evidence for its superclasses. */
  public Instance instanceOf(
      Name name, List<Rigid> variables, List<OpenConstraint> context, OpenConstraint head) {
    Freezer freezer = new Freezer();
    return new Instance(
        name,
        freezer.bindAll(variables),
        Lists.generate(
            context.size(), i -> new Evidence.Parameter(i, freezer.freeze(context.get(i)))),
        freezer.freeze(head),
        List.of(),
        Lists.map(
            environment.typeClass(head.className()).methods(),
            method -> environment.own(name.text() + "." + method.name().text())));
  }

  /** Adds an instance of this module, or replaces its earlier version. */
  public void declare(Instance instance, Overlap overlap) {
    Instance earlier = own.put(instance.name(), instance);
    List<Instance> shelf = shelfOf(instance);
    if (earlier == null) {
      shelf.add(instance);
    } else {
      shelf.replaceAll(other -> other.name().equals(instance.name()) ? instance : other);
    }
    if (!overlap.equals(Overlap.NONE)) {
      overlaps.put(instance.name(), overlap);
    }
    String module = environment.module();
    if (!instance.head().className().module().equals(module)
        && !headOf(instance).module().equals(module)) {
      orphanModules.add(module);
    }
  }

  public List<Instance> ownInstances() {
    return List.copyOf(own.values());
  }

  public SortedMap<String, Overlap> ownOverlaps() {
    SortedMap<String, Overlap> result = new TreeMap<>();
    overlaps.forEach(
        (name, overlap) -> {
          if (own.containsKey(name)) {
            result.put(name.text(), overlap);
          }
        });
    return Collections.unmodifiableSortedMap(result);
  }

  /** The orphan modules among this one and its transitive imports. */
  public List<String> orphanModules() {
    return List.copyOf(orphanModules);
  }

  private void load(String module) {
    if (loaded.add(module)) {
      environment.interfaceOf(module).ifPresent(this::file);
    }
  }

  private void file(ModuleInterface imported) {
    imported.declarations().instances().forEach(instance -> shelfOf(instance).add(instance));
    imported
        .overlaps()
        .forEach((name, overlap) -> overlaps.put(new Name(imported.name(), name), overlap));
  }

  private List<Instance> shelfOf(Instance instance) {
    return byClassAndHead
        .computeIfAbsent(instance.head().className(), name -> new LinkedHashMap<>())
        .computeIfAbsent(headOf(instance), name -> new ArrayList<>());
  }

  private static Name headOf(Instance instance) {
    List<Type> arguments = instance.head().arguments();
    return arguments.size() == 1 && arguments.get(0) instanceof Type.Constructed constructed
        ? constructed.name()
        : NO_HEAD;
  }
}
