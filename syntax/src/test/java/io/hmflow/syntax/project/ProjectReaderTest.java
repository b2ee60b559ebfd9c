package io.hmflow.syntax.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.syntax.Damage;
import io.hmflow.syntax.Options;
import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both formats of package description. */
class ProjectReaderTest {
  private static final String CABAL =
      """
      cabal-version: 2.4
      Name:          shop
      description:   Sells things.
        library: this line is prose.

      common shared
        default-language: Haskell2010
        default-extensions: LambdaCase,
                            -- a comment
                            NoImplicitPrelude
      library
        import: shared
        hs-source-dirs: src "more src"
        exposed-modules:
            Shop
          , Shop.Cart
        other-modules: Shop.Internal
        build-depends: base >=4 && <5, core
        include-dirs: include
        if flag(Fast)
          cpp-options: -DFAST
        elif os(linux) -- the usual case
          cpp-options: -DPAIR(a,b)=a
        else
          cpp-options: -DOTHER

      library core
        hs-source-dirs: core

      Executable till {
        main-is: Till.hs
        ghc-options: -Wall -XCPP -main-is Till.start
        build-depends: shop==1.*
      }

      benchmark never
        buildable: False

      flag fast
        default: False
      """;

  private static final String HPACK =
      """
      ---
      name: shop  # a comment
      description: |
        Sells things: "many.
      synopsis: A shop
        on two lines
      _shared: &shared
        ghc-options: -Wall -XCPP
      authors: !include authors.yaml
      default-extensions: [LambdaCase,
        'BangPatterns']
      dependencies:
      - base >= 4 && < 5
      - name: text
        version: 1.2
      flags:
        fast: {manual: true, default: false}
      library:
        source-dirs: src
        when:
          - condition: "!flag(fast)"
            cpp-options: -DSLOW
          - condition: os(windows)
            then:
              source-dirs: windows
            else:
              source-dirs: posix
      executables:
        till:
          <<: *shared
          main: Shop.Till.start
          language: GHC2021
          dependencies:
            shop: '>= 1'
      tests:
        spec:
          main: Spec.hs
      """;

  @Test
  void aCabalLibrary() {
    Component library = read("shop.cabal", CABAL).components().get(0);

    assertThat(library.name()).isEqualTo("shop");
    assertThat(library.sourceDirectories())
        .containsExactly(Path.of("p/src"), Path.of("p/more src"));
    assertThat(library.exposedModules().orElseThrow())
        .extracting(Word::text)
        .containsExactly("Shop", "Shop.Cart");
    assertThat(library.otherModules())
        .containsExactly(new Word(new Span("p/shop.cabal", 17, 18, 17, 31), "Shop.Internal"));
    assertThat(library.options())
        .isEqualTo(
            new Options(
                List.of("Haskell2010", "LambdaCase", "NoImplicitPrelude"),
                List.of(Path.of("p/include"), Path.of("p")),
                List.of("PAIR(a,b)=a")));
  }

  @Test
  void aCabalExecutable() {
    Project project = read("shop.cabal", CABAL);
    Component till = project.components().get(2);

    assertThat(project.components())
        .extracting(Component::name)
        .containsExactly("shop", "core", "till");
    assertThat(till.sourceDirectories()).containsExactly(Path.of("p"));
    assertThat(till.mainFile().map(Word::text)).contains("Till.hs");
    assertThat(till.entryPoint()).isEqualTo("Till.start");
    assertThat(till.options().extensions()).containsExactly("Haskell98", "CPP");
    assertThat(project.librariesUsedBy(till))
        .extracting(Component::name)
        .containsExactly("shop", "core");
  }

  @Test
  void anHpackLibrary() {
    Component library = read("package.yaml", HPACK).components().get(0);

    assertThat(library.sourceDirectories()).containsExactly(Path.of("p/src"), Path.of("p/posix"));
    assertThat(library.exposedModules()).isEmpty();
    assertThat(library.dependencies()).containsExactly("base", "text");
    assertThat(library.options().extensions())
        .containsExactly("Haskell2010", "LambdaCase", "BangPatterns");
    assertThat(library.options().defines()).containsExactly("SLOW");
  }

  @Test
  void hpackPrograms() {
    Project project = read("package.yaml", HPACK);
    Component till = project.components().get(1);
    Component spec = project.components().get(2);

    assertThat(till.mainFile().map(Word::text)).contains("Shop/Till.hs");
    assertThat(till.entryPoint()).isEqualTo("Shop.Till.start");
    assertThat(till.options().extensions())
        .containsExactly("GHC2021", "LambdaCase", "BangPatterns", "CPP");
    assertThat(project.librariesUsedBy(till)).extracting(Component::name).containsExactly("shop");
    assertThat(spec.kind()).isEqualTo(Component.Kind.TEST_SUITE);
    assertThat(spec.entryPoint()).isEqualTo("Main.main");
  }

  @ParameterizedTest
  @CsvSource({
    "impl(ghc), true",
    "impl(ghcjs), false",
    "impl(ghc >= 8.0 && < 9.2), true",
    "impl(ghc>9.0.2), false",
    "impl(ghc == 9.0.*), true",
    "impl(ghc == 9.0), false",
    "impl(ghc ^>= 9.0.1), true",
    "impl(ghc ^>= 8.10), false",
    "!os(Windows) && (arch(i386) || True), true",
    "true || true && false, true"
  })
  void conditions(String condition, boolean holds) {
    assertThat(BuildCondition.holds(new Word(new Span("a", 1, 1, 1, 1), condition), Map.of()))
        .isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.cabal      | library                                 | 1:1 the package has no 'name' field
      a.cabal      | name: a;library;  import: none          | 3:11 there is no common stanza 'none' before this line
      a.cabal      | name: a;library;  if flag(x)            | 3:6 the flag 'x' is not declared
      a.cabal      | name: a;library;  if os(                | 3:6 cannot read the condition 'os('
      a.cabal      | name: a;library;  hs-source-dirs src    | 3:3 expected ':' after the field 'hs-source-dirs'
      a.cabal      | name: a;library;  extensions: Nope      | 3:15 unknown language extension 'Nope'
      a.cabal      | name: a;executable b                    | 2:1 the executable 'b' has no 'main-is' field
      package.yaml | name: a;  library: b                    | 2:3 this field is indented further than the one before it
      package.yaml | name: "a                                | 1:7 this string has no closing quote
      package.yaml | library:;\tmain: a                      | 2:1 YAML is indented with spaces, not tabs
      package.yaml | library: [a                             | 1:12 expected ']'
      package.yaml | library: *a                             | 1:10 this alias has no anchor before it
      package.yaml | library: src                            | 1:10 expected fields here
      package.yaml | library: !include a.yaml                | 1:10 hmflow does not follow YAML tags such as !include
      package.yaml | defaults: a/b@c;library: {}             | 1:11 hmflow does not follow hpack's 'defaults'
      """)
  void errors(String name, String lines, String expected) {
    assertThat(ProjectReader.read(SourceFile.of(name, lines.replace(';', '\n'))).diagnostics())
        .extracting(error -> error.span().line() + ":" + error.span().col() + " " + error.message())
        .containsExactly(expected);
  }

  @Test
  void aCabalFileIsPreferredToTheYamlThatItCameFrom(@TempDir Path directory) throws IOException {
    assertThat(ProjectReader.find(directory)).isEmpty();
    Path hpack = Files.createFile(directory.resolve("package.yaml"));
    assertThat(ProjectReader.find(directory)).containsExactly(hpack);
    Path cabal = Files.createFile(directory.resolve("shop.cabal"));
    assertThat(ProjectReader.find(directory)).containsExactly(cabal);
  }

  @Property(tries = 1000, seed = "1")
  void aDamagedDescriptionGivesAProjectOrAnError(@ForAll Random random, @ForAll boolean isCabal) {
    String original = isCabal ? CABAL : HPACK;
    String text = Damage.apply(Damage.apply(original, HPACK, random), CABAL, random);

    Parsed<Project> parsed =
        ProjectReader.read(SourceFile.of(isCabal ? "a.cabal" : "package.yaml", text));

    assertThat(parsed.tree().isPresent()).isEqualTo(parsed.diagnostics().isEmpty());
  }

  private static Project read(String name, String text) {
    Parsed<Project> parsed = ProjectReader.read(SourceFile.of("p/" + name, text));
    assertThat(parsed.diagnostics()).isEmpty();
    return parsed.tree().orElseThrow();
  }
}
