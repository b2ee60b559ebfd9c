package io.hmflow.flow.summary;

import io.hmflow.core.SourceMap;
import io.hmflow.syntax.Span;

/** A point or a call of a module's source map, as one int. */
public final class Place {
  public static final int NONE = -1;

  private Place() {}

  public static int ofPoint(int point) {
    return 2 * point;
  }

  public static int ofCall(int call) {
    return 2 * call + 1;
  }

  public static boolean isPoint(int place) {
    return place % 2 == 0;
  }

  /** Its index among the points, or among the calls. */
  public static int indexOf(int place) {
    return place / 2;
  }

  public static Span spanOf(int place, SourceMap map) {
    int index = indexOf(place);
    return isPoint(place) ? map.points().get(index).span() : map.calls().get(index).span();
  }
}
