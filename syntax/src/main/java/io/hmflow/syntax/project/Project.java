package io.hmflow.syntax.project;

import java.util.ArrayList;
import java.util.List;

/**
 * A package, with its buildable components in the order written; hpack may leave it without a name.
 */
public record Project(String name, List<Component> components) {
  public Project {
    components = List.copyOf(components);
  }

  /** The package's own libraries that a component depends on, directly or not, nearest first. */
  public List<Component> librariesUsedBy(Component user) {
    List<Component> found = new ArrayList<>(List.of(user));
    for (int index = 0; index < found.size(); index++) {
      for (Component library : components) {
        if (library.kind() == Component.Kind.LIBRARY
            && found.get(index).dependencies().contains(library.name())
            && !found.contains(library)) {
          found.add(library);
        }
      }
    }
    return List.copyOf(found.subList(1, found.size()));
  }
}
