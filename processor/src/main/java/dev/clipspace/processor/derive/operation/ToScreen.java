package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.model.Value.POINT;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code TO_SCREEN}. */
final class ToScreen implements Formula {

  private static final Operation OPERATION =
      new Operation(
          "TO_SCREEN",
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
    return Landing.of(
        scene,
        p.toPicture(p.storedDepth()),
        p.screen.pixels(),
        "screen",
        "The pixel x, the pixel y and the depth of a point.");
  }
}
