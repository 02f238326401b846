package dev.clipspace.processor.shaders;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.primitives.Floats;
import dev.clipspace.processor.testing.Dawn;
import dev.clipspace.processor.testing.Generated;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The WGSL on a real WebGPU: twins against Java, and a picture against geometry. */
class DawnTest {
  private static final int SAMPLES = 24;

  /** The picture shows this triangle, in the upper left and facing the eye, at distance 4. */
  private static final String PICTURE =
      """
      @vertex fn corner(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
        let z = select(4.0, -4.0, CAMERA_RIGHT_HANDED == 1);
        var points = array(vec3f(-3.5, 0.5, z), vec3f(-0.5, 0.5, z), vec3f(-3.5, 3.5, z));
        // The normal (b - a) x (c - a) must point at the eye.
        return camera_matrix() * vec4f(points[select(2 - i, i, z < 0.0)], 1.0);
      }

      @fragment fn colour(@builtin(position) at: vec4f, @builtin(front_facing) front: bool)
          -> @location(0) vec4f {
        return vec4f(camera_worldAt(at.xy, at.z).xy / 8.0 + 0.5, f32(front), 1.0);
      }

      @compute @workgroup_size(1) fn look() {
        let uv = camera_toTexture(vec3f(input[0], input[1], input[2])).xy;
        let seen = textureSampleLevel(picture, nearest, uv, 0.0);
        output[0] = 8.0 * (seen.x - 0.5);
        output[1] = 8.0 * (seen.y - 0.5);
      }
      """;

  private final Random random = new Random(4);
  private boolean farIsInfinite;

  @ParameterizedTest
  @CsvSource({"RH, false, true", "RH, true, false", "LH, false, false", "LH, true, true"})
  void thePictureIsUprightWithoutFlipY(String hand, boolean flipY, boolean counterClockwise) {
    Generated camera =
        Interfaces.compile(
            """
            @Projection(convention = %s_ZO, flipY = %s, api = Api.WEBGPU, shaders = WGSL)
            @Perspective(fovYDegrees = 90, near = 1, far = 100) public interface Camera {
              @Hold void resize(int width, int height);
              void matrix(float[] dst);
              @Compute(UNPROJECT) void worldAt(Vector2fc fragCoord, float depth, float[] dst);
              @Compute(TO_TEXTURE) void toTexture(Vector3fc point, float[] dst);
              %s void upload(float[] dst);
            }
            """
                .formatted(hand, flipY, Dawn.UNIFORMS));
    camera.call("resize", Dawn.SIDE, Dawn.SIDE);
    float[] point = {-3.0625f, 1.3125f, hand.equals("RH") ? -4 : 4};
    Dawn run = Dawn.run(camera.constant("WGSL") + PICTURE, uniforms(camera), point, 3, 1, 2);

    int covered = 0;
    for (int row = 0; row < Dawn.SIDE; row++) {
      for (int column = 0; column < Dawn.SIDE; column++) {
        double x = (column + 0.5) / 8 - 4;
        double y = (4 - (row + 0.5) / 8) * (flipY ? -1 : 1);
        double inside = Math.min(Math.min(x + 3.5, y - 0.5), -x - y);
        if (inside < -0.01) {
          assertThat(run.pixel(column, row, 3)).isEqualTo(0);
        } else if (inside > 0.01) {
          covered++;
          assertThat(run.pixel(column, row, 0)).isWithin(0.003).of(x / 8 + 0.5);
          assertThat(run.pixel(column, row, 1)).isWithin(0.003).of(y / 8 + 0.5);
          assertThat(run.pixel(column, row, 2)).isEqualTo(counterClockwise ? 1 : 0);
        }
      }
    }
    assertThat(covered).isEqualTo(23 * 24 / 2);
    assertThat(run.output().get(0)).isWithin(0.03f).of(point[0]);
    assertThat(run.output().get(1)).isWithin(0.03f).of(point[1]);
  }

  @ParameterizedTest
  @CsvSource({
    "passed, false",
    "held, false",
    "mixed, false",
    "mixed, true",
    "sun, false",
    "cube, false",
    "cube, true",
    "game, false"
  })
  void twinsAgreeWithJava(String name, boolean infinite) throws ReflectiveOperationException {
    farIsInfinite = infinite;
    Generated camera = Interfaces.named(name);
    boolean holds = !name.equals("passed");
    Object instance = camera.instance();
    List<Method> methods = new ArrayList<>(List.of(camera.load("p.Camera").getMethods()));
    methods.sort(Comparator.comparing(Method::getName));
    Set<String> setters =
        Pattern.compile("@Hold void (\\w+)")
            .matcher(Interfaces.ALL.get(name))
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    for (Method method : methods) {
      if (setters.contains(method.getName())) {
        method.invoke(instance, Stream.of(method.getParameters()).map(this::argument).toArray());
      }
    }
    methods.removeIf(
        method -> setters.contains(method.getName()) || method.getName().equals("upload"));

    WgslCalls calls = new WgslCalls((String) camera.constant("WGSL"), methods);
    List<Float> input = new ArrayList<>();
    List<List<Float>> expected = new ArrayList<>();
    for (int sample = 0; sample < SAMPLES; sample++) {
      for (Method method : methods) {
        Object[] arguments = Stream.of(method.getParameters()).map(this::argument).toArray();
        input.addAll(WgslCalls.inputs(method, arguments));
        expected.add(calls.results(method, arguments, method.invoke(instance, arguments)));
      }
    }
    FloatBuffer output =
        Dawn.run(
                calls.shader(),
                holds ? uniforms(camera) : new float[0],
                Floats.toArray(input),
                0,
                SAMPLES,
                expected.stream().mapToInt(List::size).sum())
            .output();
    double worst = 0;
    for (int i = 0; i < expected.size(); i++) {
      String method = methods.get(i % methods.size()).getName();
      double scale = expected.get(i).stream().mapToDouble(Math::abs).reduce(1, Math::max);
      for (float value : expected.get(i)) {
        double error = Math.abs(output.get() - value) / scale;
        assertWithMessage("%s, which gives %s in Java", method, expected.get(i))
            .that(error)
            .isAtMost(1e-4);
        worst = Math.max(worst, error);
      }
    }
    System.out.printf(
        "Twins on Dawn, %s: at most %.1e over %d numbers%n", name, worst, output.position());
  }

  private static float[] uniforms(Generated camera) {
    return camera.floats((int) camera.constant("UNIFORM_BYTES") / 4, "upload");
  }

  /** A well-conditioned value, for an eye near the origin that looks roughly along -z. */
  private Object argument(Parameter parameter) {
    return switch (parameter.getName()) {
      case "fovY" -> between(0.6, 1.6);
      case "fovYDegrees", "fovXDegrees" -> between(40, 100);
      case "aspect" -> between(0.8, 2);
      case "near", "depth" -> between(0.4, 0.8);
      case "far" -> farIsInfinite ? Float.POSITIVE_INFINITY : between(12, 24);
      case "shadowDistance" -> between(12, 24);
      case "distance", "radius" -> between(0.5, 4);
      case "x", "y" -> between(-3, 3);
      case "z" -> between(-9, -5);
      case "width", "height", "tileWidth", "tileHeight" -> 300 + random.nextInt(300);
      case "pixelX", "pixelY", "tileX", "tileY" -> random.nextInt(200);
      case "surfaceRotation" -> 90 * random.nextInt(4);
      case "cascade" -> random.nextInt(3);
      case "face" -> random.nextInt(6);
      case "pixel", "fragCoord" -> new Vector2f(between(0, 300), between(0, 300));
      case "jitter", "ndc" -> new Vector2f(between(-1, 1), between(-1, 1));
      case "point", "center" -> new Vector3f(between(-12, 12), between(-6, 6), between(-20, -6));
      case "min" -> new Vector3f(between(-9, 0), between(-2, 0), between(-12, -8));
      case "max" -> new Vector3f(between(-8, 2), between(0, 2), between(-8, -4));
      case "eye" -> near(0, 0, 0, 1);
      case "target", "direction" -> near(0, 0, -9, 1);
      case "up" -> near(0, 1, 0, 0.3);
      case "lightDirection" -> near(0.5, -2, 0.5, 0.4);
      case "clipPlane" -> new Vector4f(near(0, 0, -1, 0.1), -2);
      case "mirror" -> new Vector4f(near(0, 0, 1, 0.1), 3);
      case "orientation" -> new Quaternionf().rotateXYZ(between(-3, 3), between(-3, 3), 1);
      case "view", "cameraToWorld" ->
          new Matrix4f()
              .lookAt(near(0, 0, 0, 1), near(0, 0, -9, 1), near(0, 1, 0, 0.3))
              .scale(1.1f);
      case "projection" -> new Matrix4f().frustum(-1, between(1, 2), -1, 1, 1, 20).rotateZ(0.1f);
      default -> WgslCalls.destination(parameter.getType());
    };
  }

  private float between(double low, double high) {
    return (float) (low + random.nextDouble() * (high - low));
  }

  private Vector3f near(double x, double y, double z, double by) {
    return new Vector3f(between(x - by, x + by), between(y - by, y + by), between(z - by, z + by));
  }
}
