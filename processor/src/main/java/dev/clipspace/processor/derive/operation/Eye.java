package dev.clipspace.processor.derive.operation;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.derive.view.Views;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import dev.clipspace.processor.model.ViewForm;
import java.util.List;

/** {@code EYE}. */
final class Eye implements Formula {

  private static final Operation OPERATION =
      new Operation("EYE", Output.POINT, List.of(), Trait.NEEDS_NO_LENS, Trait.ABOUT_THE_PLAYER);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    // With nothing to go by, asking for the eye makes it a missing value.
    View view =
        scene.method.hasView() ? scene.playersView() : Views.passed(ViewForm.EYE_ALONE, scene.in);
    return Outcome.writing("The eye's place.", Part.of("eye", view.eye())).after(view.checks(true));
  }
}
