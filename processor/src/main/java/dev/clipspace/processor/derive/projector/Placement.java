package dev.clipspace.processor.derive.projector;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;

/**
 * A point of the caller's, on its way into eye space. Where it can, it first takes off an origin
 * near the camera, so that no digit is lost far from the world's.
 *
 * @param offset the point, counted from that origin
 * @param toEye from the offset to eye space
 * @param premultiplied whether a row meets {@code toEye} before it meets the point
 */
public record Placement(Vector offset, Matrix toEye, boolean premultiplied) {
  /**
   * How much longer than it must be an origin may be, before the view counts as too skewed to use
   * it.
   */
  private static final double WELL_CONDITIONED = 1e4;

  /** Nearer than this to the world's origin, taking another off would only add a rounding. */
  private static final double FAR_OUT = 128;

  public static Placement of(Scene scene, Vector point) {
    Projector p = scene.projector();
    View view = p.view;
    // The slices of a light share its turn, which a product with each one's scale would lose.
    boolean premultiplied =
        scene.method.isBatch() || (p.settled && scene.method.cascades().isEmpty());
    if (scene.method.isFloatBatch()) {
      Vector origin = floatOrigin(p);
      return new Placement(
          point.minus(origin).withW(ONE).named("offset"),
          view.matrix().withTranslation(view.toEye(origin).named("originInEye")),
          true);
    }
    return view.anchored()
        ? new Placement(view.fromEye(point), view.matrix().linear(), premultiplied)
        : new Placement(point, view.matrix(), premultiplied);
  }

  /**
   * A point near the volume that floats hold exactly. Any gives the right result in real numbers.
   */
  private static Vector floatOrigin(Projector p) {
    Vector inEye = Vector.W;
    if (p.depth.isParallel()) {
      Vector middle =
          p.frame
              .pointToEye(
                  Vector.point(
                      p.lens.x().centre(),
                      p.lens.y().centre(),
                      p.depth.upright().entry(Vector.W, Vector.Z)))
              .named("nearMiddle");
      inEye = middle.over(middle.w()).where(middle.w().isAbove(ZERO), Vector.W).withW(ONE);
    }
    Vector origin = p.view.inverse().times(inEye).named("exactOrigin");
    Expr usable = origin.taxicabLength().isAbove(Expr.of(FAR_OUT));
    if (!p.view.anchored()) {
      // A view that only goes forwards may be singular, or nearly so.
      Matrix view = p.view.matrix();
      Expr gain =
          view.row(0)
              .lengthSquared()
              .plus(view.row(1).lengthSquared())
              .plus(view.row(2).lengthSquared());
      usable =
          usable.and(
              origin
                  .lengthSquared()
                  .times(gain)
                  .isBelow(inEye.minus(view.column(3)).lengthSquared().times(WELL_CONDITIONED)));
    }
    return origin.where(usable.named("isFarOut"), Vector.W).map(Expr::toFloat).named("origin");
  }

  /** The value at this point of a row that is given in eye space. */
  public Expr along(Vector row, String name) {
    if (premultiplied && !isAlongZ(row)) {
      return toEye.transpose().times(row).named(name + "Row").dot(offset).namedUnsigned(name);
    }
    return row.dot(toEye.times(offset).named("inEye")).namedUnsigned(name);
  }

  /** The same over w. Under perspective, a row along z then needs no product of its own. */
  public Expr over(Vector row, Vector wRow, String name) {
    Expr w = along(wRow, "clipW");
    return premultiplied && isAlongZ(row) && isAlongZ(wRow) && wRow.w().equals(ZERO)
        ? row.z().over(wRow.z()).plus(row.w().over(w))
        : along(row, name).over(w);
  }

  private static boolean isAlongZ(Vector row) {
    return row.x().equals(ZERO) && row.y().equals(ZERO);
  }
}
