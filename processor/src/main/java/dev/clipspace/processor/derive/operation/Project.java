package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.model.Value.POINT;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.lens.Window;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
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
          Trait.NEEDS_TILE_AREA,
          Trait.HAS_BATCH);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    return Landing.of(scene, p.matrix(), Window.square(1), "ndc", "The NDC of a point.");
  }
}
