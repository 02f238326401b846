package dev.clipspace.processor.derive.operation;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Operation;

/** All that the generator knows of one operation. */
public interface Formula {
  /** What it takes and what it gives. */
  Operation operation();

  Outcome derive(Scene scene);

  /** Reports what this operation alone cannot do. */
  default void refuse(Computation method, Problems problems) {}
}
