package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.DEPTH;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.lens.Frame;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code LINEAR_DEPTH}, the inverse of {@code DEPTH}. */
final class LinearDepth implements Formula {

  private static final Operation OPERATION =
      new Operation(
          "LINEAR_DEPTH",
          Output.SCALAR,
          List.of(Forms.of(DEPTH)),
          Trait.ALONG_THE_AXIS,
          Trait.NEEDS_UPRIGHT_NEAR,
          Trait.INVERTS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    String summary = "The distance along the view direction that has this depth.";
    Expr depth = p.in.get(DEPTH);
    if (p.frame instanceof Frame.Handed) {
      Vector point =
          p.fromPicture(Vector.point(ZERO, ZERO, depth), p.space.nearDepth(), p.space.farDepth());
      return Outcome.returning(summary, point.z().times(p.space.forward()).over(point.w()));
    }
    // On the axis, the two weights must stand as this depth divides the way from near to far.
    Expr past = (p.space.reversedZ() ? ONE.minus(depth) : depth).named("pastNear");
    Expr before = (p.space.reversedZ() ? depth : ONE.minus(depth)).named("beforeFar");
    Vector pastRow = Depth.onAxis(p, p.depth.pastNear(), "pastNear");
    Vector beforeRow = Depth.onAxis(p, p.depth.beforeFar(), "beforeFar");
    Expr slope = before.times(pastRow.z()).minus(past.times(beforeRow.z())).named("slope");
    Expr distance = past.times(beforeRow.w()).minus(before.times(pastRow.w())).over(slope);
    return Outcome.returning(summary, distance);
  }

  @Override
  public void refuse(Computation method, Problems problems) {
    Depth.refuseOblique(method, problems);
  }
}
