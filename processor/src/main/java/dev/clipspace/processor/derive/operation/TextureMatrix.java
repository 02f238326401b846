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

/** {@code TEXTURE_MATRIX}. */
final class TextureMatrix implements Formula {

  private static final Operation OPERATION =
      new Operation(
          "TEXTURE_MATRIX", Output.MATRIX, List.of(), Trait.USES_TEXTURE, Trait.NEEDS_TILE_AREA);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Matrix toTexture =
        p.screen
            .texture()
            .inverseMatrix()
            .times(p.surface.times(p.toPicture(p.storedDepth())))
            .named("textureLens");
    Matrix product = toTexture.times(p.view.matrix());
    return Outcome.writing(
            "The matrix that gives u, v and depth, after the division by w.",
            Part.of("matrix", p.settled ? product.named("texture") : product))
        .after(p.view.checks(false));
  }
}
