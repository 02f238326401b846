package dev.clipspace.processor.derive.depth;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.FAR;
import static dev.clipspace.processor.model.Value.NEAR;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.diagnostic.Tag;
import java.util.List;

/** The ranges of near and far. */
public final class Distances {
  private Distances() {}

  public static void ranges(Ranges ranges, boolean parallel) {
    if (parallel) {
      ranges.distinct(
          NEAR, FAR, "An orthographic volume needs a depth, and its far cannot be infinite.");
      return;
    }
    Inputs in = ranges.inputs();
    String positive =
        "it must be a positive distance along the view direction, not a z coordinate. Try ";
    // Being below far makes near finite; being above near makes far positive.
    ranges.one(
        Tag.DISTANCE_RANGE,
        NEAR,
        near -> in.has(FAR) ? near.isAbove(ZERO) : Ranges.positive(near),
        positive + "0.1.");
    if (!in.has(NEAR)) {
      ranges.one(
          Tag.DISTANCE_RANGE, FAR, far -> far.isAbove(ZERO), positive + "1000, or infinity.");
    }
    ranges.add(
        Tag.NEAR_FAR_ORDER,
        "nearAndFar",
        List.of(NEAR, FAR),
        in.get(NEAR).isBelow(in.get(FAR)),
        "near must be less than far. To reverse depth, keep them in that order and set reversedZ ="
            + " true.");
  }
}
