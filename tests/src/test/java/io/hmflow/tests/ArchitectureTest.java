package io.hmflow.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.hmflow.syntax.lambda.CalculusLexer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to {@code docs/architecture.md}. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.hmflow");

  @Test
  void eachPartUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("syntax")
        .definedBy("io.hmflow.syntax..")
        .layer("core")
        .definedBy("io.hmflow.core..")
        .layer("infer")
        .definedBy("io.hmflow.infer..")
        .layer("solver")
        .definedBy("io.hmflow.solver..")
        .layer("flow")
        .definedBy("io.hmflow.flow..")
        .layer("analyzer")
        .definedBy("io.hmflow.analyzer..", "io.hmflow.api")
        .layer("baselines")
        .definedBy("io.hmflow.baselines..")
        .layer("cli")
        .definedBy("io.hmflow.cli..")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("syntax")
        .mayNotAccessAnyLayer()
        .whereLayer("solver")
        .mayNotAccessAnyLayer()
        .whereLayer("core")
        .mayOnlyAccessLayers("syntax")
        .whereLayer("infer")
        .mayOnlyAccessLayers("syntax", "core")
        .whereLayer("flow")
        .mayOnlyAccessLayers("syntax", "core", "solver")
        .whereLayer("baselines")
        .mayOnlyAccessLayers("syntax", "core")
        .whereLayer("analyzer")
        .mayOnlyAccessLayers("syntax", "core", "infer", "solver", "flow")
        .whereLayer("cli")
        .mayOnlyAccessLayers("syntax", "core", "analyzer", "baselines")
        .check(PRODUCT);
  }

  @Test
  void analysesNeverSeeASyntaxTree() {
    noClasses()
        .that()
        .resideInAnyPackage("io.hmflow.core..", "io.hmflow.flow..", "io.hmflow.baselines..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.hmflow.syntax.*..")
        .check(PRODUCT);
  }

  @Test
  void theLinkerSeesPiecesAndNoTypes() {
    noClasses()
        .that()
        .resideInAPackage("io.hmflow.analyzer.link")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.hmflow.flow", "io.hmflow.flow.types", "io.hmflow.infer..")
        .check(PRODUCT);
  }

  @Test
  void theLanguageServerNeedsOnlyTheApi() {
    noClasses()
        .that()
        .resideInAPackage("io.hmflow.cli.lsp")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("io.hmflow..")
                .and(resideOutsideOfPackages("io.hmflow.api", "io.hmflow.cli.lsp")))
        .check(PRODUCT);
  }

  @Test
  void theApiOffersNothingInternal() {
    Stream<JavaClass> offered =
        PRODUCT.stream()
            .filter(
                type ->
                    type.getPackageName().equals("io.hmflow.api")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream());
    assertThat(offered)
        .isNotEmpty()
        .allMatch(
            type ->
                type.isPrimitive()
                    || resideInAnyPackage(
                            "io.hmflow.api", "java..", "io.vavr.control", "org.jgrapht")
                        .test(type));
  }

  @Test
  void noStaticFieldCanBeAssigned() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        // ANTLR generates the lexer.
        .and()
        .areNotDeclaredIn(CalculusLexer.class)
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  @Test
  void nothingUsesJavaSerialisation() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
        .check(PRODUCT);
  }
}
