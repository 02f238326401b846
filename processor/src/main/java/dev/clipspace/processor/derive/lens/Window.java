package dev.clipspace.processor.derive.lens;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;

/**
 * What a lens sees, sideways: how x / w and y / w map to the picture, whose right and top are +1.
 * This is all that tells one lens from another.
 */
public record Window(Axis x, Axis y) {

  /** From -1 to 1 both ways, with y upside down if {@code top} is -1. */
  public static Window square(int top) {
    return new Window(Axis.shift(ZERO), Axis.of(Expr.of(top), ZERO, ONE));
  }

  /** The same map, for homogeneous points. It leaves z alone. */
  public Matrix matrix() {
    return scaleAndShift(x.scale(), x.offset(), y.scale(), y.offset());
  }

  public Matrix inverseMatrix() {
    return scaleAndShift(x.halfExtent(), x.centre(), y.halfExtent(), y.centre());
  }

  private static Matrix scaleAndShift(Expr scaleX, Expr shiftX, Expr scaleY, Expr shiftY) {
    return Matrix.ofRows(
        Vector.X.times(scaleX).withW(shiftX),
        Vector.Y.times(scaleY).withW(shiftY),
        Vector.Z,
        Vector.W);
  }

  /** Names what the inverse is made of. */
  public Window named(String suffix) {
    return new Window(
        x.named("halfWidth" + suffix, "middleX" + suffix),
        y.named("halfHeight" + suffix, "middleY" + suffix));
  }

  public Window then(Window next) {
    return new Window(x.then(next.x), y.then(next.y));
  }
}
