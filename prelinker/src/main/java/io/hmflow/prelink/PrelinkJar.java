package io.hmflow.prelink;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Copies a jar, with hmflow's own classes prelinked. */
public final class PrelinkJar {
  private static final String CLASS = ".class";
  private static final String SUMMARY = ".hmf";

  private PrelinkJar() {}

  /** The arguments are the jar to read and the jar to write. */
  public static void main(String[] arguments) throws IOException {
    Map<String, byte[]> entries = read(Path.of(arguments[0]));
    List<byte[]> own = new ArrayList<>();
    entries.forEach(
        (name, bytes) -> {
          if (name.startsWith("io/hmflow/") && name.endsWith(CLASS)) {
            own.add(bytes);
          }
        });
    Prelinker.prelink(own).forEach((name, bytes) -> entries.put(name + CLASS, bytes));
    write(entries, Path.of(arguments[1]));
  }

  private static Map<String, byte[]> read(Path jar) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), in.readAllBytes());
      }
    }
    return entries;
  }

  private static void write(Map<String, byte[]> entries, Path jar) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(entryFor(entry.getKey(), entry.getValue()));
        out.write(entry.getValue());
      }
    }
  }

  /** Every run reads the library's summaries, so they are not compressed. */
  private static ZipEntry entryFor(String name, byte[] bytes) {
    ZipEntry entry = new ZipEntry(name);
    if (name.endsWith(SUMMARY)) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(bytes.length);
      entry.setCrc(checksum.getValue());
    }
    return entry;
  }
}
