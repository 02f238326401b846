package dev.clipspace.processor.verify.geometry;

import static dev.clipspace.processor.verify.exact.Real.ONE;

import dev.clipspace.processor.verify.exact.Real;

/** The sides of a lens's volume: at distance 1 under perspective, and everywhere if parallel. */
record Sides(Real left, Real right, Real bottom, Real top) {

  static Sides centred(Real halfWidth, Real halfHeight) {
    return new Sides(halfWidth.negate(), halfWidth, halfHeight.negate(), halfHeight);
  }

  static Sides of(Question question, Values in) {
    return switch (question.optics()) {
      case PERSPECTIVE -> perspective(question, in);
      case FRUSTUM -> box(question, in).over(in.get("near"));
      case ORTHOGRAPHIC -> question.has("unitsPerPixel") ? canvas(question, in) : box(question, in);
      case FIELD_OF_VIEW ->
          new Sides(
              in.tangent("angleLeft", false),
              in.tangent("angleRight", false),
              in.tangent("angleDown", false),
              in.tangent("angleUp", false));
      case PINHOLE -> pinhole(in);
      case CUBE_MAP -> centred(ONE, CubeFace.top(question));
      case FOREIGN, NONE -> throw new IllegalArgumentException(question.optics() + " has no sides");
    };
  }

  private Sides over(Real distance) {
    return new Sides(
        left.over(distance), right.over(distance), bottom.over(distance), top.over(distance));
  }

  private static Sides perspective(Question question, Values in) {
    Real aspect = aspect(question, in);
    if (question.hasAny("fovX", "fovXDegrees")) {
      Real half = in.tangent(question.has("fovX") ? "fovX" : "fovXDegrees", true);
      return centred(half, half.over(aspect));
    }
    Real half = in.tangent(question.has("fovYDegrees") ? "fovYDegrees" : "fovY", true);
    return centred(half.times(aspect), half);
  }

  private static Sides box(Question question, Values in) {
    if (!question.hasAny("width", "height", "aspect")) {
      return new Sides(in.get("left"), in.get("right"), in.get("bottom"), in.get("top"));
    }
    boolean byAspect = question.optics() == Question.Optics.ORTHOGRAPHIC && !question.has("width");
    Real height = in.get("height");
    Real width = byAspect ? height.times(aspect(question, in)) : in.get("width");
    return centred(width.half(), height.half());
  }

  /** From a corner, coordinates grow away from it: so from the top, y grows downwards. */
  private static Sides canvas(Question question, Values in) {
    Real width = Viewport.size(in, "viewportWidth").times(in.get("unitsPerPixel"));
    Real height = Viewport.size(in, "viewportHeight").times(in.get("unitsPerPixel"));
    Real left = question.has("left") ? in.get("left") : width.half().negate();
    if (question.has("top")) {
      return new Sides(left, left.plus(width), in.get("top").plus(height), in.get("top"));
    }
    Real bottom = question.has("bottom") ? in.get("bottom") : height.half().negate();
    return new Sides(left, left.plus(width), bottom, bottom.plus(height));
  }

  /** The image's edges are half a pixel outside the centres of its outermost pixels. */
  private static Sides pinhole(Values in) {
    Real firstX = ONE.half().plus(in.get("cx")).negate();
    Real firstY = ONE.half().plus(in.get("cy"));
    return new Sides(
        firstX.over(in.get("fx")),
        firstX.plus(in.get("imageWidth")).over(in.get("fx")),
        firstY.minus(in.get("imageHeight")).over(in.get("fy")),
        firstY.over(in.get("fy")));
  }

  private static Real aspect(Question question, Values in) {
    return question.has("aspect") || !question.hasAny("viewportWidth", "viewportHeight")
        ? in.get("aspect")
        : Viewport.size(in, "viewportWidth").over(Viewport.size(in, "viewportHeight"));
  }
}
