package dev.clipspace.processor.derive.view;

import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.derive.base.Inputs;
import dev.clipspace.processor.diagnostic.Tag;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Value;
import java.util.ArrayList;
import java.util.List;

/** The affine world-to-eye matrix. Without a {@code view} it is the identity, and folds away. */
public final class View {
  /** A general 4x4 inversion in floats leaves a last row that is only nearly (0, 0, 0, 1). */
  private static final double LAST_ROW_TOLERANCE = 1e-4;

  /** Rounding a singular matrix to floats leaves a determinant of about 1e-7 of its terms. */
  private static final double SINGULAR = 1e-6;

  private final boolean given;
  private final String name;
  private final Matrix matrix;

  public View(Inputs in) {
    given = in.has(Value.VIEW);
    name = in.nameOf(Value.VIEW);
    matrix =
        given
            ? Matrix.ofRows(row(0), row(1), row(2), Vector.W)
            : Matrix.ofRows(Vector.X, Vector.Y, Vector.Z, Vector.W);
  }

  /** The variable for one entry of {@code view}. */
  public static Expr.Variable entry(int row, int column) {
    return new Expr.Variable("view" + row + column);
  }

  public Matrix matrix() {
    return matrix;
  }

  /** The 3x3 part by cross products of its rows, then the translation undone. */
  public Matrix inverse() {
    if (!given) {
      return matrix;
    }
    Expr determinant = determinant();
    Matrix linear =
        Matrix.ofColumns(
                cofactors(0).over(determinant),
                cofactors(1).over(determinant),
                cofactors(2).over(determinant),
                Vector.W)
            .named("inverseView");
    Vector origin = linear.times(matrix.column(3).map(Expr::negate)).withW(ONE);
    return Matrix.ofColumns(
        linear.column(0), linear.column(1), linear.column(2), origin.named("eyePosition"));
  }

  /** With {@code invertible}, also what an operation needs that goes from eye to world. */
  public List<Check> checks(boolean invertible) {
    List<Check> checks = new ArrayList<>();
    if (given) {
      checks.add(affine());
      if (invertible) {
        checks.add(regular());
        checks.add(finite());
      }
    }
    return checks;
  }

  private Check affine() {
    Vector last = row(3);
    Expr deviation = last.minus(Vector.W).map(Expr::abs).dot(Vector.W.map(unused -> ONE));

    return new Check(
        Tag.VALUE_RANGE,
        "viewRow",
        List.of(subject(3, 0), subject(3, 1), subject(3, 2), subject(3, 3)),
        deviation.isBelow(Expr.of(LAST_ROW_TOLERANCE)),
        "the last row of a view matrix must be 0, 0, 0, 1. Is it unset, in the other layout, or"
            + " already multiplied by a projection?",
        /* coarse= */ true);
  }

  private Check finite() {
    Vector shift = matrix.column(3).map(Expr::abs);
    return new Check(
        Tag.VALUE_RANGE,
        "viewTranslation",
        List.of(subject(0, 3), subject(1, 3), subject(2, 3)),
        shift.x().plus(shift.y()).plus(shift.z()).isBelow(Expr.Special.INFINITY),
        "a view's translation must be finite. Has the camera's position become NaN?");
  }

  private Check.Subject subject(int row, int column) {
    return new Check.Subject(name + "(" + row + ", " + column + ")", entry(row, column));
  }

  /** Compares the determinant with its own terms, so that no scale along any axis matters. */
  private Check regular() {
    Vector a = matrix.row(0).map(Expr::abs);
    Vector b = matrix.row(1);
    Vector c = matrix.row(2);
    Vector minors =
        Vector.direction(
            b.y().times(c.z()).abs().plus(b.z().times(c.y()).abs()),
            b.z().times(c.x()).abs().plus(b.x().times(c.z()).abs()),
            b.x().times(c.y()).abs().plus(b.y().times(c.x()).abs()));
    Expr terms = a.dot(minors).named("determinantTerms");
    return new Check(
        Tag.VALUE_RANGE,
        "viewDeterminant",
        List.of(new Check.Subject("the determinant of " + name, determinant())),
        determinant().abs().isAbove(terms.times(SINGULAR)),
        "a view matrix must not be singular. Does it hold a scale of 0, or NaN?");
  }

  private Expr determinant() {
    return matrix.row(0).withW(ZERO).dot(cofactors(0)).named("determinant");
  }

  private Vector cofactors(int row) {
    return matrix.row((row + 1) % 3).cross(matrix.row((row + 2) % 3)).named("cofactor" + row);
  }

  private static Vector row(int row) {
    return new Vector(entry(row, 0), entry(row, 1), entry(row, 2), entry(row, 3));
  }
}
