package io.hmflow.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.cli.Main;
import io.hmflow.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Runs the command line in this process. */
public final class Commands {
  private Commands() {}

  /** What a command did. */
  public record Result(int exitCode, String out, String err) {}

  public static Result run(Object... arguments) {
    return runWithInput("", arguments);
  }

  public static Result runWithInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
    int exitCode = Main.run(Stream.of(arguments).map(Object::toString).toList(), terminal);
    return new Result(
        exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The output of a command that must succeed. */
  public static String output(Object... arguments) {
    Result result = run(arguments);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result.out();
  }

  /** The complaint of a command that must refuse its input, and print no result. */
  public static String refusal(Object... arguments) {
    Result result = run(arguments);
    assertThat(result.exitCode()).as(result.err()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    return result.err();
  }
}
