package dev.clipspace.processor.verify;

import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.diagnostic.Message;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Lens;
import dev.clipspace.processor.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Proves a method's matrices against its {@link Geometry}, as identities in the values that are
 * passed.
 *
 * <p>The eight corners span eye space, so where they go fixes every entry. They must get the right
 * w and not only the right NDC: a negated matrix has the same NDC, and the GPU clips all of it.
 * Since w is linear, and at each corner is a positive distance or 1, it is positive inside too.
 */
public final class Proof {
  private final Routine routine;
  private final Computation method;
  private final ClipSpace space;
  private final int quarterTurns;
  private final Algebra algebra = new Algebra();

  private Proof(Routine routine, ClipSpace space, int quarterTurns, boolean infiniteFar) {
    this.routine = routine;
    this.method = routine.method();
    this.space = space;
    this.quarterTurns = quarterTurns;
    method
        .lens()
        .orElseThrow()
        .pins()
        .forEach((value, pin) -> algebra.assume(value.toString(), pin.number()));
    algebra.assume(Value.SURFACE_ROTATION.toString(), 90.0 * quarterTurns);
    if (infiniteFar) {
      algebra.assume(Value.FAR.toString(), Double.POSITIVE_INFINITY);
    }
  }

  /** Stops the build unless the routine is proved. */
  public static void check(Routine routine, ClipSpace space, Problems problems) {
    Computation method = routine.method();
    flaw(routine, space)
        .ifPresent(
            flaw -> problems.add(method.source().site(), Message.NOT_PROVED, method.name(), flaw));
  }

  /** What is wrong with the routine; empty if it is proved, or has no projection to prove. */
  static Optional<String> flaw(Routine routine, ClipSpace space) {
    if (routine.eyeSpace().isEmpty()) {
      return Optional.empty();
    }
    Computation method = routine.method();
    try {
      for (int turns = 0; turns < (method.passes(Value.SURFACE_ROTATION) ? 4 : 1); turns++) {
        new Proof(routine, space, turns, false).run();
        if (farMayTurnInfinite(method)) {
          new Proof(routine, space, turns, true).run();
        }
      }
      return Optional.empty();
    } catch (Disproof disproof) {
      return Optional.of(disproof.reason);
    }
  }

  /** What {@link #check} establishes for this routine, in words. */
  public static List<String> claims(Routine routine) {
    List<String> claims = new ArrayList<>();
    Computation method = routine.method();
    if (routine.eyeSpace().isEmpty()) {
      return claims;
    }
    claims.add(
        method.isOblique()
            ? "The volume's sides land on NDC's, the clip plane on the near plane, and the corner"
                + " farthest past it on the far plane."
            : "The volume's eight corners land on NDC's corners.");
    boolean parallel = method.lens().orElseThrow().kind().isParallel();
    claims.add(
        "Clip w is "
            + (parallel ? "1" : "the distance")
            + ", so it is positive inside the volume.");
    if (method.operation().inverts()) {
      claims.add("The inverse times the matrix is the identity.");
    }
    if (method.passes(Value.VIEW) && writesMatrix(method)) {
      claims.add("The view is multiplied in exactly, for every affine view.");
    }
    if (farMayTurnInfinite(method)) {
      claims.add("All of this holds for an infinite far too.");
    }
    if (method.passes(Value.SURFACE_ROTATION)) {
      claims.add("All of this holds for each of the four surface rotations.");
    }
    return claims;
  }

  private static boolean farMayTurnInfinite(Computation method) {
    Lens lens = method.lens().orElseThrow();
    return method.passes(Value.FAR) && !lens.kind().isParallel();
  }

  private static boolean writesMatrix(Computation method) {
    return method.operation().name().equals("MATRIX")
        || method.operation().name().equals("INVERSE");
  }

  private void run() {
    Routine.EyeSpace eyeSpace = routine.eyeSpace().orElseThrow();
    List<List<Ratio>> matrix = meaning(eyeSpace.matrix());
    Geometry geometry = new Geometry(method, space.forward(), algebra);
    for (int i = 0; i < 8; i++) {
      checkCorner(geometry, matrix, (i & 1) != 0, (i & 2) != 0, (i & 4) != 0);
    }
    if (method.operation().name().equals("MATRIX")) {
      requireSame(
          printed(), product(matrix, view()), "the result is not the projection times the view");
    }
    if (method.operation().inverts()) {
      List<List<Ratio>> inverse = meaning(eyeSpace.inverse().orElseThrow());
      requireSame(
          product(inverse, matrix), identity(), "the inverse times the matrix is not the identity");
      if (method.operation().name().equals("INVERSE")) {
        requireSame(
            product(view(), printed()), inverse, "the view times the result is not the inverse");
      }
    }
  }

  private void checkCorner(
      Geometry geometry, List<List<Ratio>> matrix, boolean right, boolean top, boolean far) {
    Geometry.Corner corner = geometry.corner(right, top, far);
    Ratio w = dot(matrix.get(3), corner.position());

    int x = right ? 1 : -1;
    int y = top ? 1 : -1;
    for (int turn = 0; turn < quarterTurns; turn++) {
      int wasRight = x;
      x = y;
      y = -wasRight;
    }
    Ratio z =
        method.isOblique()
            ? w.times(space.nearNdc())
                .plus(geometry.pastClipPlane(corner).times(space.farNdc() - space.nearNdc()))
            : w.times(far ? space.farNdc() : space.nearNdc());
    List<Ratio> expected = List.of(w.times(x), w.times(y * space.topNdc()), z);

    String name =
        (far ? "far " : "near ") + (top ? "top " : "bottom ") + (right ? "right" : "left");
    for (int axis = 0; axis < 3; axis++) {
      if (!dot(matrix.get(axis), corner.position()).isIdenticalTo(expected.get(axis))) {
        throw new Disproof("the " + name + " corner gets the wrong NDC " + "xyz".charAt(axis));
      }
    }
    if (!w.isIdenticalTo(corner.w())) {
      boolean negated = w.isIdenticalTo(corner.w().negate());
      throw new Disproof(
          "the " + name + " corner gets " + (negated ? "a negative" : "the wrong") + " w");
    }
  }

  private List<List<Ratio>> printed() {
    return meaning(Matrix.of(routine.outcome().written()));
  }

  private List<List<Ratio>> view() {
    List<List<Ratio>> view = identity();
    for (int i = 0; method.passes(Value.VIEW) && i < 12; i++) {
      view.get(i / 4).set(i % 4, algebra.variable(Value.VIEW.numbers().get(i)));
    }
    return view;
  }

  private List<List<Ratio>> meaning(Matrix matrix) {
    return square((row, column) -> algebra.of(matrix.get(row, column)));
  }

  private static List<List<Ratio>> identity() {
    return square((row, column) -> row == column ? Ratio.ONE : Ratio.ZERO);
  }

  private static List<List<Ratio>> product(List<List<Ratio>> a, List<List<Ratio>> b) {
    List<List<Ratio>> columns = square((column, row) -> b.get(row).get(column));
    return square((row, column) -> dot(a.get(row), columns.get(column)));
  }

  static Ratio dot(List<Ratio> a, List<Ratio> b) {
    Ratio sum = Ratio.ZERO;
    for (int i = 0; i < 4; i++) {
      sum = sum.plus(a.get(i).times(b.get(i)));
    }
    return sum;
  }

  private static void requireSame(List<List<Ratio>> a, List<List<Ratio>> b, String otherwise) {
    for (int i = 0; i < 16; i++) {
      if (!a.get(i / 4).get(i % 4).isIdenticalTo(b.get(i / 4).get(i % 4))) {
        throw new Disproof(otherwise + " in row " + (i / 4) + ", column " + (i % 4));
      }
    }
  }

  private interface Entries {
    Ratio at(int row, int column);
  }

  private static List<List<Ratio>> square(Entries entries) {
    List<List<Ratio>> rows = new ArrayList<>();
    for (int row = 0; row < 4; row++) {
      rows.add(new ArrayList<>());
      for (int column = 0; column < 4; column++) {
        rows.get(row).add(entries.at(row, column));
      }
    }
    return rows;
  }
}
