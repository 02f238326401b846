package dev.clipspace.processor.verify;

import static dev.clipspace.processor.model.Value.CLIP_PLANE;
import static dev.clipspace.processor.model.Value.JITTER;
import static dev.clipspace.processor.model.Value.TILE;
import static dev.clipspace.processor.model.Value.VIEWPORT;

import dev.clipspace.processor.expr.Op;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Lens;
import dev.clipspace.processor.model.Parameter;
import dev.clipspace.processor.model.Value;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a method's volume is, worked out from what its values mean. This is the specification that
 * matrices are held against, so it must never borrow from the formulas in {@code derive}.
 */
final class Geometry {
  /** The sides of the volume: at distance 1 under perspective, and everywhere if parallel. */
  record Sides(Ratio left, Ratio right, Ratio bottom, Ratio top) {
    static Sides centred(Ratio halfWidth, Ratio halfHeight) {
      return new Sides(halfWidth.negate(), halfWidth, halfHeight.negate(), halfHeight);
    }

    Sides over(Ratio distance) {
      return new Sides(
          left.over(distance), right.over(distance), bottom.over(distance), top.over(distance));
    }
  }

  /** A homogeneous point in eye space, and the clip w that it must get. */
  record Corner(List<Ratio> position, Ratio w) {}

  private final Computation method;
  private final Lens lens;
  private final Algebra algebra;
  private final int forward;
  private final Sides whole;
  private final Sides seen;

  Geometry(Computation method, int forward, Algebra algebra) {
    this.method = method;
    this.lens = method.lens().orElseThrow();
    this.algebra = algebra;
    this.forward = forward;
    this.whole = lensSides();
    this.seen = modified(whole);
  }

  /** A corner of the volume. Those of an infinite far plane are directions. */
  Corner corner(boolean right, boolean top, boolean far) {
    return corner(seen, right, top, far);
  }

  /**
   * How far a point is from the oblique plane towards the far plane, times w: 0 on the plane, and 1
   * at that far corner of the whole lens that is farthest past it.
   */
  Ratio pastClipPlane(Corner point) {
    Ratio bottomLeft = clipValueAtFar(false, false);
    Ratio across = clipValueAtFar(true, false).minus(bottomLeft).half();
    Ratio up = clipValueAtFar(false, true).minus(bottomLeft).half();
    Ratio greatest =
        bottomLeft.plus(across).plus(up).plus(algebra.abs(across)).plus(algebra.abs(up));
    return clipValue(point).over(oneUnlessPositive(greatest));
  }

  private Ratio clipValueAtFar(boolean right, boolean top) {
    Corner corner = corner(whole, right, top, true);
    return clipValue(corner).over(corner.w());
  }

  private Ratio clipValue(Corner point) {
    return Proof.dot(
        CLIP_PLANE.stream().map(Value::toString).map(this::value).toList(), point.position());
  }

  private Corner corner(Sides sides, boolean right, boolean top, boolean far) {
    Ratio x = right ? sides.right() : sides.left();
    Ratio y = top ? sides.top() : sides.bottom();
    Ratio distance = value(far ? "far" : "near");
    if (lens.kind().isParallel()) {
      return new Corner(List.of(x, y, distance.times(forward), Ratio.ONE), Ratio.ONE);
    }
    if (algebra.isInfinite(distance)) {
      return new Corner(List.of(x, y, Ratio.of(forward), Ratio.ZERO), Ratio.ONE);
    }
    return new Corner(
        List.of(x.times(distance), y.times(distance), distance.times(forward), Ratio.ONE),
        distance);
  }

  private Sides lensSides() {
    return switch (lens.kind().annotation()) {
      case "Perspective" -> perspective();
      case "Frustum" -> box().over(value("near"));
      case "Orthographic" -> box();
      case "FieldOfView" ->
          new Sides(
              tangent("angleLeft"),
              tangent("angleRight"),
              tangent("angleDown"),
              tangent("angleUp"));
      case "Pinhole" -> pinhole();
      default -> throw new Disproof("nothing states the meaning of @" + lens.kind());
    };
  }

  private Sides perspective() {
    String fov =
        Stream.of("fovX", "fovXDegrees", "fovYDegrees")
            .filter(this::given)
            .findAny()
            .orElse("fovY");
    Ratio half =
        algebra.tangent(value(fov).half(), fov.equals("fovXDegrees") || fov.equals("fovYDegrees"));
    return fov.equals("fovX") || fov.equals("fovXDegrees")
        ? Sides.centred(half, half.over(aspect()))
        : Sides.centred(half.times(aspect()), half);
  }

  private Sides box() {
    if (!given("width") && !given("height") && !given("aspect")) {
      return new Sides(value("left"), value("right"), value("bottom"), value("top"));
    }
    boolean byAspect = lens.kind().isParallel() && !given("width");
    Ratio width = byAspect ? value("height").times(aspect()) : value("width");
    return Sides.centred(width.half(), value("height").half());
  }

  /** The image's edges are half a pixel outside the centres of its outermost pixels. */
  private Sides pinhole() {
    Ratio first = Ratio.ONE.half().negate();
    return new Sides(
        first.minus(value("cx")).over(value("fx")),
        first.plus(value("imageWidth")).minus(value("cx")).over(value("fx")),
        value("cy").minus(first.plus(value("imageHeight"))).over(value("fy")),
        value("cy").minus(first).over(value("fy")));
  }

  /** To move the picture right and down, the window moves left and up. */
  private Sides modified(Sides sides) {
    boolean jittered = JITTER.stream().map(Value::toString).anyMatch(this::given);
    boolean tiled = TILE.stream().map(Value::toString).anyMatch(this::given);
    if (!jittered && !tiled) {
      return sides;
    }
    Ratio pixelWidth = sides.right().minus(sides.left()).over(pixels("viewportWidth"));
    Ratio pixelHeight = sides.top().minus(sides.bottom()).over(pixels("viewportHeight"));
    Ratio x =
        (tiled ? lowerEnd("tileX", "tileWidth") : Ratio.ZERO)
            .minus(jittered ? value("jitterX") : Ratio.ZERO);
    Ratio y =
        (tiled ? lowerEnd("tileY", "tileHeight") : Ratio.ZERO)
            .minus(jittered ? value("jitterY") : Ratio.ZERO);
    Ratio left = sides.left().plus(x.times(pixelWidth));
    Ratio top = sides.top().minus(y.times(pixelHeight));
    Ratio width = tiled ? algebra.abs(value("tileWidth")) : pixels("viewportWidth");
    Ratio height = tiled ? algebra.abs(value("tileHeight")) : pixels("viewportHeight");
    return new Sides(
        left, left.plus(width.times(pixelWidth)), top.minus(height.times(pixelHeight)), top);
  }

  /** A negative size runs back from its start. */
  private Ratio lowerEnd(String start, String size) {
    return value(start).plus(value(size).minus(algebra.abs(value(size))).half());
  }

  private Ratio aspect() {
    return given("aspect") || VIEWPORT.stream().map(Value::toString).noneMatch(this::given)
        ? value("aspect")
        : pixels("viewportWidth").over(pixels("viewportHeight"));
  }

  private Ratio pixels(String size) {
    return oneUnlessPositive(value(size));
  }

  private Ratio oneUnlessPositive(Ratio value) {
    return algebra.choose(Op.LESS, Ratio.ZERO, value, value, Ratio.ONE);
  }

  private Ratio tangent(String angle) {
    return algebra.tangent(value(angle), false);
  }

  private Ratio value(String value) {
    return algebra.variable(value);
  }

  private boolean given(String value) {
    return Stream.concat(
            method.parameters().stream().map(Parameter::value), lens.pins().keySet().stream())
        .map(Value::toString)
        .anyMatch(value::equals);
  }
}
