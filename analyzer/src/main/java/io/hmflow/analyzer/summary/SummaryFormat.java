package io.hmflow.analyzer.summary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;

/** A summary as bytes: a header that guards them, then a table of records. */
public enum SummaryFormat {
  /** What users store. Every later release reads it. */
  PORTABLE,
  /**
   * For the cache and the bundled library, which only the same build of hmflow reads: it adds the
   * skeleton and the outline, and compresses what that makes rarely wanted.
   */
  INTERNAL;

  public static final int VERSION = 1;

  private static final byte[] MAGIC = {(byte) 0x89, 'h', 'm', 'f', 'l', 'o', 'w', '\n'};
  private static final int HEADER_SIZE = MAGIC.length + 3 * Integer.BYTES;

  /** {@code fileNames} gives the form in which to store the name of a source file. */
  public byte[] encode(ModuleSummary summary, UnaryOperator<String> fileNames) {
    TableWriter table = new TableWriter(fileNames, this);
    table.add(summary, (out, same) -> StoredSummary.write(out, summary, this));
    byte[] payload = table.toBytes();
    return ByteBuffer.allocate(HEADER_SIZE + payload.length)
        .put(MAGIC)
        .putInt(VERSION)
        .putInt(payload.length)
        .putInt(checksum(payload, 0))
        .put(payload)
        .array();
  }

  /**
   * Reads a summary, which keeps {@code bytes}.
   *
   * @param fileNames undoes what was done to file names when they were stored
   * @throws BadSummaryException if the bytes are damaged, or from a newer release
   */
  public ModuleSummary decode(byte[] bytes, UnaryOperator<String> fileNames) {
    return decode(bytes, 0, fileNames);
  }

  /** The same, of the bytes from {@code start} on. */
  public ModuleSummary decode(byte[] bytes, int start, UnaryOperator<String> fileNames) {
    int present = Math.min(bytes.length - start, MAGIC.length);
    if (!Arrays.equals(bytes, start, start + present, MAGIC, 0, present)) {
      throw new BadSummaryException("this is not a summary file");
    }
    int table = start + HEADER_SIZE;
    if (bytes.length < table) {
      throw new BadSummaryException("the summary is truncated");
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).position(start + MAGIC.length);
    checkVersion(header.getInt());
    int length = header.getInt();
    if (length > bytes.length - table) {
      throw new BadSummaryException("the summary is truncated");
    }
    if (length != bytes.length - table || header.getInt() != checksum(bytes, table)) {
      throw BadSummaryException.malformed("its checksum is wrong");
    }
    return new StoredSummary(new TableReader(bytes, table, fileNames, this).root(), this);
  }

  private static void checkVersion(int version) {
    if (version > VERSION) {
      throw new BadSummaryException(
          "the summary has format version "
              + version
              + ", from a newer hmflow; this one reads up to version "
              + VERSION);
    }
    if (version < 1) {
      throw BadSummaryException.malformed("there is no format version " + version);
    }
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, bytes.length - from);
    return (int) crc.getValue();
  }
}
