package dev.clipspace.processor.derive.lens;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.derive.base.Inputs;

/**
 * What a lens sees, sideways: how x / w and y / w map to the picture, whose right and top are +1.
 * This is all that tells one lens from another.
 */
public record Window(Axis x, Axis y) {

  /** Maps pixels, which count right and down from the top left corner, to the picture. */
  public static Window pixels(Inputs in) {
    return new Window(
        Axis.between(ZERO, in.pixelsAcross(), ONE, "pixelsAcross"),
        Axis.between(in.pixelsDown(), ZERO, ONE, "pixelsUp"));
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
