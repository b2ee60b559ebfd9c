package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
    int present = Math.min(bytes.length, MAGIC.length);
    if (!Arrays.equals(bytes, 0, present, MAGIC, 0, present)) {
      throw new BadSummaryException("this is not a summary file");
    }
    if (bytes.length < HEADER_SIZE) {
      throw new BadSummaryException("the summary is truncated");
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).position(MAGIC.length);
    checkVersion(header.getInt());
    int length = header.getInt();
    if (length > bytes.length - HEADER_SIZE) {
      throw new BadSummaryException("the summary is truncated");
    }
    if (length != bytes.length - HEADER_SIZE || header.getInt() != checksum(bytes, HEADER_SIZE)) {
      throw BadSummaryException.malformed("its checksum is wrong");
    }
    return new StoredSummary(new TableReader(bytes, HEADER_SIZE, fileNames, this).root(), this);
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

  /** Digests the interface, the schemes that importers can use, and the dependencies' own. */
  static String fingerprint(ModuleSummary summary) {
    TableWriter table = new TableWriter(file -> file, PORTABLE);
    table.add(summary.moduleInterface(), InterfaceFormat::write);
    table.add(summary, StoredSummary::writeDeclarations);
    Set<Name> hidden = privateBindings(summary);
    List<Name> usable = new ArrayList<>(summary.bindings());
    usable.removeIf(hidden::contains);
    table.add(
        usable,
        (out, bindings) ->
            out.list(
                bindings,
                (to, name) -> FlowFormat.writeScheme(to.name(name), summary.scheme(name))));
    Digest digest = new Digest().add(table.toBytes());
    for (String imported : new TreeSet<>(summary.imports())) {
      digest.add(summary.provenance().dependencies().getOrDefault(imported, ""));
    }
    return digest.toHex();
  }

  private static Set<Name> privateBindings(ModuleSummary summary) {
    Set<Name> hidden = new HashSet<>();
    for (SourceMap.BindingInfo binding : summary.sourceMap().bindings()) {
      if (binding.kind() == SourceMap.BindingKind.TOP
          && !summary.moduleInterface().values().containsKey(binding.owner().text())) {
        hidden.add(binding.owner());
      }
    }
    return hidden;
  }
}
