package io.hmflow.baselines.interpreter;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The handles of one run, by number. 0, 1 and 2 are the host's standard streams. */
final class Handles {
  private static final int READ_MODE = 0;
  private static final int WRITE_MODE = 1;
  private static final int APPEND_MODE = 2;

  private static final int NO_SUCH_FILE = -1;
  private static final int PERMISSION_DENIED = -2;
  private static final int IS_DIRECTORY = -3;
  private static final int OTHER_FAILURE = -4;

  private final Host host;
  private final List<Handle> handles = new ArrayList<>();

  Handles(Host host) {
    this.host = host;
    OutputStream out = new BufferedOutputStream(host.out());
    Closeable keepOpen = () -> {};
    handles.add(new Handle(prompting(host.in(), out), OutputStream.nullOutputStream(), keepOpen));
    handles.add(new Handle(InputStream.nullInputStream(), out, keepOpen));
    handles.add(new Handle(InputStream.nullInputStream(), host.err(), keepOpen));
  }

  /** Shows what was written before it waits for input. */
  private static InputStream prompting(InputStream in, OutputStream out) {
    return new BufferedInputStream(
        new FilterInputStream(in) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            out.flush();
            return super.read(buffer, offset, length);
          }
        });
  }

  Handle get(int number) {
    return handles.get(number);
  }

  /** The number of a new handle, or a negative number that says why there is none. */
  int open(String name, int mode) {
    try {
      Path path = host.directory().resolve(name);
      if (Files.isDirectory(path)) {
        return IS_DIRECTORY;
      }
      handles.add(open(path, mode));
      return handles.size() - 1;
    } catch (NoSuchFileException missing) {
      return NO_SUCH_FILE;
    } catch (AccessDeniedException denied) {
      return PERMISSION_DENIED;
    } catch (IOException | InvalidPathException other) {
      return OTHER_FAILURE;
    }
  }

  private static Handle open(Path path, int mode) throws IOException {
    return switch (mode) {
      case READ_MODE -> reading(Files.newInputStream(path));
      case WRITE_MODE -> writing(Files.newOutputStream(path));
      case APPEND_MODE -> writing(Files.newOutputStream(path, CREATE, APPEND));
      default -> readingAndWriting(Files.newByteChannel(path, CREATE, READ, WRITE));
    };
  }

  private static Handle reading(InputStream in) {
    return new Handle(new BufferedInputStream(in), OutputStream.nullOutputStream(), in);
  }

  private static Handle writing(OutputStream out) {
    return new Handle(InputStream.nullInputStream(), new BufferedOutputStream(out), out);
  }

  /** Without buffers, since reading and writing share one position. */
  private static Handle readingAndWriting(SeekableByteChannel file) {
    return new Handle(Channels.newInputStream(file), Channels.newOutputStream(file), file);
  }

  /** Flushes and closes every handle, and gives the reason if one of them could not be written. */
  Optional<String> closeAll() {
    Optional<String> problem = Optional.empty();
    for (Handle handle : handles) {
      try {
        handle.close();
      } catch (IOException failure) {
        problem = Optional.of(String.valueOf(failure.getMessage()));
      }
    }
    return problem;
  }

  /** Writes to the host's error stream. */
  void complain(String message) {
    try {
      host.err().write(message.getBytes(StandardCharsets.UTF_8));
      host.err().flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
