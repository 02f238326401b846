package dev.clipspace.processor.derive.lens;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.ASPECT;
import static dev.clipspace.processor.model.Value.BOTTOM;
import static dev.clipspace.processor.model.Value.HEIGHT;
import static dev.clipspace.processor.model.Value.LEFT;
import static dev.clipspace.processor.model.Value.TOP;
import static dev.clipspace.processor.model.Value.WIDTH;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.LensKind;
import dev.clipspace.processor.model.Value;
import java.util.List;

/** A box. Its w is 1 everywhere, so its window is that of a frustum measured at 1. */
final class OrthographicLens implements LensFormula {
  private static final Value UNITS_PER_PIXEL = Value.lens("unitsPerPixel");
  private static final LensKind KIND =
      new LensKind(
              "Orthographic",
              "ortho",
              List.of(
                  FrustumLens.BOUNDS_OR_SIZE
                      .or(HEIGHT, ASPECT)
                      .or(UNITS_PER_PIXEL, LEFT, BOTTOM)
                      .or(UNITS_PER_PIXEL, LEFT, TOP)),
              LensKind.Trait.PARALLEL)
          .sizedByViewportWith(UNITS_PER_PIXEL);

  @Override
  public LensKind kind() {
    return KIND;
  }

  @Override
  public List<List<Value>> extents() {
    return FrustumLens.EXTENTS;
  }

  @Override
  public void ranges(Ranges ranges) {
    PerspectiveLens.aspectRange(ranges);
    FrustumLens.sizeRanges(
        ranges,
        "A minimised window can leave the volume empty: use unitsPerPixel, which follows the"
            + " viewport, or skip that frame.");
    ranges.one(
        Tag.VALUE_RANGE,
        UNITS_PER_PIXEL,
        Ranges::positive,
        "it must be finite and above 0.",
        units -> units.isBelow(ZERO),
        "To make y grow downwards, give left and top.");
    if (ranges.inputs().has(UNITS_PER_PIXEL) && !ranges.inputs().areBeingHeld()) {
      List.of(LEFT, BOTTOM, TOP).forEach(ranges::finite);
    }
  }

  @Override
  public Window window(Inputs in) {
    if (in.has(UNITS_PER_PIXEL)) {
      return followingViewport(in);
    }
    if (in.has(ASPECT) || (in.has(HEIGHT) && !in.has(WIDTH))) {
      Expr height = in.get(HEIGHT);
      Expr width = height.times(in.aspect()).named("width");
      return new Window(Axis.centred(width, ONE), Axis.centred(height, ONE));
    }
    return FrustumLens.window(in, ONE);
  }

  /** Centred, or growing away from a corner. */
  private static Window followingViewport(Inputs in) {
    Expr width = in.get(UNITS_PER_PIXEL).times(in.pixelsAcross()).named("width");
    Expr height = in.get(UNITS_PER_PIXEL).times(in.pixelsDown()).named("height");
    if (!in.hasAny(List.of(LEFT, BOTTOM, TOP))) {
      return new Window(Axis.centred(width, ONE), Axis.centred(height, ONE));
    }
    Axis y =
        in.has(TOP)
            ? from(in.get(TOP), height).then(Axis.of(ONE.negate(), ZERO, ONE))
            : from(in.get(BOTTOM), height);
    return new Window(from(in.get(LEFT), width), y);
  }

  private static Axis from(Expr start, Expr extent) {
    return Axis.of(Expr.of(2), start.times(2).plus(extent).negate(), extent);
  }
}
