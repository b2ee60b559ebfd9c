package io.hmflow.syntax.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fixed spellings of Haskell's tokens, taken from the grammar's vocabulary. */
public final class Keywords {
  private static final List<String> SPELLINGS = spellings();
  private static final Map<String, Integer> RESERVED = reserved();

  private Keywords() {}

  /**
   * The type of a reserved word, reserved operator or punctuation mark, or else {@code otherwise}.
   */
  public static int typeOf(String text, int otherwise) {
    Integer type = RESERVED.get(text);
    return type == null ? otherwise : type;
  }

  /** The empty string for a type of token that has many spellings. */
  public static String spelling(int type) {
    return SPELLINGS.get(type);
  }

  private static List<String> spellings() {
    List<String> spellings = new ArrayList<>();
    for (int type = 0; type <= HaskellParser.VOCABULARY.getMaxTokenType(); type++) {
      String quoted = HaskellParser.VOCABULARY.getLiteralName(type);
      spellings.add(
          quoted == null ? "" : quoted.substring(1, quoted.length() - 1).replace("\\\\", "\\"));
    }
    return List.copyOf(spellings);
  }

  /**
   * The vocabulary lists the reserved tokens first, then those that are keywords in some places.
   */
  private static Map<String, Integer> reserved() {
    Map<String, Integer> types = new HashMap<>();
    for (int type = HaskellParser.CASE; type <= HaskellParser.BACKQUOTE; type++) {
      types.put(spelling(type), type);
    }
    return Collections.unmodifiableMap(types);
  }
}
