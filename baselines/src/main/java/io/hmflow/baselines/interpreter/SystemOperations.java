package io.hmflow.baselines.interpreter;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The operations on handles and the process. Each takes the world's token last. */
final class SystemOperations {
  private static final BigInteger PICOSECONDS_IN_NANOSECOND = BigInteger.valueOf(1000);

  /** Does something to a handle. */
  private interface HandleEffect {
    Value perform(Handle handle, Value[] in, int label) throws IOException;
  }

  /** Does something to a handle, and has no result. */
  private interface HandleCommand {
    void perform(Handle handle, Value[] in) throws IOException;
  }

  private final DataValues data;
  private final Host host;
  private final Handles handles;
  private final long startTime = System.nanoTime();
  private long lastUnique;

  SystemOperations(DataValues data, Host host, Handles handles) {
    this.data = data;
    this.host = host;
    this.handles = handles;
  }

  Operation onHandles(String name) {
    return switch (name) {
      case "handleOpen" ->
          effect(
              (in, label) ->
                  new Value.Word(handles.open(data.text(in[0]), (int) in[1].asLong()), label));
      case "handleClose" -> command((handle, in) -> handle.close());
      case "handleFlush" -> command((handle, in) -> handle.flush());
      case "handleWrite" -> command((handle, in) -> write(handle, in[1]));
      case "handleRead" -> onHandle((handle, in, label) -> new Value.Word(handle.read(), label));
      case "handlePeek" -> onHandle((handle, in, label) -> new Value.Word(handle.peek(), label));
      case "handleIsTerminal" ->
          effect((in, label) -> new Value.Data(data.bool(false), label, Ref.NONE));
      case "handleGetAttribute" ->
          onHandle(
              (handle, in, label) -> new Value.Word(handle.attribute((int) in[1].asLong()), label));
      case "handleSetAttribute" ->
          command((handle, in) -> handle.setAttribute((int) in[1].asLong(), in[2].asLong()));
      default -> Operations.missing(name);
    };
  }

  Operation onProcess(String name) {
    return switch (name) {
      case "nextUnique" -> effect((in, label) -> new Value.Word(++lastUnique, label));
      case "arguments" -> effect((in, label) -> arguments(label));
      case "programName" -> effect((in, label) -> data.string(host.programName(), label));
      case "environment" -> effect((in, label) -> environment(label));
      case "cpuTime" -> effect((in, label) -> new Value.Whole(picoseconds(), label));
      default -> Operations.missing(name);
    };
  }

  /** Writes each character as it is computed, so what precedes an error or a prompt is seen. */
  private void write(Handle handle, Value string) {
    data.forEachElement(
        string,
        character -> {
          try {
            handle.write((int) character.force().asLong());
          } catch (IOException failure) {
            throw fault(failure);
          }
        });
  }

  private Value arguments(int label) {
    return data.list(
        host.arguments().stream().map(each -> data.string(each, label)).toList(), label, label);
  }

  private Value environment(int label) {
    List<Value> pairs = new ArrayList<>();
    new TreeMap<>(host.environment())
        .forEach(
            (name, value) ->
                pairs.add(data.tuple(label, data.string(name, label), data.string(value, label))));
    return data.list(pairs, label, label);
  }

  /** The interpreter keeps one processor busy, so the time that has passed stands for its time. */
  private BigInteger picoseconds() {
    return BigInteger.valueOf(System.nanoTime() - startTime).multiply(PICOSECONDS_IN_NANOSECOND);
  }

  private Operation effect(Operation operation) {
    return (in, label) -> data.effect(operation.apply(in, label), label);
  }

  private Operation onHandle(HandleEffect action) {
    return effect(
        (in, label) -> {
          try {
            return action.perform(handles.get((int) in[0].asLong()), in, label);
          } catch (IOException failure) {
            throw fault(failure);
          }
        });
  }

  private Operation command(HandleCommand command) {
    return onHandle(
        (handle, in, label) -> {
          command.perform(handle, in);
          return data.tuple(label);
        });
  }

  private static Thrown fault(IOException failure) {
    return Thrown.Fault.of(Thrown.Fault.INPUT_OUTPUT, String.valueOf(failure.getMessage()));
  }
}
