package dev.clipspace.processor.derive.projector;

import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.model.Computation;
import java.util.Optional;

/** What one method's formula works with. */
public record Scene(Computation method, ClipSpace space, Inputs in, Optional<Projector> optics) {
  public static Scene of(Computation method, ClipSpace space, Inputs in) {
    return new Scene(
        method,
        space,
        in,
        method
            .lens()
            .filter(lens -> method.operation().needsLens())
            .map(lens -> new Projector(lens.kind(), space, in)));
  }

  /** For an operation that needs a lens. */
  public Projector projector() {
    return optics.orElseThrow();
  }
}
