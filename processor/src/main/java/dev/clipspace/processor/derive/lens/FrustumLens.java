package dev.clipspace.processor.derive.lens;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.BOTTOM;
import static dev.clipspace.processor.model.Value.HEIGHT;
import static dev.clipspace.processor.model.Value.LEFT;
import static dev.clipspace.processor.model.Value.NEAR;
import static dev.clipspace.processor.model.Value.RIGHT;
import static dev.clipspace.processor.model.Value.TOP;
import static dev.clipspace.processor.model.Value.WIDTH;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.LensKind;
import dev.clipspace.processor.model.Value;
import java.util.List;

/** A lens given by its window on the near plane. */
final class FrustumLens implements LensFormula {
  static final Forms BOUNDS_OR_SIZE = Forms.of(LEFT, RIGHT, BOTTOM, TOP).or(WIDTH, HEIGHT);
  static final List<List<Value>> EXTENTS = List.of(List.of(LEFT, RIGHT), List.of(BOTTOM, TOP));
  private static final LensKind KIND = new LensKind("Frustum", "frustum", List.of(BOUNDS_OR_SIZE));

  @Override
  public LensKind kind() {
    return KIND;
  }

  @Override
  public List<List<Value>> extents() {
    return EXTENTS;
  }

  @Override
  public void ranges(Ranges ranges) {
    sizeRanges(ranges, "A minimised window can leave the volume empty: skip that frame.");
  }

  /** {@code empty} is the advice for a volume with no width or no height. */
  static void sizeRanges(Ranges ranges, String empty) {
    EXTENTS.forEach(ends -> ranges.distinct(ends.get(0), ends.get(1), empty));
    for (Value size : List.of(WIDTH, HEIGHT)) {
      ranges.one(
          Tag.EMPTY_VOLUME,
          size,
          extent -> Ranges.positive(extent.abs()),
          "it must be finite and not 0.",
          extent -> extent.isEqualTo(ZERO),
          empty);
    }
  }

  @Override
  public Window window(Inputs in) {
    return window(in, in.get(NEAR));
  }

  /** The bounds, or the centred size, where w is {@code distance}. */
  static Window window(Inputs in, Expr distance) {
    if (in.has(WIDTH) || in.has(HEIGHT)) {
      return new Window(
          Axis.centred(in.get(WIDTH), distance), Axis.centred(in.get(HEIGHT), distance));
    }
    return new Window(
        Axis.between(in.get(LEFT), in.get(RIGHT), distance, "width"),
        Axis.between(in.get(BOTTOM), in.get(TOP), distance, "height"));
  }
}
