package dev.clipspace.processor.derive.lens;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.model.Value.ASPECT;
import static dev.clipspace.processor.model.Value.HEIGHT;
import static dev.clipspace.processor.model.Value.WIDTH;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.LensKind;
import dev.clipspace.processor.model.Value;
import java.util.List;

/** A box. Its w is 1 everywhere, so its window is that of a frustum measured at 1. */
final class OrthographicLens implements LensFormula {
  private static final LensKind KIND =
      new LensKind(
          "Orthographic",
          "ortho",
          List.of(FrustumLens.BOUNDS_OR_SIZE.or(HEIGHT, ASPECT)),
          LensKind.Trait.PARALLEL);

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
    FrustumLens.sizeRanges(ranges);
  }

  @Override
  public Window window(Inputs in) {
    if (in.has(ASPECT) || (in.has(HEIGHT) && !in.has(WIDTH))) {
      Expr height = in.get(HEIGHT);
      Expr width = height.times(in.aspect()).named("width");
      return new Window(Axis.centred(width, ONE), Axis.centred(height, ONE));
    }
    return FrustumLens.window(in, ONE);
  }
}
