package dev.clipspace.processor.derive.operation;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code MATRIX}. */
final class Forward implements Formula {

  private static final Operation OPERATION =
      new Operation(
          "MATRIX", Output.MATRIX, List.of(), Trait.BUILDS_PROJECTION, Trait.NEEDS_TILE_AREA);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Matrix product = p.matrix().times(p.view.matrix());
    String summary =
        p.view.matrix().equals(Matrix.IDENTITY)
            ? "The projection."
            : "The projection times the view.";
    return Outcome.writing(
            summary, Part.of("matrix", p.settled ? product.named("matrix") : product))
        .after(p.view.checks(false));
  }
}
