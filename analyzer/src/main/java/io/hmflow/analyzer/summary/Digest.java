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
  // Never updated. Copying it is much quicker than looking the algorithm up again.
  private static final MessageDigest BLANK = lookUp();

  private final MessageDigest state = blank();

  private static MessageDigest lookUp() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("every Java platform has SHA-256", missing);
    }
  }

  private static MessageDigest blank() {
    try {
      return (MessageDigest) BLANK.clone();
    } catch (CloneNotSupportedException ofAnotherProvider) {
      return lookUp();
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
