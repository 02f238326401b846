package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.model.Value.POINT;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code TO_TEXTURE}. */
final class ToTexture implements Formula {

  private static final Operation OPERATION =
      new Operation(
          "TO_TEXTURE",
          Output.POINT,
          List.of(Forms.of(POINT)),
          Trait.TELLS_IF_IN_FRONT,
          Trait.NEEDS_TILE_AREA,
          Trait.USES_TEXTURE);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    if (!scene.method.samplesCube()) {
      return Landing.of(
          scene,
          p.surface.times(p.toPicture(p.storedDepth())),
          p.screen.texture(),
          "uvDepth",
          "The u, v and depth of a point.");
    }
    View view = scene.playersView();
    Vector direction = view.toEye(p.in.point(POINT)).named("lookup");
    // The face is that of the longest component, which is then the distance.
    Expr distance =
        direction.xyz().stream()
            .map(Expr::abs)
            .reduce(Expr::max)
            .orElseThrow()
            .named("faceDistance");
    Part lookup = new Part("lookup", 4, direction.withW(Depth.at(p, distance)).xyzw());
    Outcome outcome =
        Outcome.writing(
            "The direction from the eye to a point, then its depth on its face.", lookup);
    return Landing.tellIfInFront(scene, outcome, distance).after(view.checks(false));
  }

  @Override
  public void refuse(Computation method, Problems problems) {
    if (method.samplesCube()) {
      Depth.refuseOblique(method, problems);
    }
  }
}
