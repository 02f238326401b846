package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;
import static dev.clipspace.processor.model.Value.FAR;
import static dev.clipspace.processor.model.Value.NEAR;

import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.derive.projector.Projector;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.diagnostic.Message;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import java.util.ArrayList;
import java.util.List;

/** {@code CORNERS}. */
final class Corners implements Formula {

  private static final Operation OPERATION =
      new Operation("CORNERS", Output.NUMBERS, List.of(), Trait.INVERTS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Projector p = scene.projector();
    List<Expr> numbers = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      boolean right = (i & 1) != 0;
      boolean top = (i & 2) != 0;
      boolean far = (i & 4) != 0;
      Vector picture = Vector.point(Expr.of(right ? 1 : -1), Expr.of(top ? 1 : -1), ZERO);
      String edge = (top ? "Top" : "Bottom") + (right ? "Right" : "Left");
      Vector corner = p.lineThrough(picture, "edge" + edge).at(p.in.get(far ? FAR : NEAR));
      numbers.addAll(p.toWorld(corner.named((far ? "far" : "near") + edge)).xyz());
    }
    Check finite =
        Ranges.check(
            p.in,
            Tag.NO_MEANING,
            "farCorners",
            List.of(FAR),
            p.depth.hasFarPlane(),
            "an infinite volume has no far corners. Pass the farthest distance that you need.");
    return Outcome.writing(
            "The eight corners. Corner i is right if bit 0 is set, top if bit 1, far if bit 2.",
            new Part("corners", 3, numbers))
        .after(p.view.checks(true))
        .after(List.of(finite));
  }

  @Override
  public void refuse(Computation method, Problems problems) {
    if (method.isOblique()) {
      problems.add(method.source().site(), Message.OBLIQUE_CORNERS);
    } else if (method
        .lens()
        .orElseThrow()
        .pinned(FAR)
        .filter(far -> far == Double.POSITIVE_INFINITY)
        .isPresent()) {
      problems.add(method.source().site(), Message.INFINITE_CORNERS, method.name());
    }
  }
}
