package dev.clipspace.processor.derive;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.VIEWPORT;

import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.derive.depth.Distances;
import dev.clipspace.processor.derive.lens.Lenses;
import dev.clipspace.processor.derive.modifier.Modifiers;
import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.LensKind;
import dev.clipspace.processor.model.Value;
import java.util.List;

/** The ranges of all that describes a camera. The same checks serve pins and arguments. */
public final class Preconditions {
  private Preconditions() {}

  /** The checks whose subjects are all given. */
  public static List<Check> of(LensKind kind, Inputs in) {
    Ranges ranges = new Ranges(in);
    Lenses.of(kind).ranges(ranges);
    for (Value size : VIEWPORT) {
      ranges.one(
          Tag.VALUE_RANGE,
          size,
          pixels -> ZERO.isAtMost(pixels).and(pixels.isBelow(Expr.Special.INFINITY)),
          "it must be a finite number of pixels, 0 or more. To turn the picture over, use flipY,"
              + " not a negative size.");
    }
    Distances.ranges(ranges, kind.isParallel());
    Modifiers.ranges(ranges);
    return ranges.checks();
  }
}
