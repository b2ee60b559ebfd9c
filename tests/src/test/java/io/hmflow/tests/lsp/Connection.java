package io.hmflow.tests.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** JSON-RPC over a pair of streams. It shares no code with the server, and can misbehave. */
final class Connection {
  private static final String LENGTH_HEADER = "Content-Length: ";
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final String TROUBLE = "trouble";

  private final OutputStream toServer;
  private final BlockingQueue<JsonObject> arriving = new LinkedBlockingQueue<>();
  private final List<JsonObject> unclaimed = new ArrayList<>();
  private int lastId;

  Connection(InputStream fromServer, OutputStream toServer) {
    this.toServer = toServer;
    Thread reader = new Thread(() -> readAll(new BufferedInputStream(fromServer)));
    reader.setDaemon(true);
    reader.start();
  }

  /** An object with these keys and values in turn. */
  static JsonObject object(Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add((String) keysAndValues[i], new Gson().toJsonTree(keysAndValues[i + 1]));
    }
    return object;
  }

  void tell(String method, Object params) {
    sendFrame(object("jsonrpc", "2.0", "method", method, "params", params).toString());
  }

  /** Sends a request, and gives its id. */
  int start(String method, Object params) {
    sendFrame(
        object("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params).toString());
    return lastId;
  }

  JsonObject responseTo(int id) {
    return await(
        message -> !message.has("method") && new JsonPrimitive(id).equals(message.get("id")));
  }

  JsonElement ask(String method, Object params) {
    JsonObject response = responseTo(start(method, params));
    if (!response.has("result")) {
      throw new AssertionError(method + " failed: " + response);
    }
    return response.get("result");
  }

  /** Takes the oldest message that fits. */
  JsonObject await(Predicate<JsonObject> fits) {
    for (int index = 0; ; index++) {
      if (index == unclaimed.size()) {
        unclaimed.add(next());
      }
      if (fits.test(unclaimed.get(index))) {
        return unclaimed.remove(index);
      }
    }
  }

  void sendFrame(String body) {
    sendRaw(LENGTH_HEADER + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body);
  }

  void sendRaw(String text) {
    try {
      toServer.write(text.getBytes(StandardCharsets.UTF_8));
      toServer.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void hangUp() throws IOException {
    toServer.close();
  }

  private JsonObject next() {
    try {
      JsonObject message = arriving.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      if (message == null || message.has(TROUBLE)) {
        throw new AssertionError("no answer: " + message + ", after " + unclaimed);
      }
      return message;
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  /** Strict, so that one stray byte on the server's output fails the test. */
  private void readAll(InputStream in) {
    try {
      while (true) {
        String header = readLine(in);
        if (!header.startsWith(LENGTH_HEADER) || !readLine(in).isEmpty()) {
          throw new IOException("not a header: " + header);
        }
        byte[] body = in.readNBytes(Integer.parseInt(header.substring(LENGTH_HEADER.length())));
        arriving.add(
            JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject());
      }
    } catch (IOException | RuntimeException failure) {
      arriving.add(object(TROUBLE, failure.toString()));
    }
  }

  private static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new IOException("the output ended after: " + line);
      }
      line.append((char) next);
    }
    return line.toString().stripTrailing();
  }
}
