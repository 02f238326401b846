package dev.clipspace.processor.derive.operation;

import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.List;

/** {@code RAY}. It never touches the far plane, which may be at infinity. */
final class Ray implements Formula {

  private static final Operation OPERATION =
      new Operation("RAY", Output.NUMBERS, List.of(Projector.PLACE), Trait.INVERTS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    Projector.Line line =
        p.lineThrough(p.picturePosition(), p.depth.isParallel() ? "eye" : "slope");
    Expr entry = p.depth.entry(line.start(), line.step()).named("entryDistance");
    Vector origin = p.toWorld(line.at(entry).named("entry"));
    Vector heading = p.toWorld(line.step().times(p.depth.direction())).named("heading");
    Expr length = heading.lengthSquared().sqrt().named("headingLength");
    return Outcome.writing(
            "The ray through a place in the picture: its origin on the near plane, then its unit"
                + " direction.",
            Part.of("origin", origin),
            Part.of("direction", heading.over(length)))
        .after(p.view.checks(true));
  }
}
