package io.hmflow.analyzer.build;

/**
 * A source that the user named, itself or through a folder or a package.
 *
 * @param exposure whether unknown code uses its exports
 */
record Input(Source source, Exposure exposure) {

  /** When a module's exports are roots. */
  enum Exposure {
    /** A package's exposed module. */
    ALWAYS,
    /** A module that was simply given: it is a library only if no program is given with it. */
    WITHOUT_MAIN,
    /** A package's internal module. */
    NEVER
  }
}
