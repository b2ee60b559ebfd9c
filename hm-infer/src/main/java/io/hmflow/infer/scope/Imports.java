package io.hmflow.infer.scope;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.support.Spelling;
import io.hmflow.syntax.tree.Entity;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Works out what the import declarations of a module bring into scope. */
public final class Imports {
  private final Reporter reporter;
  private final List<Namespace> namespaces = new ArrayList<>();
  private final Set<String> orphanModules = new TreeSet<>();
  private boolean isComplete = true;

  public Imports(List<Import> imports, Environment environment, Reporter reporter) {
    this.reporter = reporter;
    for (Import declaration : imports) {
      Optional<ModuleInterface> found = environment.interfaceOf(declaration.module().text());
      if (found.isEmpty() || found.get().hasErrors()) {
        reporter.failSilently();
      }
      found.ifPresent(imported -> orphanModules.addAll(imported.orphanModules()));
      isComplete &= found.isPresent() && found.get().isComplete();
      namespaces.add(namespace(declaration, found));
    }
  }

  /** The orphan modules among all transitive imports. */
  public Set<String> orphanModules() {
    return orphanModules;
  }

  /** False if an import is missing, or may have lost names or instances to an error. */
  public boolean isComplete() {
    return isComplete;
  }

  List<Namespace> namespaces() {
    return namespaces;
  }

  private Namespace namespace(Import declaration, Optional<ModuleInterface> found) {
    boolean isWhole = found.isPresent() && found.get().isComplete();
    Set<String> excused = new HashSet<>();
    boolean isOpenEnded =
        declaration.hiding()
            || declaration
                .entities()
                .map(list -> Lists.any(list, Imports::hasAllMembers))
                .orElse(true);
    Namespace all =
        namespaceOf(declaration, name -> excused.contains(name) || (!isWhole && isOpenEnded));
    found.ifPresent(
        imported -> {
          imported.exportedValues().forEach(value -> all.values().put(value.name().text(), value));
          imported.exportedTypes().forEach(type -> all.types().put(type.text(), type));
        });
    if (declaration.entities().isEmpty()) {
      return all;
    }
    Namespace listed = namespaceOf(declaration, all.mayLack());
    for (Entity entity : declaration.entities().get()) {
      for (Identifier absent : select(entity, all, listed)) {
        // Hiding a name that is not there does no harm.
        if (!declaration.hiding() && excused.add(absent.text()) && isWhole) {
          reportAbsent(declaration, absent, all);
        }
      }
    }
    return declaration.hiding() ? hide(all, listed, declaration.entities().get()) : listed;
  }

  private static boolean hasAllMembers(Entity entity) {
    return entity instanceof Entity.TypeOrClass type && type.allMembers();
  }

  private static Namespace namespaceOf(Import declaration, Predicate<String> mayLack) {
    String qualifier = declaration.alias().orElse(declaration.module()).text();
    return new Namespace(
        qualifier, declaration.qualified(), new HashMap<>(), new HashMap<>(), mayLack);
  }

  /** Copies what the entity names, and gives the names that are not there. */
  private static List<Identifier> select(Entity entity, Namespace all, Namespace selected) {
    String text = entity.name().text();
    if (!(entity instanceof Entity.TypeOrClass listed)) {
      ExportedValue value = all.values().get(text);
      if (value == null) {
        return List.of(entity.name());
      }
      selected.values().put(text, value);
      return List.of();
    }
    Name type = all.types().get(text);
    if (type == null) {
      return Lists.concat(List.of(entity.name()), listed.members());
    }
    selected.types().put(text, type);
    List<ExportedValue> members =
        Lists.filter(all.values().values(), value -> value.parent().equals(Optional.of(type)));
    Set<String> wanted = new HashSet<>(Lists.map(listed.members(), Identifier::text));
    for (ExportedValue member : members) {
      if (wanted.remove(member.name().text()) || listed.allMembers()) {
        selected.values().put(member.name().text(), member);
      }
    }
    return Lists.filter(
        listed.members(),
        member -> wanted.contains(member.text()) && WiredIn.boxOf(member.text()).isEmpty());
  }

  private static Namespace hide(Namespace all, Namespace hidden, List<Entity> entities) {
    all.values().keySet().removeAll(hidden.values().keySet());
    all.types().keySet().removeAll(hidden.types().keySet());
    for (Entity entity : entities) {
      if (entity instanceof Entity.TypeOrClass bare
          && !bare.allMembers()
          && bare.members().isEmpty()) {
        all.values().computeIfPresent(bare.name().text(), (name, constructor) -> null);
      }
    }
    return all;
  }

  private void reportAbsent(Import declaration, Identifier absent, Namespace all) {
    ExportedValue member = all.values().get(absent.text());
    String[] notes =
        member != null && member.parent().isPresent()
            ? new String[] {
              "import it as " + quote(member.parent().get().text() + "(" + absent.text() + ")")
            }
            : Spelling.hint(
                absent.text(),
                Lists.concat(
                    List.copyOf(all.values().keySet()), List.copyOf(all.types().keySet())));
    reporter.report(
        absent.span(),
        "bad-import",
        "the module "
            + quote(declaration.module())
            + " does not export "
            + quote(absent)
            + (member == null ? "" : " in this way"),
        notes);
  }
}
