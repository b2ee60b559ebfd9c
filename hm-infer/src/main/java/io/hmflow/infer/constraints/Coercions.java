package io.hmflow.infer.constraints;

import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The uses of {@code coerce} whose types were still open. Any two types count as coercible, so this
 * is only for inference: in {@code size = coerce Set.size}, nothing else decides the type of the
 * elements.
 */
final class Coercions {
  /** Newtypes may be recursive, and types large. */
  private static final int STEP_LIMIT = 1000;

  private final Context context;
  private final List<OpenConstraint> open = new ArrayList<>();
  private int steps;

  Coercions(Context context) {
    this.context = context;
  }

  void note(OpenConstraint constraint) {
    if (constraint.className().equals(WiredIn.COERCIBLE)) {
      open.add(constraint);
    }
  }

  /** Gives each unknown the type that stands opposite it, once newtypes are unwrapped. */
  void decide() {
    for (OpenConstraint coercion : open) {
      steps = 0;
      align(coercion.arguments().get(0), coercion.arguments().get(1));
    }
    open.clear();
  }

  private void align(OpenType left, OpenType right) {
    if (++steps > STEP_LIMIT) {
      return;
    }
    if (left.resolve() instanceof Unknown || right.resolve() instanceof Unknown) {
      context.tryUnify(left, right);
      return;
    }
    if (!OpenTypes.headOf(left).equals(OpenTypes.headOf(right))) {
      Optional<OpenType> insideLeft = unwrapped(left);
      Optional<OpenType> insideRight = unwrapped(right);
      if (insideLeft.isPresent() || insideRight.isPresent()) {
        align(insideLeft.orElse(left), insideLeft.isPresent() ? right : insideRight.get());
      }
      return;
    }
    List<OpenType> lefts = OpenTypes.arguments(left);
    List<OpenType> rights = OpenTypes.arguments(right);
    for (int i = 0; lefts.size() == rights.size() && i < lefts.size(); i++) {
      align(lefts.get(i), rights.get(i));
    }
  }

  private Optional<OpenType> unwrapped(OpenType type) {
    List<OpenType> arguments = OpenTypes.arguments(type);
    return OpenTypes.headOf(type)
        .filter(name -> !name.module().isEmpty())
        .map(context.environment()::dataType)
        .filter(
            data ->
                data.isNewtype()
                    && data.constructors().size() == 1
                    && data.parameters().size() == arguments.size())
        .map(
            data ->
                new Thawer(data.parameters(), arguments)
                    .thaw(data.constructors().get(0).fields().get(0).type()));
  }
}
