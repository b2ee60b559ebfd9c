package io.hmflow.analyzer.query;

import io.hmflow.api.Call;
import io.hmflow.api.Location;
import io.hmflow.api.Value;
import io.hmflow.core.SourceMap;
import io.hmflow.syntax.Span;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;

/** Calls, kept in a few arrays: as objects, a large program's would be most of what a run holds. */
final class PackedCalls extends AbstractList<Call> implements RandomAccess {
  private static final Call.Kind[] KINDS = Call.Kind.values();
  private static final int NUMBERS_OF_LOCATION = 4;

  // A call's location is at twice its index, and its callee's follows.
  private final String[] files;
  private final int[] positions;
  private final String[] calleeTexts;
  private final String[] enclosing;
  private final byte[] kinds;
  private final BitSet implicit = new BitSet();
  private final BitSet reachable = new BitSet();
  private final List<List<Value>> targets;
  private final boolean isLibrary;

  /** Room for this many calls, which {@link #add} fills before the list is shared. */
  PackedCalls(int capacity, boolean isLibrary) {
    this.files = new String[2 * capacity];
    this.positions = new int[NUMBERS_OF_LOCATION * files.length];
    this.calleeTexts = new String[capacity];
    this.enclosing = new String[capacity];
    this.kinds = new byte[capacity];
    this.targets = new ArrayList<>(capacity);
    this.isLibrary = isLibrary;
  }

  void add(SourceMap.CallInfo call, boolean isReachable, List<Value> itsTargets) {
    int index = size();
    pack(call.span(), 2 * index);
    pack(call.callee(), 2 * index + 1);
    calleeTexts[index] = call.calleeText();
    enclosing[index] = call.in();
    kinds[index] = (byte) kindOf(call.kind()).ordinal();
    implicit.set(index, call.isImplicit());
    reachable.set(index, isReachable);
    targets.add(itsTargets);
  }

  static Call.Kind kindOf(SourceMap.CallKind kind) {
    return switch (kind) {
      case DIRECT -> Call.Kind.DIRECT;
      case METHOD -> Call.Kind.METHOD;
      case FORWARD, INDIRECT -> Call.Kind.INDIRECT;
    };
  }

  @Override
  public Call get(int index) {
    return new Call(
        location(2 * index),
        location(2 * index + 1),
        calleeTexts[index],
        enclosing[index],
        KINDS[kinds[index]],
        implicit.get(index),
        reachable.get(index),
        isLibrary,
        targets.get(index));
  }

  @Override
  public int size() {
    return targets.size();
  }

  private void pack(Span span, int index) {
    int at = NUMBERS_OF_LOCATION * index;
    files[index] = span.file();
    positions[at] = span.line();
    positions[at + 1] = span.col();
    positions[at + 2] = span.endLine();
    positions[at + 3] = span.endCol();
  }

  private Location location(int index) {
    int at = NUMBERS_OF_LOCATION * index;
    return new Location(
        files[index], positions[at], positions[at + 1], positions[at + 2], positions[at + 3]);
  }
}
