package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.model.Value.POINT;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.lens.Window;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code TO_SCREEN}. */
final class ToScreen implements Formula {

  private static final Operation OPERATION =
      new Operation("TO_SCREEN", Output.POINT, List.of(Forms.of(POINT)), Trait.TELLS_IF_IN_FRONT);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Vector depth = p.depth.blend(p.space.nearDepth(), p.space.farDepth());
    Vector clip = Project.clip(p, p.toPicture(depth), scene.method());
    Vector picture = clip.over(clip.w()).named("picture");
    Window pixels = Window.pixels(p.in);
    Vector screen =
        Vector.point(
            pixels.x().toCoordinate(picture.x(), ONE),
            pixels.y().toCoordinate(picture.y(), ONE),
            clip.z().over(clip.w()).named("depth"));
    String summary = "The pixel x, the pixel y and the depth of a point.";
    return Project.finish(
        p, Outcome.writing(summary, Part.of("screen", screen)), clip, scene.method());
  }
}
