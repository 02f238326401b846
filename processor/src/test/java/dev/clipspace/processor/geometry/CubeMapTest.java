package dev.clipspace.processor.geometry;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.processor.testing.Numbers.assertClose;
import static dev.clipspace.processor.testing.Numbers.divide;
import static dev.clipspace.processor.testing.Numbers.narrow;
import static dev.clipspace.processor.testing.Numbers.transform;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.Space;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each face is drawn where the graphics APIs' table of faces says that a sampler will look. */
class CubeMapTest {
  private final Random random = new Random(6);

  /** The face, s and t of a direction. */
  private static double[] sample(Vector3f d) {
    int axis = d.maxComponent();
    double major = Math.abs(d.get(axis));
    int face = 2 * axis + (d.get(axis) < 0 ? 1 : 0);
    double[][] sides = {
      {-d.z, -d.y}, {d.z, -d.y}, {d.x, d.z}, {d.x, -d.z}, {d.x, -d.y}, {-d.x, -d.y}
    };
    return new double[] {face, (sides[face][0] / major + 1) / 2, (sides[face][1] / major + 1) / 2};
  }

  @ParameterizedTest
  @CsvSource({"OPENGL_CLIP_CONTROL, -1", "OPENGL_UPPER_LEFT, 1"})
  void inEveryClipSpace(String api, int firstRowNdc) {
    assertThat(sample(new Vector3f(1, 0.5f, 0))).isEqualTo(new double[] {0, 0.5, 0.25});
    for (Space space : Space.all()) {
      Generated cube =
          Javac.camera(
              space.annotation().replace("@Projection(", "@Projection(api = Api." + api + ", ")
                  + """
                  @CubeMap(near = 0.5, far = 20) public interface Camera {
                    @Hold void move(org.joml.Vector3fc position);
                    void matrix(int face, double[] dst);
                    @Compute(LOOK_AT) void turn(int face, double[] dst);
                    @Compute(TO_TEXTURE) org.joml.Vector4f lookup(org.joml.Vector3fc point, org.joml.Vector4f dst);
                  }
                  """);
      cube.call("move", new Vector3f(3, -2, 1));
      for (int i = 0; i < 40; i++) {
        Vector3f d = new Vector3f(narrow(random.doubles(3, -9, 9).toArray()));
        double[] expected = sample(d);
        double[] clip =
            transform(cube.doubles(16, "matrix", expected[0]), 3 + d.x, d.y - 2, 1 + d.z);
        double[] ndc = divide(clip);
        assertThat(clip[3]).isGreaterThan(0);
        assertClose(
            new double[] {(ndc[0] + 1) / 2, (1 - firstRowNdc * ndc[1]) / 2},
            1e-6,
            expected[1],
            expected[2]);
        Vector4f lookup =
            (Vector4f) cube.call("lookup", new Vector3f(d).add(3, -2, 1), new Vector4f());
        assertClose(
            new float[] {lookup.x, lookup.y, lookup.z, lookup.w},
            1e-6,
            d.x,
            d.y,
            d.z,
            space.depthOf(ndc[2]));
        assertThat(new Matrix4d().set(cube.doubles(16, "turn", expected[0])).determinant())
            .isEqualTo(1);
      }
      assertThat(assertThrows(IllegalArgumentException.class, () -> cube.doubles(16, "matrix", 6)))
          .hasMessageThat()
          .contains("face = 6, but it must be 0 to 5");
    }
  }

  @Test
  void aMirroredFaceCullsShapesOfFloats() {
    Generated cube =
        Javac.camera(
            """
            @Projection(convention = RH_ZO, api = Api.WEBGPU) @CubeMap(near = 0.5, far = 20) public interface Camera {
              @Hold void reflect(float mirrorA, float mirrorB, float mirrorC, float mirrorD);
              @Compute(VISIBLE) boolean sees(int face, float x, float y, float z, float radius);
            }
            """);
    cube.call("reflect", 0, 1, 0, 3);

    // The mirror y = -3 puts the eye at y = -6, and tilts the far plane. The side z = x stays.
    assertThat(cube.call("sees", 0, 5, -2, 7, 1.415)).isEqualTo(true);
    assertThat(cube.call("sees", 0, 5, -2, 7, 1.414)).isEqualTo(false);
  }
}
