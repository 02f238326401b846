package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.DEPTH;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Vector;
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
          Trait.INVERTS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Vector picture = Vector.point(ZERO, ZERO, p.in.get(DEPTH));
    Vector point = p.handed(p.fromPicture(picture, p.space.nearDepth(), p.space.farDepth()));
    return Outcome.returning(
        "The distance along the view direction that has this depth.", point.z().over(point.w()));
  }
}
