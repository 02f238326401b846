package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.DISTANCE;
import static dev.clipspace.processor.model.Value.POINT;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.lens.ProjectiveFrame;
import dev.clipspace.processor.derive.projector.Placement;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import java.util.List;

/** {@code PIXEL_SIZE}. */
final class PixelSize implements Formula {

  private static final Operation OPERATION =
      new Operation("PIXEL_SIZE", Output.SCALAR, List.of(Forms.of(POINT).or(DISTANCE)));

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Vector wRow = p.w();
    boolean atPoint = p.in.hasAny(POINT);
    Expr w =
        atPoint
            ? Placement.of(scene, p.in.point(POINT)).along(wRow, "clipW")
            : Depth.onAxis(p, p.depth.w(), "w").dot(Vector.point(ZERO, ZERO, p.in.get(DISTANCE)));
    Expr halfHeight = p.window.y().halfExtent().abs();
    if (p.frame instanceof ProjectiveFrame frame) {
      // Only the part of the y row that lies across the view makes the picture taller.
      Vector y = frame.matrix().row(1);
      Expr wSquared = wRow.lengthSquared().named("wSquared");
      halfHeight =
          halfHeight.over(
              wSquared
                  .isAbove(ZERO)
                  .select(
                      y.cross(wRow).named("upright").lengthSquared().over(wSquared),
                      y.lengthSquared())
                  .sqrt());
    }
    Expr perW = halfHeight.times(2).over(p.screen.down()).named("pixelHeight");
    return Outcome.returning(
            "The eye-space height that one pixel covers there.", perW.times(w.abs()))
        .after(p.view.checks(false));
  }
}
