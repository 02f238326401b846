package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.model.Value.DISTANCE;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code DEPTH}. */
final class Depth implements Formula {

  private static final Operation OPERATION =
      new Operation("DEPTH", Output.SCALAR, List.of(Forms.of(DISTANCE)), Trait.ALONG_THE_AXIS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Vector row = p.depth.blend(p.space.nearDepth(), p.space.farDepth());
    Expr distance = p.in.get(DISTANCE);
    // Dividing term by term keeps an infinite distance from becoming NaN.
    Expr depth =
        p.depth.isParallel()
            ? row.z().times(distance).plus(row.w())
            : row.z().plus(row.w().over(distance));
    return Outcome.returning("The value in the depth buffer at this distance.", depth);
  }
}
