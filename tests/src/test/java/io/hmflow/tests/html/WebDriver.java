package io.hmflow.tests.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A headless Chromium, driven through the {@code chromedriver} on the path. */
final class WebDriver implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --disable-dev-shm-usage";

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private final String session;

  WebDriver() throws IOException {
    driver = new ProcessBuilder("chromedriver", "--port=0").redirectErrorStream(true).start();
    try {
      String sessions = "http://127.0.0.1:" + announcedPort() + "/session";
      session = sessions + "/" + fields(send("POST", sessions, capabilities()), "sessionId").get(0);
    } catch (IOException | RuntimeException | AssertionError failure) {
      driver.destroy();
      throw failure;
    }
  }

  /** Sends a command of the WebDriver protocol, and gives the reply's JSON. */
  String post(String command, String json) {
    return send("POST", session + command, json);
  }

  @Override
  public void close() {
    try {
      send("DELETE", session, "");
    } finally {
      driver.destroy();
    }
  }

  static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** The scalars that stand under this name anywhere in some JSON, alone or in an array. */
  static List<String> fields(String json, String name) {
    List<String> found = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      String field = "";
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME) {
          field = parser.currentName();
        } else if (token.isScalarValue() && field.equals(name)) {
          found.add(parser.getText());
        }
      }
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
    return found;
  }

  private String announcedPort() throws IOException {
    BufferedReader log = driver.inputReader();
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver ended without listening");
  }

  private static String capabilities() {
    // Chromium refuses to start as root with its sandbox on.
    String flags = FLAGS + (System.getProperty("user.name").equals("root") ? " --no-sandbox" : "");
    return """
        {"capabilities": {"alwaysMatch": {
          "goog:loggingPrefs": {"browser": "WARNING"}, "goog:chromeOptions": {"args": [%s]}}}}
        """
        .formatted(
            Stream.of(flags.split(" ")).map(WebDriver::quoted).collect(Collectors.joining(",")));
  }

  private String send(String method, String address, String json) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address))
            .method(method, HttpRequest.BodyPublishers.ofString(json))
            .timeout(Duration.ofMinutes(2))
            .build();
    HttpResponse<String> reply =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    if (reply.statusCode() != 200) {
      throw new AssertionError(json + ": " + fields(reply.body(), "message"));
    }
    return reply.body();
  }
}
