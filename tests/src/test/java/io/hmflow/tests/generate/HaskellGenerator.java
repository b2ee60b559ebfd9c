package io.hmflow.tests.generate;

import io.hmflow.syntax.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Generates Haskell programs: declarations that build on each other, and probes of them. */
final class HaskellGenerator {
  private static final String PRAGMAS =
      """
      {-# LANGUAGE BangPatterns, DeriveTraversable, ExistentialQuantification, KindSignatures #-}
      {-# LANGUAGE RankNTypes, ScopedTypeVariables, ViewPatterns #-}
      """;
  private static final int FUNCTION_SIZE = 12;
  private static final int PROBE_SIZE = 8;

  private final Choices choices;
  private final World world = new World();
  private final TypeGenerator types;
  private final ExpressionGenerator expressions;

  private HaskellGenerator(Choices choices) {
    this.choices = choices;
    this.types = new TypeGenerator(choices, world);
    this.expressions = new ExpressionGenerator(choices, world, types);
  }

  static GeneratedProgram program(Choices choices, int modules) {
    HaskellGenerator generator = new HaskellGenerator(choices);
    int steps = 4 + choices.below(5);
    for (int step = 0; step < steps; step++) {
      int number = step;
      // Types and classes come early, so that there is code to use them.
      int sort = choices.below(4) + 6 * step / steps;
      choices.optionally(() -> generator.declare(sort, number));
    }
    return new GeneratedProgram(generator.files(modules, generator.main()), choices.features());
  }

  private void declare(int sort, int number) {
    DataGenerator data = new DataGenerator(choices, world, types);
    ClassGenerator classes = new ClassGenerator(choices, world, types, expressions.functions());
    switch (sort) {
      case 0, 1, 2 -> {
        data.declare("T" + number);
        choices.optionally(classes::declareInstance);
      }
      case 3, 4 -> classes.declare(number);
      default -> {
        FunctionGenerator.Group group =
            expressions.functions().group("function" + number, Scope.EMPTY, FUNCTION_SIZE);
        world.declarations().add(String.join("\n", group.declarations()));
        world.functions().addAll(group.values());
      }
    }
    if (world.exceptions().isEmpty() && choices.oneIn(6)) {
      choices.optionally(() -> data.declareException("Thrown" + number));
    }
  }

  /** Probes most top-level values, so that some code is dead, and one action. */
  private String main() {
    ProbeGenerator probes = new ProbeGenerator(choices, world, expressions);
    List<String> statements = new ArrayList<>();
    for (Value global : world.functions()) {
      choices.optionally(
          global.text().hashCode(),
          () -> {
            for (int count = (choices.below(6) + 2) / 3; count > 0; count--) {
              choices.optionally(
                  () -> statements.add("attempt " + probes.guardedProbe(global, PROBE_SIZE)));
            }
          });
    }
    choices.optionally(
        0,
        () -> {
          Type type = Type.of("IO", types.type(Scope.EMPTY, 2));
          Value action = Value.of(expressions.expression(type, Scope.EMPTY, FUNCTION_SIZE), type);
          statements.add("attempt " + probes.guardedProbe(action, PROBE_SIZE));
        });
    statements.add("putStrLn \"done\"");
    return ProbeGenerator.SUPPORT
        + "\nmain :: IO ()\nmain = do\n  "
        + String.join("\n  ", statements);
  }

  private List<SourceFile> files(int count, String main) {
    List<String> declarations = Scope.concat(world.declarations(), List.of(main));
    List<SourceFile> files = new ArrayList<>();
    StringBuilder imports = new StringBuilder(Library.IMPORTS);
    for (int i = 0; i < count; i++) {
      String name = i == count - 1 ? "Main" : "Part" + i;
      List<String> own =
          declarations.subList(
              i * declarations.size() / count, (i + 1) * declarations.size() / count);
      String text =
          PRAGMAS + "module " + name + " where\n" + imports + "\n" + String.join("\n\n", own);
      files.add(SourceFile.of(name + ".hs", text + "\n"));
      imports.append("import ").append(name).append('\n');
    }
    return files;
  }
}
