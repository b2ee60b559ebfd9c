package io.hmflow.analyzer.query;

import io.hmflow.analyzer.summary.CallTable;
import io.hmflow.api.Call;
import io.hmflow.api.Value;
import io.hmflow.core.SourceMap;
import io.hmflow.solver.IntArray;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;

/** Some rows of a call table with their flows, made into calls only as they are read. */
final class ReportedCalls extends AbstractList<Call> implements RandomAccess {
  private final CallTable table;
  private final BitSet reachableOwners;
  private final IntArray rows;
  private final TargetLists targets;
  private final boolean isLibrary;

  /** {@code targets} parallels {@code rows}. */
  ReportedCalls(
      CallTable table,
      BitSet reachableOwners,
      IntArray rows,
      TargetLists targets,
      boolean isLibrary) {
    this.table = table;
    this.reachableOwners = reachableOwners;
    this.rows = rows;
    this.targets = targets;
    this.isLibrary = isLibrary;
  }

  static Call.Kind kindOf(SourceMap.CallKind kind) {
    return switch (kind) {
      case DIRECT -> Call.Kind.DIRECT;
      case METHOD -> Call.Kind.METHOD;
      case FORWARD, INDIRECT -> Call.Kind.INDIRECT;
    };
  }

  TargetLists targets() {
    return targets;
  }

  @Override
  public Call get(int index) {
    return withTargets(index, targets.valuesOf(index));
  }

  Call withTargets(int index, List<Value> values) {
    int row = rows.get(index);
    return new Call(
        table.location(row),
        table.callee(row),
        table.calleeText(row),
        table.in(row),
        kindOf(table.kind(row)),
        table.isImplicit(row),
        reachableOwners.get(table.owner(row)),
        isLibrary,
        values);
  }

  @Override
  public int size() {
    return rows.size();
  }
}
