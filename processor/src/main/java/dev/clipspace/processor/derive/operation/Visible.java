package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.POINT;
import static dev.clipspace.processor.model.Value.RADIUS;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import dev.clipspace.processor.model.Value;
import java.util.List;

/**
 * {@code VISIBLE}. A shape is culled only if it is outside a plane by more than rounding could
 * explain, so what touches the volume is kept, and so is a shape that is not finite.
 *
 * <p>A batch reads the sign bit of each clearance. That is sound because a clearance is looked at
 * only when it is not NaN, and ends by adding a value that is not negative, so it is never -0.
 */
final class Visible implements Formula {
  private static final Expr MARGIN = Expr.Special.ROUNDING_MARGIN;
  private static final List<Value> MIN = Value.vector("min");
  private static final List<Value> MAX = Value.vector("max");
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
    Vector min = in.point(MIN);
    Vector max = in.point(MAX);
    Vector centre = box ? max.plus(min).over(Expr.of(2)).named("centre") : in.point(POINT);
    Vector extent =
        box ? max.minus(min).map(Expr::abs).over(Expr.of(2)).named("extent") : Vector.W.withW(ZERO);
    Expr radius = in.has(RADIUS) ? in.get(RADIUS).abs() : ZERO;

    Vector size = centre.map(Expr::abs).plus(extent);
    Expr slack = MARGIN.times(size.x().plus(size.y()).plus(size.z()).plus(radius));
    Expr allowance = radius.plus(slack).named("allowance");

    Expr outside = Expr.Special.FALSE;
    for (Planes.Plane plane : Planes.of(p)) {
      Vector equation = plane.equation();
      if (!equation.equals(Vector.W)) {
        Vector lenient =
            equation.withW(
                equation.w().plus(MARGIN.times(plane.terms())).named(plane.name() + "Limit"));
        Expr clearance =
            lenient.dot(centre).plus(equation.map(Expr::abs).dot(extent)).plus(allowance);
        outside = outside.or(clearance.named(plane.name() + "Clearance").isBelow(ZERO));
      }
    }
    String shape = box ? "box" : in.has(RADIUS) ? "sphere" : "point";
    return Outcome.returning(
            "Whether a " + shape + " may be visible: false only if it is wholly outside one plane.",
            allowance
                .isBelow(Expr.Special.INFINITY)
                .named("finite")
                .and(outside.named("outside"))
                .not())
        .after(p.view.checks(true));
  }
}
