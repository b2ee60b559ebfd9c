package io.hmflow.tests.benchmark;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One-module projects in which a single construct is as large as the whole program. */
final class Extremes {
  private Extremes() {}

  /** Each {@code let} is inside the one before, and its scheme is made from that one's. */
  static Project letChain(int lines) {
    int links = Math.max(1, lines / 3);
    return Project.ofMain(
        """
        main :: IO ()
        main = print (chain (+ 1) 0)

        chain :: (Int -> Int) -> Int -> Int
        chain bump start =
          let step0 f x = f x in
          let (value0, _) = (start, bump) in
        """
            + repeat(
                links,
                """
                  let step# f x = step@ f (f x) in
                  let pair# = (step# bump value@, \\y -> y + value@) in
                  let value# = snd pair# (fst pair#) in
                """)
            + ("  value" + links + "\n"));
  }

  /** One record, a third of whose fields are functions. All are read and some are updated. */
  static Project wideRecord(int lines) {
    int triples = Math.max(1, lines / 10);
    return Project.ofMain(
        "data Settings = Settings\n  { version :: Int\n"
            + repeat(triples, "  , count# :: Int\n  , name# :: String\n  , hook# :: Int -> Int\n")
            + "  }\n\ndefaults :: Settings\ndefaults = Settings\n  { version = 0\n"
            + repeat(triples, "  , count# = #\n  , name# = \"n#\"\n  , hook# = \\n -> n + #\n")
            + "  }\n"
            + repeat(
                triples,
                "\nuse# :: Settings -> Int\nuse# s = hook# s (count# s + length (name# s))\n")
            + "\nmain :: IO ()\nmain = do\n"
            + "  let settings = defaults { version = 1, hook1 = negate }\n"
            + repeat(triples, "  print (use# settings)\n"));
  }

  /** One ring of types with shortcuts across it, and one ring of functions that walks it. */
  static Project recursiveTypes(int lines) {
    int types = Math.max(2, lines / 12);
    String template =
        """
        data Node#
          = Leaf# Int
          | Pair# Node@ Node%
          | Many# [Node%]
          | Later# (Int -> Node@)

        size# :: (Int -> Int) -> Node# -> Int
        size# f (Leaf# n) = f n
        size# f (Pair# a b) = size@ f a + size% f b
        size# f (Many# nodes) = sum (map (size% f) nodes)
        size# f (Later# make) = size@ f (make #)

        """;
    StringBuilder text = new StringBuilder();
    for (int type = 0; type < types; type++) {
      text.append(
          template
              .replace("#", "" + type)
              .replace("@", "" + (type + 1) % types)
              .replace("%", "" + (type * 7 + 3) % types));
    }
    return Project.ofMain(text + "main :: IO ()\nmain = print (size0 (+ 1) (Later0 Leaf1))\n");
  }

  /** Each function hands a function on to the next. Every other one has no signature. */
  static Project callChain(int lines) {
    int links = Math.max(1, lines / 7);
    return Project.ofMain(
        "outer0 :: (a -> a) -> Int -> a -> (a, Int)\nouter0 f n x = (f x, n)\n"
            + repeat(
                links,
                """

                inner# f n x = outer@ f (n + 1) (f x)

                outer# :: (a -> a) -> Int -> a -> (a, Int)
                outer# f n x
                  | n < 0 = (x, n)
                  | otherwise = inner# f n x
                """)
            + ("\nmain :: IO ()\nmain = print (outer" + links + " not 0 True)\n"));
  }

  /** Copies of a template, in which {@code #} counts from 1 and {@code @} is one less. */
  private static String repeat(int copies, String template) {
    return IntStream.rangeClosed(1, copies)
        .mapToObj(copy -> template.replace("#", "" + copy).replace("@", "" + (copy - 1)))
        .collect(Collectors.joining());
  }
}
