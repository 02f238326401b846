package dev.clipspace.processor.derive.operation;

import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.base.Ranges;
import dev.clipspace.processor.derive.projector.Scene;
import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Forms;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Operation.Output;
import dev.clipspace.processor.model.Operation.Trait;
import dev.clipspace.processor.model.Value;
import java.util.List;
import java.util.stream.Stream;

/** {@code LOOK_AT}: the rows of a view matrix are the eye's axes, in world space. */
final class LookAt implements Formula {
  /** Below this sine between up and the view, float inputs no longer decide which way is right. */
  private static final double PARALLEL = 1e-6;

  private static final List<Value> EYE = Value.vector("eye");
  private static final List<Value> TARGET = Value.vector("target");
  private static final List<Value> UP = Value.vector("up");

  private static final Operation OPERATION =
      new Operation(
          "LOOK_AT",
          Output.MATRIX,
          List.of(Forms.of(EYE), Forms.of(TARGET), Forms.of(UP)),
          Trait.NEEDS_NO_LENS);

  @Override
  public Operation operation() {
    return OPERATION;
  }

  @Override
  public Outcome derive(Scene scene) {
    Inputs in = scene.in();
    Vector eye = in.point(EYE).withW(ZERO);
    Vector up = in.point(UP).withW(ZERO);
    Vector target = in.point(TARGET).withW(ZERO);

    Vector sight = target.minus(eye).named("sight");
    Expr sightLength = sight.lengthSquared().sqrt().named("sightLength");
    Vector z = sight.over(sightLength).named("forward").times(Expr.of(scene.space().forward()));
    Vector side = up.cross(z).named("side");
    Expr sideLength = side.lengthSquared().sqrt().named("sideLength");
    Vector x = side.over(sideLength).named("right");
    Vector y = z.cross(x).named("trueUp");

    Check apart =
        Ranges.check(
            in,
            Tag.VALUE_RANGE,
            "eyeAndTarget",
            Stream.concat(EYE.stream(), TARGET.stream()).toList(),
            Ranges.positive(sightLength),
            "the eye and the target must be different, finite points. Look along a direction by"
                + " adding it to the eye.");
    Check upright =
        Ranges.check(
            in,
            Tag.VALUE_RANGE,
            "up",
            UP,
            sideLength.isAbove(up.lengthSquared().sqrt().times(PARALLEL)),
            "up must be finite, not 0, and not along the view direction. To look straight up or"
                + " down, choose another up.");
    Matrix view = Matrix.ofRows(from(eye, x), from(eye, y), from(eye, z), Vector.W);
    return Outcome.writing("The view matrix, from world space to eye space.", Part.of("view", view))
        .after(List.of(apart, upright));
  }

  private static Vector from(Vector eye, Vector axis) {
    return axis.withW(axis.dot(eye).negate());
  }
}
