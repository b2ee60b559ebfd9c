package io.hmflow.analyzer.query;

import io.hmflow.api.Call;
import io.hmflow.api.Location;
import io.hmflow.api.Value;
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

  PackedCalls(List<Call> calls, boolean isLibrary) {
    this.files = new String[2 * calls.size()];
    this.positions = new int[NUMBERS_OF_LOCATION * files.length];
    this.calleeTexts = new String[calls.size()];
    this.enclosing = new String[calls.size()];
    this.kinds = new byte[calls.size()];
    this.targets = new ArrayList<>(calls.size());
    this.isLibrary = isLibrary;
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      pack(call.location(), 2 * i);
      pack(call.callee(), 2 * i + 1);
      calleeTexts[i] = call.calleeText();
      enclosing[i] = call.in();
      kinds[i] = (byte) call.kind().ordinal();
      implicit.set(i, call.isImplicit());
      reachable.set(i, call.isReachable());
      targets.add(call.targets());
    }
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
    return kinds.length;
  }

  private void pack(Location location, int index) {
    int at = NUMBERS_OF_LOCATION * index;
    files[index] = location.file();
    positions[at] = location.line();
    positions[at + 1] = location.col();
    positions[at + 2] = location.endLine();
    positions[at + 3] = location.endCol();
  }

  private Location location(int index) {
    int at = NUMBERS_OF_LOCATION * index;
    return new Location(
        files[index], positions[at], positions[at + 1], positions[at + 2], positions[at + 3]);
  }
}
