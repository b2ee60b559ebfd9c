package io.hmflow.analyzer.summary;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Deflates the bulk of a summary that only this build of hmflow reads. */
final class Compression {
  private Compression() {}

  static byte[] deflate(byte[] bytes) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    ByteArrayOutputStream deflated = new ByteArrayOutputStream(bytes.length / 2);
    try (OutputStream out = new DeflaterOutputStream(deflated, deflater, bytes.length)) {
      out.write(bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      deflater.end();
    }
    return deflated.toByteArray();
  }

  static byte[] inflate(byte[] bytes, int start, int end) {
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(bytes, start, end - start))) {
      return in.readAllBytes();
    } catch (IOException damaged) {
      throw BadSummaryException.malformed("a compressed record cannot be read");
    }
  }
}
