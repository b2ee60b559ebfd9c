package io.hmflow.api;

/**
 * A binding that the user wrote.
 *
 * @param name such as {@code Main.f}, {@code Main.f.go} or {@code Main.Show[Coin].showsPrec}
 * @param kind where it stands
 * @param type with synonyms expanded and names unqualified
 * @param location its equations
 * @param isReachable whether a root can reach it; for a local one, the binding around it
 */
public record Binding(String name, Kind kind, String type, Location location, boolean isReachable) {

  /** Where a binding stands. */
  public enum Kind {
    /** At the top of a module. */
    TOP,
    /** In a {@code let} or {@code where}. */
    LOCAL,
    /** In an instance, or as a class's default. */
    METHOD
  }
}
