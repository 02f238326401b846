package dev.clipspace.processor.geometry;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.clipspace.processor.testing.Numbers.narrow;
import static dev.clipspace.processor.testing.Numbers.widen;

import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.LensForm;
import dev.clipspace.processor.testing.Planes;
import java.util.Arrays;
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
      for (int trial = 0; trial < 24; trial++) {
        double away = new double[] {0, 100, 1e4, 1e7}[trial % 4];
        boolean ordinary = trial < 8;
        Map<String, Double> lens = ordinary ? form.ordinary(random) : form.extreme(random);
        camera.callWith("lens", lens);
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
        try {
          IntStream.range(0, 150).forEach(unused -> tryOneShape(camera, eye, ordinary));
        } catch (AssertionError e) {
          throw new AssertionError(lens + " at " + eye + ", with " + view, e);
        }
        for (float endless :
            new float[] {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
          assertSphere(camera, new double[] {0, endless, 0}, 1, true);
        }
      }
    }
  }

  /** Shapes near the volume, of the least size at which they are outside no plane. */
  private void tryOneShape(Generated camera, Vector3d eye, boolean ordinary) {
    Planes planes = new Planes(camera.doubles(24, "planes"));
    double[] centre =
        widen(
            narrow(
                camera.doubles(
                    3,
                    "at",
                    random.nextDouble(-3, 3),
                    random.nextDouble(-3, 3),
                    random.nextDouble(-0.5, 0.99))));
    float radius = planes.sphere(centre, 1)[3];
    // The planes are themselves off by a few roundings of the eye's place.
    double doubt = 1e-15 * eye.length();
    assertSphere(camera, centre, (float) (radius + doubt), true);
    double slack =
        1e-4 * (eye.distance(centre[0], centre[1], centre[2]) + radius + 10) + 1e4 * doubt;
    if (ordinary && radius > slack) {
      assertSphere(camera, centre, (float) (radius - slack), false);
    }
    float[] box = planes.box(centre, 1, random);
    assertThat(camera.call("box", box[0], box[1], box[2], box[3], box[4], box[5])).isEqualTo(true);
  }

  /** Alone, and in a batch that is too small for the sieve and one that is not. */
  private static void assertSphere(Generated camera, double[] centre, float radius, boolean kept) {
    float[] at = narrow(centre);
    assertWithMessage("%s, radius %s", Arrays.toString(at), radius)
        .that(camera.call("sphere", at[0], at[1], at[2], radius))
        .isEqualTo(kept);
    float[][] many = new float[4][100];
    for (int i = 0; i < 4; i++) {
      Arrays.fill(many[i], i < 3 ? at[i] : radius);
    }
    for (int count : new int[] {1, 100}) {
      assertThat(camera.call("spheres", many[0], many[1], many[2], many[3], count, new int[count]))
          .isEqualTo(kept ? count : 0);
    }
  }
}
