package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.POINT;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code PROJECT}. */
final class Project implements Formula {

  private static final Operation OPERATION =
      new Operation(
          "PROJECT",
          Output.POINT,
          List.of(Forms.of(POINT)),
          Trait.TELLS_IF_IN_FRONT,
          Trait.HAS_BATCH);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Vector clip = clip(p, p.matrix(), scene.method());
    Outcome outcome = Outcome.writing("The NDC of a point.", Part.of("ndc", clip.over(clip.w())));
    return finish(p, outcome, clip, scene.method());
  }

  /** For many points it pays to multiply the two matrices first; for one it does not. */
  static Vector clip(Projector p, Matrix projection, Computation method) {
    Vector point = p.in.point(POINT);
    Vector clip =
        method.isBatch()
            ? projection.times(p.view.matrix()).named("m").times(point)
            : projection.times(p.view.matrix().times(point).named("eye"));
    return method.isBatch() ? clip.withW(clip.w().named("clipW")) : clip.named("clip");
  }

  static Outcome finish(Projector p, Outcome outcome, Vector clip, Computation method) {
    Outcome checked = outcome.after(p.view.checks(false));
    return method.returns("boolean")
        ? checked.alsoReturning(
            "Returns whether it is in front of the eye.", clip.w().isAbove(ZERO))
        : checked;
  }
}
