package io.hmflow.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A command in a {@code console} block of Markdown, and the output shown under it.
 *
 * @param line of the command, from 1
 */
record Transcript(int line, String command, List<String> shown) {
  private static final String PROMPT = "$ ";
  private static final String ELLIPSIS = "...";
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern SHELL_SYNTAX = Pattern.compile("[|<>&;*$`\\\\]");

  static List<Transcript> allIn(List<String> markdown) {
    List<Transcript> transcripts = new ArrayList<>();
    boolean isInBlock = false;
    List<String> shown = new ArrayList<>();
    for (int index = 0; index < markdown.size(); index++) {
      String line = markdown.get(index);
      if (line.startsWith("```")) {
        isInBlock = line.strip().equals("```console");
        shown = new ArrayList<>();
      } else if (isInBlock && line.startsWith(PROMPT)) {
        shown = new ArrayList<>();
        transcripts.add(new Transcript(index + 1, line.substring(PROMPT.length()), shown));
      } else if (isInBlock) {
        shown.add(line);
      }
    }
    return transcripts;
  }

  /** The arguments after the command's name, up to any comment. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(command);
    while (word.find() && !word.group().startsWith("#")) {
      String bare = word.group(3);
      if (bare != null && SHELL_SYNTAX.matcher(bare).find()) {
        throw new AssertionError("this needs a shell, so put it in an sh block: " + command);
      }
      words.add(bare != null ? bare : Objects.requireNonNullElse(word.group(1), word.group(2)));
    }
    return words.subList(1, words.size());
  }

  /** Three dots stand for any lines if they are alone on theirs, and otherwise for any text. */
  boolean shows(String output) {
    StringBuilder pattern = new StringBuilder();
    for (String line : tidy(String.join("\n", shown)).lines().toList()) {
      pattern.append(
          line.strip().equals(ELLIPSIS)
              ? "(?s:.*?)^"
              : Pattern.quote(line).replace(ELLIPSIS, "\\E.*\\Q") + "\n");
    }
    // The final mark gives an ellipsis at the end a line to stop at.
    return Pattern.compile(pattern + "#", Pattern.MULTILINE).matcher(tidy(output) + "#").matches();
  }

  private static String tidy(String text) {
    return text.stripTrailing()
        .lines()
        .map(line -> line.stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
