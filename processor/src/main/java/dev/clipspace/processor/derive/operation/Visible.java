package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.MAX;
import static dev.clipspace.processor.model.Value.MIN;
import static dev.clipspace.processor.model.Value.POINT;
import static dev.clipspace.processor.model.Value.RADIUS;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.projector.Placement;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/**
 * {@code VISIBLE}. A shape is culled only if it is outside a plane by more than rounding could
 * explain, so what touches the volume is kept. So is a shape that is not finite: its allowance is
 * infinite, which leaves no clearance below 0.
 *
 * <p>A batch reads the sign bit of each clearance. That is sound because each adds a value that is
 * not negative, so it is never -0.
 */
final class Visible implements Formula {
  private static final Expr MARGIN = Expr.Special.ROUNDING_MARGIN;

  private static final Operation OPERATION =
      new Operation(
          "VISIBLE",
          Output.TRUTH,
          List.of(Forms.of(POINT).and(List.of(RADIUS)).or(MIN).and(MAX)),
          Trait.HAS_BATCH);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Inputs in = p.in;
    boolean box = in.hasAny(MIN) || in.hasAny(MAX);
    Vector centre =
        box ? in.point(MAX).plus(in.point(MIN)).over(Expr.of(2)).named("centre") : in.point(POINT);
    Vector extent =
        box
            ? in.point(MAX).minus(in.point(MIN)).map(Expr::abs).over(Expr.of(2)).named("extent")
            : Vector.W.withW(ZERO);
    Shape shape =
        new Shape(
            Placement.of(scene, centre),
            extent,
            in.getOr(RADIUS, ZERO).abs().named("size"),
            p.view.eye());

    for (Side.Pair pair : Side.pairs(p)) {
      shape.between(pair, shape.centre.along(p.w(), "clipW"));
    }
    shape.inside(Side.far(p));
    shape.inside(Side.near(p));

    String noun = box ? "box" : in.has(RADIUS) ? "sphere" : "point";
    Outcome outcome =
        scene.method.returnsContainment()
            ? Outcome.returning(
                "Whether a "
                    + noun
                    + " is wholly outside one plane, wholly inside all, or neither.",
                shape.outside.select(ZERO, shape.enclosed.select(Expr.of(2), ONE)))
            : Outcome.returning(
                "Whether a "
                    + noun
                    + " may be visible: false only if it is wholly outside one plane.",
                shape.outside.not());
    return outcome.after(p.view.checks(true));
  }

  /** A shape, and what the planes so far say of it. */
  private static final class Shape {
    private final Placement centre;
    private final Vector extent;
    private final Expr allowance;
    private Expr outside = Expr.Special.FALSE;
    private Expr enclosed = Expr.Special.TRUE;

    Shape(Placement centre, Vector extent, Expr radius, Vector eye) {
      this.centre = centre;
      this.extent = extent;
      Expr reach =
          centre
              .offset()
              .taxicabLength()
              .plus(extent.x().plus(extent.y()).plus(extent.z()))
              .plus(radius);
      allowance =
          radius
              .plus(MARGIN.times(reach))
              .plus(MARGIN.times(eye.taxicabLength().named("eyeSize")).named("eyeMargin"))
              .named("allowance");
    }

    /** If the two planes mirror each other for this shape, one test serves both. */
    void between(Side.Pair pair, Expr w) {
      Expr half = pair.half().times(w).named(pair.name() + "Limit");
      Expr across = centre.along(pair.across(), pair.name());
      Expr low = thickness(pair.low());
      if (low.equals(thickness(pair.high()))) {
        test(half.plus(low).minus(across.abs()), half.minus(across.abs()), low, pair.name());
      } else {
        test(half.plus(across), pair.low());
        test(half.minus(across), pair.high());
      }
    }

    void inside(Side side) {
      if (side.exists() != Expr.Special.FALSE) {
        test(centre.along(side.row(), side.name() + "Height"), side);
      }
    }

    /** How far the shape reaches from its centre towards a plane, in that plane's units. */
    private Expr thickness(Side side) {
      return side.inWorld()
          .map(Expr::abs)
          .named(side.name() + "Spread")
          .dot(extent)
          .plus(allowance.times(side.length()));
    }

    private void test(Expr height, Side side) {
      test(height.plus(thickness(side)), height, thickness(side), side.name());
    }

    private void test(Expr clearance, Expr height, Expr thickness, String name) {
      outside = outside.or(clearance.named(name + "Clearance").isBelow(ZERO));
      enclosed = enclosed.and(thickness.isBelow(height));
    }
  }
}
