package io.hmflow.baselines.interpreter;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that a running program sees of the world. The streams are flushed, never closed.
 *
 * @param directory where relative file names start
 */
public record Host(
    InputStream in,
    OutputStream out,
    OutputStream err,
    String programName,
    List<String> arguments,
    Map<String, String> environment,
    Path directory) {}
