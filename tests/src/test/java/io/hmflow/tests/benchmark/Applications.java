package io.hmflow.tests.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Projects that look like applications. They are made of numbered features, each a copy of a
 * template in which {@code #} is its own number and {@code @} that of an earlier one that it uses.
 */
final class Applications {
  private static final List<String> TEMPLATES =
      List.of(read("interpreter.template"), read("ledger.template"), read("index.template"));
  private static final int LINES_OF_A_FEATURE = 76;
  private static final int FEATURES_OF_A_MODULE = 4;
  private static final int LINES_OF_A_MODULE = 318;
  private static final String IMPORTS =
      """
      import Control.Monad (forM_, when)
      import Data.Char (digitToInt, isAlpha, isDigit, isSpace)
      import Data.List (sort)
      import Data.Maybe (fromMaybe)
      import Support
      """;

  private Applications() {}

  static Project manyModules(int lines) {
    Random random = new Random(0);
    Map<String, String> files = new TreeMap<>(Map.of("Support.hs", read("Support.hs")));
    StringBuilder main = new StringBuilder("module Main (main) where\n\n");
    List<String> reports = new ArrayList<>();
    for (int module = 0; module < Math.max(1, lines / LINES_OF_A_MODULE); module++) {
      files.put("Part" + module + ".hs", module(module, random));
      main.append("import qualified Part" + module + "\n");
      reports.add("Part" + module + ".summary" + module);
    }
    files.put("Main.hs", main + mainOf(reports));
    return new Project(files);
  }

  static Project hugeModule(int lines) {
    Random random = new Random(0);
    StringBuilder main = new StringBuilder("module Main (main) where\n\n" + IMPORTS);
    List<String> reports = new ArrayList<>();
    for (int feature = 0; feature < Math.max(1, lines / LINES_OF_A_FEATURE); feature++) {
      main.append(feature(feature, random.nextInt(Math.max(1, feature))));
      reports.add("report" + feature);
    }
    return new Project(Map.of("Support.hs", read("Support.hs"), "Main.hs", main + mainOf(reports)));
  }

  private static String module(int number, Random random) {
    Set<String> imports = new TreeSet<>();
    List<String> reports = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    int first = number * FEATURES_OF_A_MODULE;
    for (int feature = first; feature < first + FEATURES_OF_A_MODULE; feature++) {
      int used = random.nextInt(Math.max(1, feature));
      if (used < first) {
        imports.add("import Part" + used / FEATURES_OF_A_MODULE + "\n");
      }
      body.append(feature(feature, used));
      reports.add("report" + feature + " n");
    }
    return ("module Part" + number + " where\n\n" + IMPORTS + String.join("", imports) + body)
        + ("\nsummary" + number + " :: Int -> String\n")
        + ("summary" + number + " n = unlines [" + String.join(", ", reports) + "]\n");
  }

  private static String feature(int number, int used) {
    String template = TEMPLATES.get(number % TEMPLATES.size());
    return "\n" + template.replace("adjust@", "adjust" + used).replace("#", "" + number);
  }

  private static String mainOf(List<String> reports) {
    return "\nmain :: IO ()\nmain = mapM_ (\\report -> putStrLn (report 5))\n  [ "
        + String.join("\n  , ", reports)
        + "\n  ]\n";
  }

  private static String read(String name) {
    try (InputStream resource = Applications.class.getResourceAsStream("/benchmark/" + name)) {
      return new String(resource.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
