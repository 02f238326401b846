package dev.clipspace.processor.derive;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.lens.Lenses;
import dev.clipspace.processor.derive.operation.Formula;
import dev.clipspace.processor.derive.operation.Operations;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.diagnostic.Message;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.diagnostic.Site;
import dev.clipspace.processor.expr.Graphs;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Lens;
import dev.clipspace.processor.model.LensKind;
import dev.clipspace.processor.model.Value;
import dev.clipspace.processor.model.Vocabulary;
import java.util.List;
import java.util.Optional;

/** Derives one method, and reports the values that its result needs but was not given. */
public final class Deriver {
  /** Every lens and operation that there is a formula for. */
  public static final Vocabulary VOCABULARY = new Vocabulary(Lenses.kinds(), Operations.all());

  private Deriver() {}

  /**
   * Empty if the method has errors.
   *
   * @param pinsAreSound if not, they cannot be folded, and only missing values are looked for
   */
  public static Optional<Routine> derive(
      Computation method, ClipSpace space, boolean pinsAreSound, Problems problems) {
    int errors = problems.errorCount();
    Formula formula = Operations.of(method.operation());
    formula.refuse(method, problems);
    if (problems.errorCount() > errors) {
      return Optional.empty();
    }
    Inputs in = pinsAreSound ? Inputs.of(method) : Inputs.unfolded(method);
    Scene scene = Scene.of(method, space, in);
    Optional<Projector> projector = scene.optics();
    Outcome outcome =
        formula.derive(scene).after(projector.map(Projector::checks).orElse(List.of()));
    outcome =
        outcome.after(method.lens().map(l -> Preconditions.of(l.kind(), in)).orElse(List.of()));

    for (String name : Graphs.variables(outcome.resultsAndConditions())) {
      VOCABULARY
          .value(name)
          .filter(value -> !in.has(value))
          .ifPresent(value -> missing(method, value, problems));
    }
    if (!pinsAreSound || problems.errorCount() > errors) {
      return Optional.empty();
    }
    return Optional.of(
        new Routine(
            method,
            outcome.withSharedDivisions(),
            projector.map(
                p ->
                    new Routine.EyeSpace(
                        p.matrix(),
                        method.operation().inverts()
                            ? Optional.of(p.inverse())
                            : Optional.empty()))));
  }

  private static void missing(Computation method, Value value, Problems problems) {
    Site site = method.source().site();
    String alternatives =
        switch (value.toString()) {
          case "fovY" -> " fovX, fovYDegrees or fovXDegrees will do too.";
          case "aspect" -> " viewportWidth and viewportHeight will do too.";
          case "ndcX", "ndcY" -> " pixelX and pixelY, with the viewport, will do too.";
          case "viewportWidth", "viewportHeight" ->
              " It is the size of the whole picture, in pixels.";
          default -> "";
        };
    Optional<LensKind> kind = method.lens().map(Lens::kind).filter(k -> k.values().contains(value));
    if (kind.isEmpty()) {
      problems.add(site, Message.MISSING_PARAMETER, method.name(), value, alternatives);
      return;
    }
    String why =
        VOCABULARY.isChosenByName(method.source())
            ? " The start of the method's name chose that lens."
            : "";
    problems.add(
        site, Message.MISSING_LENS_VALUE, method.name(), value, kind.get(), alternatives + why);
  }
}
