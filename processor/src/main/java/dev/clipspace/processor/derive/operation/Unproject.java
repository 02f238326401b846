package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.DEPTH;
import static dev.clipspace.processor.model.Value.NDC_Z;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import dev.clipspace.processor.model.Value;
import java.util.List;

/** {@code UNPROJECT}. */
final class Unproject implements Formula {
  /** Stands for infinity: beyond any scene, yet a shader can still square it. */
  private static final double SKY_DISTANCE = 1e18;

  private static final Operation OPERATION =
      new Operation(
          "UNPROJECT",
          Output.POINT,
          List.of(Projector.PLACE, Forms.oneOf(NDC_Z, DEPTH)),
          Trait.INVERTS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    ClipSpace space = p.space;
    Vector position = p.picturePosition();
    Vector point =
        p.in.has(Value.NDC_Z)
            ? p.fromPicture(at(position, p.in.get(Value.NDC_Z)), space.nearNdc(), space.farNdc())
            : p.fromPicture(
                at(position, p.in.get(Value.DEPTH)), space.nearDepth(), space.farDepth());
    Expr reciprocal = point.w().named("inverseDistance");
    Expr distance =
        reciprocal
            .isAtMost(ZERO)
            .select(Expr.of(SKY_DISTANCE), ONE.over(reciprocal))
            .named("distance");
    Vector eye = point.times(distance).withW(ONE).named("eye");
    return Outcome.writing(
            "The point that is seen at a place and a depth.",
            Part.of("point", p.view.inverse().times(eye)))
        .after(p.view.checks(true));
  }

  private static Vector at(Vector position, Expr z) {
    return Vector.point(position.x(), position.y(), z);
  }
}
