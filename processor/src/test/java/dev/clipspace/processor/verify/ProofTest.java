package dev.clipspace.processor.verify;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.clipspace.processor.expr.Expr.Constant.ONE;
import static dev.clipspace.processor.expr.Expr.Constant.ZERO;

import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.derive.Routine.EyeSpace;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.diagnostic.Problem;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Matrix;
import dev.clipspace.processor.expr.Vector;
import dev.clipspace.processor.model.Camera;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.model.Value;
import dev.clipspace.processor.testing.LensForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The verifier can fail. */
class ProofTest {
  private static final ClipSpace RH_NO = new ClipSpace(true, false, false, false);
  private static final ClipSpace LH_NO = new ClipSpace(false, false, false, false);
  private static final Camera FRUSTUM =
      Derivation.bind("void frustum(" + LensForm.FRUSTUM.parameters("float") + ", float[] dst);");

  private static final Expr L = new Expr.Variable("left");
  private static final Expr R = new Expr.Variable("right");
  private static final Expr B = new Expr.Variable("bottom");
  private static final Expr T = new Expr.Variable("top");
  private static final Expr N = new Expr.Variable("near");
  private static final Expr F = new Expr.Variable("far");

  /** The textbook frustum with NO depth: {@code w} is w's factor on z, and {@code shear} a sign. */
  private static Matrix textbook(int w, int shear) {
    // (f + n) / (f - n) and 2 f n / (f - n), with the fractions reduced by f so that it may be
    // infinite.
    Expr ratio = N.over(F);
    Expr range = ONE.minus(ratio);
    return Matrix.ofRows(
        new Vector(
            N.times(2).over(R.minus(L)), ZERO, R.plus(L).over(R.minus(L)).times(shear), ZERO),
        new Vector(
            ZERO, N.times(2).over(T.minus(B)), T.plus(B).over(T.minus(B)).times(shear), ZERO),
        new Vector(ZERO, ZERO, ONE.plus(ratio).over(range).times(w), N.times(-2).over(range)),
        new Vector(ZERO, ZERO, Expr.of(w), ZERO));
  }

  private static Routine frustumWith(Matrix matrix) {
    Routine real = Derivation.derive(FRUSTUM, RH_NO).get(0);
    return with(real, matrix.entries(), new EyeSpace(matrix, Optional.empty()));
  }

  private static Routine with(Routine real, List<Expr> printed, EyeSpace eyeSpace) {
    Outcome outcome =
        new Outcome("", List.of(new Outcome.Part("", 16, printed)), Optional.empty(), List.of());
    return new Routine(real.method(), outcome, Optional.of(eyeSpace));
  }

  @Test
  void acceptsARightMatrixHoweverItIsWritten() {
    assertThat(Proof.flaw(frustumWith(textbook(-1, 1)), RH_NO)).isEmpty();
    assertThat(Proof.flaw(frustumWith(textbook(1, -1)), LH_NO)).isEmpty();
  }

  @Test
  void rejectsTheLeftHandedFrustumThatKeepsTheRightHandedShear() {
    assertThat(Proof.flaw(frustumWith(textbook(1, 1)), LH_NO))
        .hasValue("the near bottom left corner gets the wrong NDC x");
  }

  @Test
  void rejectsTheNegatedFrustumWhoseNdcAreRight() {
    Matrix negated = Matrix.of(textbook(-1, 1).entries().stream().map(Expr::negate).toList());
    assertThat(Proof.flaw(frustumWith(negated), RH_NO))
        .hasValue("the near bottom left corner gets a negative w");
  }

  @Test
  void rejectsAFormulaThatAnInfiniteFarTurnsToNan() {
    List<Expr> entries = textbook(-1, 1).entries();
    entries.set(10, F.plus(N).over(N.minus(F)));
    assertThat(Proof.flaw(frustumWith(Matrix.of(entries)), RH_NO).orElseThrow())
        .contains("infinite far");
  }

  @Test
  void rejectsAnErrorFarTooSmallForAnyFloatSampleToSee() {
    List<Expr> entries = textbook(-1, 1).entries();
    entries.set(2, entries.get(2).plus(1e-40));
    assertThat(Proof.flaw(frustumWith(Matrix.of(entries)), RH_NO)).isPresent();
  }

  @Test
  void aFlawIsATaggedErrorOnTheMethod() {
    Routine wrong = frustumWith(textbook(1, 1));
    Problems problems = new Problems();
    Proof.check(wrong, LH_NO, problems);
    Problem problem = problems.all().get(0);
    assertThat(problem.tag().id()).isEqualTo("clipspace:proof-failed");
    assertThat(problem.site()).isSameInstanceAs(wrong.method().source().site());
    assertThat(problem.text()).containsMatch("wrong NDC x.*Please report it");
  }

  @ParameterizedTest
  @EnumSource
  void rejectsASignFlipOrADoublingOfAnyEntryInEveryClipSpace(LensForm form) {
    String lens = "@" + form.annotation + " ";
    String parameters = "(" + form.parameters("float") + ", float[] dst);\n";
    Camera camera =
        Derivation.bind(
            lens + "void m" + parameters + lens + "@Compute(INVERSE) void i" + parameters);
    for (int i = 0; i < 16; i++) {
      assertAllMutantsDie(
          camera, new ClipSpace((i & 1) != 0, (i & 2) != 0, (i & 4) != 0, (i & 8) != 0));
    }
  }

  @Test
  void rejectsThemWithPinsModifiersAndAViewToo() {
    String all =
        "int viewportWidth, int viewportHeight, float jitterX, float jitterY, int tileX, int tileY,"
            + " int tileWidth, int tileHeight, float clipA, float clipB, float clipC, float clipD,"
            + " int surfaceRotation, ";
    List<String> methods = new ArrayList<>();
    for (String method :
        List.of(
            "@Perspective(fovYDegrees = 60, aspect = 1.5, near = 0.1, far = 1 / 0.0) void #(",
            "@FieldOfView(angleLeft = -0.9, angleUp = 0.8, near = 0.1) void #(float angleRight,"
                + " float angleDown, float far, ",
            "@Pinhole(fx = 500, fy = 510, cx = 300, cy = 200, imageWidth = 640, imageHeight = 480)"
                + " void #(float far, "
                + all,
            "@Orthographic(left = 1, right = 3, bottom = 2, top = 9) void #(float near, float far, "
                + all,
            "@Frustum void #(" + LensForm.FRUSTUM.parameters("float") + ", Mat4 view, ")) {
      for (String operation : List.of("MATRIX", "INVERSE")) {
        methods.add(
            "@Compute("
                + operation
                + ") "
                + method.replace("#", "m" + methods.size())
                + "float[] dst);");
      }
    }
    Camera camera = Derivation.bind(String.join("\n", methods));
    assertAllMutantsDie(camera, RH_NO);
    assertAllMutantsDie(camera, new ClipSpace(false, true, true, true));
  }

  /** Spoils what is printed alone, and then the formula and what is printed alike. */
  private static void assertAllMutantsDie(Camera camera, ClipSpace space) {
    for (Routine real : Derivation.derive(camera, space)) {
      assertThat(Proof.flaw(real, space)).isEmpty();
      EyeSpace eyeSpace = real.eyeSpace().orElseThrow();
      int mutants = 0;
      for (int entry = 0; entry < 16; entry++) {
        for (UnaryOperator<Expr> mutation :
            List.<UnaryOperator<Expr>>of(Expr::negate, e -> e.times(2))) {
          List<Expr> printed = real.outcome().written();
          if (!printed.get(entry).equals(ZERO)) {
            printed.set(entry, mutation.apply(printed.get(entry)));
            String what = real.method().name() + " entry " + entry + " in " + space;
            assertWithMessage(what)
                .that(Proof.flaw(with(real, printed, eyeSpace), space))
                .isPresent();
            if (!real.method().passes(Value.VIEW)) {
              EyeSpace spoilt =
                  real.method().operation().name().equals("MATRIX")
                      ? new EyeSpace(Matrix.of(printed), eyeSpace.inverse())
                      : new EyeSpace(eyeSpace.matrix(), Optional.of(Matrix.of(printed)));
              assertWithMessage(what)
                  .that(Proof.flaw(with(real, printed, spoilt), space))
                  .isPresent();
            }
            mutants++;
          }
        }
      }
      assertThat(mutants).isAtLeast(8);
    }
  }
}
