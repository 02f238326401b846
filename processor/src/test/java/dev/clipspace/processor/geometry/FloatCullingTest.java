package dev.clipspace.processor.geometry;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.processor.testing.Numbers.narrow;
import static dev.clipspace.processor.testing.Numbers.slice;
import static dev.clipspace.processor.testing.Numbers.widen;

import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.LensForm;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Culling in floats drops nothing that touches the volume, and keeps little else. */
class FloatCullingTest {
  private static final String METHODS =
      """
      @Compute(PLANES) void planes(double[] dst);
      @Compute(UNPROJECT) void at(double ndcX, double ndcY, double depth, double[] dst);
      @Compute(VISIBLE) boolean sphere(float x, float y, float z, float radius);
      @Compute(VISIBLE) boolean box(float minX, float minY, float minZ, float maxX, float maxY, float maxZ);
      @Compute(VISIBLE) int spheres(float[] x, float[] y, float[] z, float[] radius, int count, int[] dst);
      """;
  private static final List<String> VIEWS =
      List.of(
          "org.joml.Vector3fc eye, org.joml.Vector3fc direction",
          "org.joml.Vector3dc eye, org.joml.Vector3fc direction",
          "org.joml.Matrix4dc view");

  private final Random random = new Random(15);

  @ParameterizedTest
  @EnumSource(names = {"FOV_Y", "FRUSTUM", "BOX", "FIELD_OF_VIEW"})
  void atTheBoundaryAndFarFromTheOrigin(LensForm form) {
    for (String view : VIEWS) {
      Generated camera =
          new Generated(
              Javac.compileCleanly(
                  List.of("-parameters"),
                  "@Projection(convention = RH_ZO) @"
                      + form.annotation
                      + " public interface Camera { @Hold void lens("
                      + form.parameters("double")
                      + "); @Hold void move("
                      + view
                      + ");"
                      + METHODS
                      + "}"),
              "p.Camera");
      for (double away : new double[] {0, 100, 1e4, 1e7}) {
        camera.callWith("lens", form.ordinary(random));
        Vector3d eye = new Vector3d(random.doubles(3, -away - 1, away + 1).toArray());
        Vector3f direction = new Vector3f(narrow(random.doubles(3, -1, 1).toArray()));
        camera.callWith(
            "move",
            Map.of(
                "eye",
                view.startsWith("org.joml.Vector3fc") ? new Vector3f().set(eye) : eye,
                "direction",
                direction,
                "view",
                new Matrix4d()
                    .scale(1, 2, 0.5)
                    .rotateXYZ(direction.x, direction.y, direction.z)
                    .translate(-eye.x, -eye.y, -eye.z)));
        IntStream.range(0, 150).forEach(unused -> tryOneShape(camera, eye));
        for (float endless :
            new float[] {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
          assertSphere(camera, new double[] {0, endless, 0}, 1, true);
        }
      }
    }
  }

  /** Finds, in double, the least size at which a shape near the volume is outside no plane. */
  private void tryOneShape(Generated camera, Vector3d eye) {
    double[] planes = camera.doubles(24, "planes");
    double[] centre =
        widen(
            narrow(
                camera.doubles(
                    3,
                    "at",
                    random.nextDouble(-3, 3),
                    random.nextDouble(-3, 3),
                    random.nextDouble(-0.5, 0.99))));
    double radius = 0;
    double half = 0;
    for (int i = 0; i < 6; i++) {
      double[] plane = slice(planes, i, 4);
      double outside =
          -(plane[0] * centre[0] + plane[1] * centre[1] + plane[2] * centre[2] + plane[3]);
      radius = Math.max(radius, outside);
      half =
          Math.max(half, outside / (Math.abs(plane[0]) + Math.abs(plane[1]) + Math.abs(plane[2])));
    }
    assertSphere(camera, centre, Math.nextUp((float) radius), true);
    double slack =
        1e-4 * (eye.distance(centre[0], centre[1], centre[2]) + radius + 10) + 1e-11 * eye.length();
    if (radius > slack) {
      assertSphere(camera, centre, (float) (radius - slack), false);
    }
    Object[] box = new Object[6];
    for (int axis = 0; axis < 3; axis++) {
      box[axis] = Math.nextDown((float) (centre[axis] - half));
      box[3 + axis] = Math.nextUp((float) (centre[axis] + half));
    }
    assertThat(camera.call("box", box)).isEqualTo(true);
  }

  private static void assertSphere(Generated camera, double[] centre, float radius, boolean kept) {
    float[] at = narrow(centre);
    assertThat(camera.call("sphere", at[0], at[1], at[2], radius)).isEqualTo(kept);
    assertThat(
            camera.call(
                "spheres",
                new float[] {at[0]},
                new float[] {at[1]},
                new float[] {at[2]},
                new float[] {radius},
                1,
                new int[1]))
        .isEqualTo(kept ? 1 : 0);
  }
}
