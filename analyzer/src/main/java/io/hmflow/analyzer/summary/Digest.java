package io.hmflow.analyzer.summary;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/**
 * SHA-256 over a sequence of items, each preceded by its length so that none runs into the next.
 */
public final class Digest {
  private final MessageDigest state;

  public Digest() {
    try {
      state = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("every Java platform has SHA-256", missing);
    }
  }

  public Digest add(byte[] bytes) {
    state.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    state.update(bytes);
    return this;
  }

  public Digest add(String text) {
    return add(text.getBytes(StandardCharsets.UTF_8));
  }

  public Digest addAll(Collection<String> texts) {
    add(Integer.toString(texts.size()));
    texts.forEach(this::add);
    return this;
  }

  public String toHex() {
    return HexFormat.of().formatHex(state.digest());
  }
}
