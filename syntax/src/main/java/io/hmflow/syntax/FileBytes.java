package io.hmflow.syntax;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads whole files. */
public final class FileBytes {
  private FileBytes() {}

  /**
   * The content of a file, a pipe or a device.
   *
   * @throws IOException if it cannot be read, or has more than {@code limit} bytes
   */
  public static byte[] read(Path path, int limit) throws IOException {
    // A large project has thousands of files, and a new JVM reads them sooner without channels.
    long length =
        path.getFileSystem().equals(FileSystems.getDefault()) ? path.toFile().length() : 0;
    if (length == 0 || length > limit) {
      return readByChannel(path, limit);
    }
    try (InputStream in = new FileInputStream(path.toFile())) {
      return in.readAllBytes();
    } catch (FileNotFoundException withoutItsReason) {
      return readByChannel(path, limit);
    }
  }

  private static byte[] readByChannel(Path path, int limit) throws IOException {
    if (Files.size(path) <= limit) {
      // A pipe or a device does not tell its size.
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return bytes;
        }
      }
    }
    throw new IOException("it is longer than the limit of " + limit + " bytes");
  }
}
