package dev.clipspace.processor.derive;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.model.Computation;
import java.util.Optional;

/**
 * One method as expressions: what the verifier reads and every emitter prints.
 *
 * @param eyeSpace absent for an operation that needs no lens
 */
public record Routine(Computation method, Outcome outcome, Optional<EyeSpace> eyeSpace) {

  /**
   * The projection that the outcome is derived from, and its inverse if that is used too; both
   * without the view.
   */
  public record EyeSpace(Matrix matrix, Optional<Matrix> inverse) {}
}
