package io.hmflow.syntax.project;

import java.util.Optional;

/** What a description can say about a component, and the field that says it in each format. */
enum Setting {
  SOURCE_DIRECTORIES("hs-source-dirs", "source-dirs"),
  MAIN_FILE("main-is", "main"),
  EXPOSED_MODULES("exposed-modules", "exposed-modules"),
  OTHER_MODULES("other-modules", "other-modules"),
  DEPENDENCIES("build-depends", "dependencies"),
  LANGUAGE("default-language", "language"),
  EXTENSIONS("default-extensions", "default-extensions"),
  INCLUDE_DIRECTORIES("include-dirs", "include-dirs"),
  CPP_OPTIONS("cpp-options", "cpp-options"),
  GHC_OPTIONS("ghc-options", "ghc-options"),
  BUILDABLE("buildable", "buildable");

  private final String cabalField;
  private final String hpackField;

  Setting(String cabalField, String hpackField) {
    this.cabalField = cabalField;
    this.hpackField = hpackField;
  }

  static Optional<Setting> ofCabalField(String field) {
    String current =
        switch (field) {
          case "extensions" -> EXTENSIONS.cabalField;
          case "hs-source-dir" -> SOURCE_DIRECTORIES.cabalField;
          default -> field;
        };
    for (Setting setting : values()) {
      if (setting.cabalField.equals(current)) {
        return Optional.of(setting);
      }
    }
    return Optional.empty();
  }

  String hpackField() {
    return hpackField;
  }

  /** Whether its words are command-line flags, which may hold commas. */
  boolean holdsFlags() {
    return this == CPP_OPTIONS || this == GHC_OPTIONS;
  }
}
