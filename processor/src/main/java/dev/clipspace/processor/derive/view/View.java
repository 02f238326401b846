package dev.clipspace.processor.derive.view;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import java.util.List;
import java.util.stream.Stream;

/**
 * An affine map from the world to eye space, and its inverse. Without a view it is the identity,
 * and folds away.
 *
 * @param rigid whether it keeps lengths
 * @param anchored whether the eye's place is at hand, and need not be worked out by inverting
 * @param floatEye whether floats hold that place exactly
 * @param checks what its values must meet
 * @param inverseChecks what they must also meet, for an operation that goes from eye to world
 */
public record View(
    Matrix matrix,
    Matrix inverse,
    boolean rigid,
    boolean anchored,
    boolean floatEye,
    List<Check> checks,
    List<Check> inverseChecks) {
  public static final View IDENTITY = rigid(Matrix.IDENTITY, Vector.W, List.of()).withFloatEye();

  /** The rows of {@code turn} are the eye's axes, in world space. */
  public static View rigid(Matrix turn, Vector eye, List<Check> checks) {
    Vector shift = turn.times(eye.withW(ZERO)).map(Expr::negate);
    return new View(
        turn.withTranslation(shift),
        turn.transpose().withTranslation(eye),
        true,
        true,
        false,
        checks,
        List.of());
  }

  /** The eye's place, as a point. */
  public Vector eye() {
    return inverse.column(3);
  }

  public List<Check> checks(boolean inverted) {
    return inverted ? Stream.concat(checks.stream(), inverseChecks.stream()).toList() : checks;
  }

  /** Another map that is made from this one, and so has its checks. */
  public View with(Matrix otherMatrix, Matrix otherInverse) {
    return new View(
        otherMatrix,
        otherInverse,
        rigid,
        anchored,
        floatEye && otherInverse.column(3).equals(eye()),
        checks,
        inverseChecks);
  }

  /** The same view, for a formula that uses its inverse whatever the operation is. */
  public View inverted() {
    return new View(matrix, inverse, rigid, anchored, floatEye, checks(true), List.of());
  }

  /** The same view, whose eye is known to have been given in floats. */
  public View withFloatEye() {
    return new View(matrix, inverse, rigid, anchored, true, checks, inverseChecks);
  }

  /** The same turn, with the eye at the origin. */
  public View atOrigin() {
    return new View(matrix.linear(), inverse.linear(), rigid, true, true, checks, inverseChecks);
  }

  /** The same view of a world whose coordinates count from this point. */
  public View countedFrom(Vector origin) {
    return with(
        matrix.withTranslation(toEye(origin)),
        inverse.withTranslation(eye().minus(origin).named("shiftedEye")));
  }

  /** This view, and then a rotation. */
  public View turned(Matrix turn) {
    return with(turn.times(matrix), inverse.times(turn.transpose()));
  }

  /** A point in eye space. Taking the eye off first loses no digit, however far from the origin. */
  public Vector toEye(Vector point) {
    return anchored ? matrix.linear().times(fromEye(point)) : matrix.times(point);
  }

  /** A point of the world, counted from the eye. */
  public Vector fromEye(Vector point) {
    return point.minus(eye()).withW(ONE).named("offset");
  }
}
