package dev.clipspace.processor.engines;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.processor.testing.Numbers.assertClose;
import static dev.clipspace.processor.testing.Numbers.slice;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.badlogic.gdx.math.Matrix4;
import com.google.testing.compile.Compilation;
import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices that the engines built give what our own lenses give. */
class ForeignTest {
  private static final String QUESTIONS =
      """
      @Hold void resize(int viewportWidth, int viewportHeight);
      @Hold void move(org.joml.Matrix4dc view);
      @Hold void clip(float clipA, float clipB, float clipC, float clipD);
      void matrix(double[] dst);
      void shaken(float jitterX, float jitterY, int surfaceRotation, double[] dst);
      @Compute(INVERSE) void inverse(double[] dst);
      @Compute(PLANES) void planes(double[] dst);
      @Compute(RAY) void ray(double pixelX, double pixelY, double[] dst);
      @Compute(UNPROJECT) void unproject(double pixelX, double pixelY, double depth, double[] dst);
      @Compute(PIXEL_SIZE) double size(double x, double y, double z);
      @Without("clipPlane") @Compute(CORNERS) void corners(double[] dst);
      @Without("clipPlane") @Compute(DEPTH) double depth(double distance);
      @Without("clipPlane") @Compute(LINEAR_DEPTH) double distance(double depth);
      """;
  private static final String HEAD =
      "@Projection(convention = RH_ZO, reversedZ = true, flipY = true) ";
  private static final String BOUNDS =
      "@Hold void set(double left, double right, double bottom, double top, double near, double"
          + " far);";
  private static final Compilation ALL =
      Javac.compileCleanly(
          List.of(),
          "public interface Questions {" + QUESTIONS + "}",
          HEAD + "@Frustum public interface Central extends Questions {" + BOUNDS + "}",
          HEAD + "@Orthographic public interface Parallel extends Questions {" + BOUNDS + "}",
          HEAD
              + """
              @Foreign(convention = RH_NO) public interface Guest extends Questions {
                @Hold void set(org.joml.Matrix4fc projection);
                @Hold void set(org.joml.Matrix4dc projection);
                @Hold void set(com.badlogic.gdx.math.Matrix4 projection);
                @Hold void set(com.jme3.math.Matrix4f projection);
              }
              """);
  private static final Matrix4d VIEW = new Matrix4d().lookAt(3, 2, 5, -1, 0.5, -2, 0.1, 1, 0);

  private final Generated guest = camera("Guest");

  private static Generated camera(String name) {
    Generated camera = new Generated(ALL, "p." + name);
    camera.call("resize", 640, 360);
    return camera;
  }

  private static Generated own(boolean parallel, double far) {
    Generated own = camera(parallel ? "Parallel" : "Central");
    own.call("set", -1.0, 2.0, -0.5, 1.5, 1.0, far);
    own.call("move", VIEW);
    return own;
  }

  private void assertAgrees(Generated own, double tolerance) {
    assertClose(guest.doubles(16, "matrix"), tolerance, own.doubles(16, "matrix"));
    assertClose(
        guest.doubles(16, "shaken", 1, 2, 90), tolerance, own.doubles(16, "shaken", 1, 2, 90));
    assertClose(guest.doubles(16, "inverse"), tolerance, own.doubles(16, "inverse"));
    assertClose(guest.doubles(24, "planes"), tolerance, own.doubles(24, "planes"));
    assertClose(
        guest.doubles(6, "ray", 100.0, 300.0), tolerance, own.doubles(6, "ray", 100.0, 300.0));
    assertClose(
        guest.doubles(3, "unproject", 100.0, 300.0, 0.3),
        tolerance,
        own.doubles(3, "unproject", 100.0, 300.0, 0.3));
    assertThat((Double) guest.call("size", 0.0, 0.0, -3.0))
        .isWithin(tolerance)
        .of((Double) own.call("size", 0.0, 0.0, -3.0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachEnginesMatrix(boolean parallel) {
    com.jme3.math.Matrix4f jme = new com.jme3.math.Matrix4f();
    jme.fromFrustum(1, 100, -1, 2, 1.5f, -0.5f, parallel);
    List<Object> matrices =
        parallel
            ? List.of(
                new Matrix4f().ortho(-1, 2, -0.5f, 1.5f, 1, 100),
                new Matrix4().setToOrtho(-1, 2, -0.5f, 1.5f, 1, 100),
                jme)
            : List.of(
                new Matrix4f().frustum(-1, 2, -0.5f, 1.5f, 1, 100),
                new Matrix4().setToProjection(-1, 2, -0.5f, 1.5f, 1, 100),
                jme);
    Generated own = own(parallel, 100);
    guest.call("move", VIEW);
    for (Object matrix : matrices) {
      guest.call("set", matrix);
      for (float plane : new float[] {1, 0}) {
        List.of(guest, own)
            .forEach(camera -> camera.call("clip", 0.1 * plane, 0.2 * plane, -plane, -3 * plane));
        assertAgrees(own, 2e-5);
      }
      assertClose(guest.doubles(24, "corners"), 2e-5, own.doubles(24, "corners"));
      assertThat((Double) guest.call("depth", 7.0))
          .isWithin(1e-6)
          .of((Double) own.call("depth", 7.0));
      assertThat((Double) guest.call("distance", 0.3))
          .isWithin(1e-4)
          .of((Double) own.call("distance", 0.3));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWholeViewProjection(boolean parallel) {
    Matrix4d lens =
        parallel
            ? new Matrix4d().ortho(-1, 2, -0.5, 1.5, 1, 100)
            : new Matrix4d().frustum(-1, 2, -0.5, 1.5, 1, 100);
    guest.call("set", lens.mul(VIEW));
    assertAgrees(own(parallel, 100), 1e-12);
  }

  @Test
  void anInfiniteFar() {
    Matrix4d infinite = new Matrix4d().frustum(-1, 2, -0.5, 1.5, 1, 100).m22(-1).m32(-2);
    Generated own = own(false, Double.POSITIVE_INFINITY);
    guest.call("set", new Matrix4d(infinite).mul(VIEW));
    assertAgrees(own, 1e-12);
    assertClose(
        guest.doubles(3, "unproject", 9.0, 9.0, 0.0),
        1e-12,
        own.doubles(3, "unproject", 9.0, 9.0, 0.0));

    guest.call("set", infinite);
    assertThat(guest.call("distance", 0.0)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat((Double) guest.call("depth", Double.POSITIVE_INFINITY)).isWithin(0).of(0);
    assertThrows(IllegalStateException.class, () -> guest.doubles(24, "corners"));

    // JOML's own lies a little beyond infinity.
    guest.call("set", new Matrix4f().perspective(1, 1, 1, Float.POSITIVE_INFINITY));
    assertClose(slice(guest.doubles(24, "planes"), 5, 4), 0, 0, 0, 0, 1);
  }

  @Test
  void anObliqueOne() {
    Generated own = own(false, 100);
    own.call("clip", 0.25, 0.5, -1, -3);

    // Our matrix, taken back to OpenGL's clip space: y turned over, and z = w - 2 z.
    guest.call(
        "set",
        new Matrix4d().m11(-1).m22(-2).m32(1).mul(new Matrix4d().set(own.doubles(16, "matrix"))));
    assertAgrees(own, 1e-12);
  }

  @Test
  void aSingularOrEndlessMatrixIsRefusedAndChangesNothing() {
    guest.call("set", new Matrix4f().perspective(1, 1, 1, 9));
    double[] before = guest.doubles(16, "matrix");
    for (Matrix4f bad :
        List.of(
            new Matrix4f().zero(),
            new Matrix4f().perspective(1, 1, 0, 9),
            new Matrix4f().perspective(1, 0, 1, 9),
            new Matrix4f().m30(Float.NaN),
            new Matrix4f().m23(Float.POSITIVE_INFINITY))) {
      assertThat(assertThrows(IllegalArgumentException.class, () -> guest.call("set", bad)))
          .hasMessageThat()
          .contains("finite and not singular");
      assertThat(guest.doubles(16, "matrix")).isEqualTo(before);
    }
  }
}
