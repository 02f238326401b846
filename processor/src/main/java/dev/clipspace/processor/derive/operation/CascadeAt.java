package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.model.Value.DISTANCE;
import static dev.clipspace.processor.model.Value.POINT;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code CASCADE_AT}. */
final class CascadeAt implements Formula {

  private static final Operation OPERATION =
      new Operation(
          "CASCADE_AT",
          Output.INDEX,
          List.of(Forms.of(POINT).or(DISTANCE)),
          Trait.NEEDS_CASCADES,
          Trait.ABOUT_THE_PLAYER);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Inputs in = scene.in;
    View player = scene.playersView();
    Expr distance =
        in.hasAny(POINT)
            ? player.toEye(in.point(POINT)).z().times(in.space().forward()).named("distanceAhead")
            : in.get(DISTANCE);
    return Outcome.returning(
            "The slice that this lies in: 0 before near, and the number of slices beyond the shadow"
                + " distance.",
            scene.slices().at(distance))
        .after(player.checks(false));
  }
}
