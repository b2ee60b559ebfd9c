package io.hmflow.tests.html;

import static io.hmflow.tests.html.WebDriver.fields;
import static io.hmflow.tests.html.WebDriver.quoted;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What a reader can do with a report, and see in it. Input arrives as real events. */
record Page(WebDriver driver) {
  static final String TAB = "\ue004";
  static final String ENTER = "\ue007";
  static final String ESCAPE = "\ue00c";
  static final String END = "\ue010";
  static final String RIGHT = "\ue014";
  static final String DOWN = "\ue015";

  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  void open(Path file, String hash) {
    driver.post("/url", "{\"url\": " + quoted(file.toUri() + hash) + "}");
  }

  void back() {
    driver.post("/back", "{}");
  }

  void emulate(int width, String colourScheme) {
    devTools(
        "setDeviceMetricsOverride",
        "{\"width\": " + width + ", \"height\": 800, \"deviceScaleFactor\": 1, \"mobile\": false}");
    devTools(
        "setEmulatedMedia",
        "{\"features\": [{\"name\": \"prefers-color-scheme\", \"value\": "
            + quoted(colourScheme)
            + "}]}");
  }

  /** Clicks the first element that matches and has this text. */
  void click(String selector, String text) {
    driver.post("/element/" + find(selector, text) + "/click", "{}");
  }

  void hover(String selector, String text) {
    perform(
        "pointer",
        "{\"type\": \"pointerMove\", \"x\": 0, \"y\": 0, \"origin\": {%s: %s}}"
            .formatted(quoted(ELEMENT), quoted(find(selector, text))));
  }

  void press(String keys) {
    String stroke =
        "{\"type\": \"keyDown\", \"value\": %1$s}, {\"type\": \"keyUp\", \"value\": %1$s}";
    perform(
        "key",
        keys.chars()
            .mapToObj(key -> stroke.formatted(quoted(Character.toString(key))))
            .collect(Collectors.joining(",")));
  }

  /** Waits until the visible elements that match have just these texts. */
  void expect(String selector, String... texts) {
    List<String> expected = List.of(texts);
    assertThat(await(() -> texts(selector), expected::equals)).as(selector).isEqualTo(expected);
  }

  List<String> texts(String selector) {
    return fields(run(matching(selector) + ".map(node => node.textContent)"), "value");
  }

  String style(String selector, String property) {
    return fields(run("getComputedStyle(" + matching(selector) + "[0])." + property), "value")
        .get(0);
  }

  /** The errors and warnings since the last call, those of the security policy among them. */
  List<String> complaints() {
    return fields(driver.post("/se/log", "{\"type\": \"browser\"}"), "message");
  }

  private String find(String selector, String text) {
    String search = matching(selector) + ".find(node => node.textContent === " + quoted(text) + ")";
    List<String> found = await(() -> fields(run(search), ELEMENT), ids -> !ids.isEmpty());
    assertThat(found).as("%s with the text %s", selector, text).isNotEmpty();
    return found.get(0);
  }

  private static String matching(String selector) {
    return "[...document.querySelectorAll("
        + quoted(selector)
        + ")].filter(node => node.checkVisibility())";
  }

  /** The page follows its URL a moment after an event. */
  private static List<String> await(Supplier<List<String>> look, Predicate<List<String>> isReady) {
    Instant deadline = Instant.now().plus(PATIENCE);
    List<String> seen = look.get();
    while (!isReady.test(seen) && Instant.now().isBefore(deadline)) {
      seen = look.get();
    }
    return seen;
  }

  private String run(String expression) {
    return driver.post(
        "/execute/sync", "{\"args\": [], \"script\": " + quoted("return " + expression) + "}");
  }

  private void perform(String device, String actions) {
    driver.post(
        "/actions",
        "{\"actions\": [{\"type\": %1$s, \"id\": %1$s, \"actions\": [%2$s]}]}"
            .formatted(quoted(device), actions));
  }

  private void devTools(String emulation, String parameters) {
    driver.post(
        "/goog/cdp/execute",
        "{\"cmd\": \"Emulation." + emulation + "\", \"params\": " + parameters + "}");
  }
}
