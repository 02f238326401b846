package dev.clipspace.processor.derive.modifier;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.CLIP_PLANE;
import static dev.clipspace.processor.model.Value.JITTER;
import static dev.clipspace.processor.model.Value.SURFACE_ROTATION;
import static dev.clipspace.processor.model.Value.TILE;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.derive.lens.Axis;
import dev.clipspace.processor.derive.lens.Window;
import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Value;
import java.util.List;
import java.util.stream.Stream;

/** The modifiers that move the picture. The oblique near plane is a {@link DepthMap}. */
public final class Modifiers {
  private Modifiers() {}

  /** Jitters the whole picture, and then cuts the tile out of it. */
  public static Window apply(Window lens, Inputs in) {
    Window pixels = Window.pixels(in);
    Window window = lens;
    if (in.hasAny(JITTER)) {
      Expr right = pixels.x().scale().times(in.get(JITTER.get(0)));
      Expr up = pixels.y().scale().times(in.get(JITTER.get(1)));
      window =
          window.then(
              new Window(Axis.shift(right.named("jitterRight")), Axis.shift(up.named("jitterUp"))));
    }
    if (in.hasAny(TILE)) {
      Expr across = in.pixelsAcross();
      Expr down = in.pixelsDown();
      Expr width = in.get(TILE.get(2));
      Expr height = in.get(TILE.get(3));
      Expr biasX = across.minus(in.get(TILE.get(0)).times(2)).minus(width).named("tileBiasX");
      Expr biasY = in.get(TILE.get(1)).times(2).plus(height).minus(down).named("tileBiasY");
      window = window.then(new Window(Axis.of(across, biasX, width), Axis.of(down, biasY, height)));
    }
    return window;
  }

  /** Turns the picture clockwise. Its transpose turns it back. */
  public static Matrix surfaceRotation(Inputs in) {
    boolean given = in.has(SURFACE_ROTATION);
    Expr cos = given ? oneAtMinusOneAt(in, 0, 180).named("rotationCos") : ONE;
    Expr sin = given ? oneAtMinusOneAt(in, 90, 270).named("rotationSin") : ZERO;
    return Matrix.ofRows(
        Vector.direction(cos, sin, ZERO),
        Vector.direction(sin.negate(), cos, ZERO),
        Vector.Z,
        Vector.W);
  }

  private static Expr oneAtMinusOneAt(Inputs in, int positive, int negative) {
    return isTurned(in, positive).select(ONE, isTurned(in, negative).select(ONE.negate(), ZERO));
  }

  public static Expr isTurned(Inputs in, int degrees) {
    return in.get(SURFACE_ROTATION).isEqualTo(Expr.of(degrees)).named("turned" + degrees);
  }

  public static void ranges(Ranges ranges) {
    Inputs in = ranges.inputs();
    for (Value pixels : List.of(JITTER.get(0), JITTER.get(1), TILE.get(0), TILE.get(1))) {
      ranges.one(
          Tag.VALUE_RANGE,
          pixels,
          Expr::isFinite,
          "it must be a finite number of pixels. Was it divided by an empty viewport?");
    }
    for (Value size : TILE.subList(2, 4)) {
      ranges.one(
          Tag.VALUE_RANGE,
          size,
          Ranges::positive,
          "it must be a finite number of pixels above 0. To pick one pixel, pass 1.");
    }
    ranges.one(
        Tag.VALUE_RANGE,
        SURFACE_ROTATION,
        unused ->
            Stream.of(0, 90, 180, 270)
                .map(degrees -> isTurned(in, degrees))
                .reduce(Expr::or)
                .orElseThrow(),
        "it must be 0, 90, 180 or 270 degrees. Is it one of the platform's rotation constants?");
    List<Expr> plane = in.get(CLIP_PLANE);
    Expr normal = plane.get(0).abs().plus(plane.get(1).abs()).plus(plane.get(2).abs());
    ranges.add(
        Tag.VALUE_RANGE,
        "clipPlane",
        CLIP_PLANE,
        Ranges.positive(normal.named("clipNormalSize")).and(plane.get(3).isFinite()),
        "a plane must be finite, with a normal that is not 0. Has it been set?");
  }
}
