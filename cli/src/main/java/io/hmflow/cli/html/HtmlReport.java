package io.hmflow.cli.html;

import io.hmflow.api.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/** Puts the viewer and a program's data into one page that loads nothing else. */
public final class HtmlReport {
  private static final List<String> STYLES = names("theme layout source panels graph");

  /** Each comes after those whose constants it reads as it loads. */
  private static final List<String> SCRIPTS =
      names(
          "dom places model routes lexer marks lists blocks source tooltip"
              + " details graph sidebar search theme keyboard main");

  private HtmlReport() {}

  public static void write(Program program, Writer out) throws IOException {
    String style = bundle("styles/", STYLES, ".css");
    String script = bundle("scripts/", SCRIPTS, ".js");
    // The data goes in last, so that nothing in it is taken for a placeholder.
    out.write(
        resource("page.html")
            .replace("{{policy}}", policy(style, script))
            .replace("{{style}}", style)
            .replace("{{script}}", script)
            .replace("{{data}}", ReportData.of(program)));
  }

  /** Allows this style and this script; no request, and no text turned into markup. */
  private static String policy(String style, String script) {
    return String.join(
        "; ",
        "default-src 'none'",
        "style-src " + hash(style),
        "script-src " + hash(script),
        "base-uri 'none'",
        "form-action 'none'",
        "require-trusted-types-for 'script'");
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every JVM has SHA-256", impossible);
    }
  }

  /** Joined, the scripts are one module, so their one-line imports of each other are dropped. */
  private static String bundle(String folder, List<String> names, String extension)
      throws IOException {
    StringBuilder joined = new StringBuilder();
    for (String name : names) {
      resource(folder + name + extension)
          .lines()
          .filter(line -> !line.startsWith("import "))
          .forEach(line -> joined.append(line).append('\n'));
    }
    return joined.toString();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static List<String> names(String words) {
    return List.of(words.split(" "));
  }
}
