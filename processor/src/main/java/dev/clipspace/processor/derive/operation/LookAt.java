package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.model.Value.MIRROR;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.derive.view.Views;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import dev.clipspace.processor.model.ViewForm;
import java.util.List;

/** {@code LOOK_AT}. */
final class LookAt implements Formula {

  private static final Operation OPERATION =
      new Operation("LOOK_AT", Output.MATRIX, List.of(), Trait.NEEDS_NO_LENS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Computation method = scene.method;
    // With nothing to go by, asking for the eye makes it a missing value.
    boolean defined =
        method.hasView()
            || method.hasFaces()
            || method.cascades().isPresent()
            || method.getsAny(MIRROR);
    View view = defined ? scene.view() : Views.passed(ViewForm.EYE_ALONE, scene.in);
    return Outcome.writing(
            "The view matrix, from world space to eye space.", Part.of("view", view.matrix()))
        .after(view.checks(false));
  }
}
