package dev.clipspace.processor.verify.geometry;

import static dev.clipspace.processor.verify.exact.Real.ONE;
import static dev.clipspace.processor.verify.exact.Real.ZERO;

import dev.clipspace.processor.verify.exact.Real;
import dev.clipspace.processor.verify.exact.Tuple;

/**
 * Relates the picture, whose x and y run from -1 to 1 rightwards and upwards, to pixels, NDC and
 * textures.
 */
final class Viewport {
  private final Question question;
  private final Values in;

  Viewport(Question question, Values in) {
    this.question = question;
    this.in = in;
  }

  /** A size of 0 counts as 1. */
  static Real size(Values in, String name) {
    return in.get(name).isPositive() ? in.get(name) : ONE;
  }

  Real width() {
    return question.slices() > 0 ? in.get("resolution") : size(in, "viewportWidth");
  }

  Real height() {
    return question.slices() > 0 ? in.get("resolution") : size(in, "viewportHeight");
  }

  Real pictureX(Real pixel) {
    return signed(pixel.minus(left()).over(width()));
  }

  Real pictureY(Real pixel, boolean up) {
    return signed(pixel.minus(firstRow(up)).over(height())).times(Real.sign(up));
  }

  Real pixelX(Real picture) {
    return left().plus(unsigned(picture).times(width()));
  }

  Real pixelY(Real picture, boolean up) {
    return firstRow(up).plus(unsigned(picture.times(Real.sign(up))).times(height()));
  }

  /** The part of the lens's picture that is shown. To move a picture right, a window moves left. */
  Sides shown() {
    Sides part = tile();
    if (!question.hasAny("jitterX", "jitterY")) {
      return part;
    }
    Real right = Real.TWO.times(in.get("jitterX")).over(width());
    Real up = Real.TWO.times(in.get("jitterY")).over(height()).times(Real.sign(isUp("jitterY")));
    return new Sides(
        part.left().minus(right),
        part.right().minus(right),
        part.bottom().minus(up),
        part.top().minus(up));
  }

  /** NDC x and y, from the picture's. A quarter turn clockwise takes the top to the right. */
  Tuple toNdc(Tuple picture) {
    Tuple turned = turn(picture, quarterTurns());
    return new Tuple(turned.x(), turned.y().times(question.space().top()), turned.z(), turned.w());
  }

  Tuple fromNdc(Real x, Real y) {
    return turn(Tuple.point(x, y.times(question.space().top()), ZERO), 4 - quarterTurns());
  }

  /** The place in the picture that the arguments name, in whichever way they do. */
  Tuple place() {
    if (question.hasAny("pixelX", "pixelY")) {
      return Tuple.point(
          pictureX(in.get("pixelX")), pictureY(in.get("pixelY"), question.pixelsUp()), ZERO);
    }
    if (question.hasAny("u", "v")) {
      return fromTexture(in.get("u"), in.get("v"));
    }
    if (question.hasAny("fragCoordX", "fragCoordY")) {
      boolean sideways = quarterTurns() % 2 == 1;
      return fromTexture(
          in.get("fragCoordX").minus(left()).over(sideways ? height() : width()),
          in.get("fragCoordY")
              .minus(firstRow(question.countsUp()))
              .over(sideways ? width() : height()));
    }
    return fromNdc(in.get("ndcX"), in.get("ndcY"));
  }

  private Tuple fromTexture(Real u, Real v) {
    return fromNdc(signed(u), signed(v).times(Real.sign(question.startsAtMinusOne())));
  }

  /** A negative size is the same rectangle from its other corner. */
  private Sides tile() {
    if (!question.hasAny("tileX", "tileY", "tileWidth", "tileHeight")) {
      return Sides.centred(ONE, ONE);
    }
    Real x = in.get("tileX");
    Real y = in.get("tileY");
    Real x0 = pictureX(x);
    Real x1 = pictureX(x.plus(in.get("tileWidth")));
    Real y0 = pictureY(y, isUp("tileY"));
    Real y1 = pictureY(y.plus(in.get("tileHeight")), isUp("tileY"));
    return new Sides(x0.min(x1), x0.max(x1), y0.min(y1), y0.max(y1));
  }

  private int quarterTurns() {
    return question.has("surfaceRotation") ? (int) in.get("surfaceRotation").estimate() / 90 : 0;
  }

  private Real left() {
    return question.has("viewportX") && question.slices() == 0 ? in.get("viewportX") : ZERO;
  }

  /** The viewport's top edge counted down, or its bottom edge counted up. */
  private Real firstRow(boolean up) {
    if (!question.has("viewportY") || question.slices() > 0) {
      return ZERO;
    }
    Real given = in.get("viewportY");
    return up == isUp("viewportY") ? given : in.get("windowHeight").minus(given).minus(height());
  }

  private boolean isUp(String value) {
    return question.countedUp().contains(value);
  }

  private static Tuple turn(Tuple v, int quarters) {
    return quarters % 4 == 0
        ? v
        : turn(new Tuple(v.y(), v.x().negate(), v.z(), v.w()), quarters - 1);
  }

  private static Real signed(Real fraction) {
    return fraction.times(Real.TWO).minus(ONE);
  }

  private static Real unsigned(Real picture) {
    return picture.plus(ONE).half();
  }
}
