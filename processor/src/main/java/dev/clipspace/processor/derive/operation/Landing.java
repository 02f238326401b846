package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.DST_W;
import static dev.clipspace.processor.model.Value.POINT;

import dev.clipspace.processor.derive.base.Meaningless;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.lens.Window;
import dev.clipspace.processor.derive.projector.Placement;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.diagnostic.Message;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import java.util.List;

/**
 * Where a point lands: the part that {@code PROJECT}, {@code TO_SCREEN} and {@code TO_TEXTURE}
 * share.
 */
final class Landing {
  private Landing() {}

  /**
   * @param projection from eye space to what is divided by w
   * @param units from the result's x and y to that quotient's
   */
  static Outcome of(Scene scene, Matrix projection, Window units, String name, String summary) {
    Placement point = Placement.of(scene, scene.in.point(POINT));
    Vector wRow = projection.row(3);
    Expr w = point.along(wRow, "clipW");
    if (w.equals(ZERO)) {
      throw new Meaningless(Message.BESIDE_THE_EYE);
    }
    Vector result =
        Vector.point(
            units.x().toCoordinate(point.over(projection.row(0), wRow, "clipX"), ONE),
            units.y().toCoordinate(point.over(projection.row(1), wRow, "clipY"), ONE),
            point.over(projection.row(2), wRow, "clipZ"));
    Outcome.Part part = Outcome.Part.of(name, result);
    Outcome outcome =
        scene.method.passes(DST_W)
            ? Outcome.writing(
                summary + " Then clip w, which is positive in front of the eye.",
                part,
                new Outcome.Part("w", 1, List.of(w)))
            : Outcome.writing(summary, part);
    return tellIfInFront(scene, outcome, w).after(scene.projector().view.checks(false));
  }

  static Outcome tellIfInFront(Scene scene, Outcome outcome, Expr w) {
    return scene.method.returns("boolean")
        ? outcome.alsoReturning("Returns whether it is in front of the eye.", w.isAbove(ZERO))
        : outcome;
  }
}
