package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.model.Value.CASCADE;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code CASCADE_END}. */
final class CascadeEnd implements Formula {

  private static final Operation OPERATION =
      new Operation(
          "CASCADE_END", Output.SCALAR, List.of(), Trait.NEEDS_CASCADES, Trait.ALONG_THE_AXIS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    return Outcome.returning(
        "The distance from the player's eye at which a slice ends.",
        scene.slices().end(scene.in.get(CASCADE)));
  }
}
