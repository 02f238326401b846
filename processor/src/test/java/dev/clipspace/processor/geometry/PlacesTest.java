package dev.clipspace.processor.geometry;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.processor.testing.Numbers.assertClose;
import static dev.clipspace.processor.testing.Numbers.divide;
import static dev.clipspace.processor.testing.Numbers.transform;
import static dev.clipspace.processor.testing.Numbers.widen;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.Numbers;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pixels, textures and fragments. The angle is a quarter turn, near is 1 and far is 100. */
class PlacesTest {
  private static final String LENS =
      "@Perspective(fovYDegrees = 90, near = 1, far = 100) public interface Camera {";
  private static final String BATCHES =
      """
      @Projection(convention = RH_NO) @Perspective(fovYDegrees = 60, near = 1, far = 100) public interface Camera {
        @Compute(PROJECT) void project(float[] x, float[] y, float[] z, int count, float aspect, double[] view,
            float[] dstX, float[] dstY, float[] dstZ, float[] dstW);
        @Compute(TO_SCREEN) void labels(double[] x, double[] y, double[] z, int count, int width, int height, double[] view,
            float[] dstX, float[] dstY, double[] dstZ);
        @Orthographic(near = 0, far = 8) @Compute(PROJECT) void map(float[] x, float[] y, float[] z, int count,
            double left, double right, double bottom, double top, float[] dstX, float[] dstY, float[] dstZ);
        @Compute(VISIBLE) int cull(float[] x, float[] y, float[] z, int count, float aspect, double[] view, int[] dst);
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "RH_NO, OPENGL, false, 0.25",
    "RH_NO, OPENGL, true, 0.75",
    "RH_ZO, VULKAN, true, 0.75",
    "RH_ZO, VULKAN, false, 0.25",
    "RH_ZO, WEBGPU, false, 0.75",
    "RH_ZO, VULKAN_NEGATIVE_HEIGHT, false, 0.75",
    "RH_ZO, OPENGL_UPPER_LEFT, false, 0.75",
    "RH_ZO, DIRECT3D, false, 0.75",
    "RH_ZO, METAL, true, 0.25",
    "RH_NO, OPENGL_ES, false, 0.25"
  })
  void aPointInTheLowerHalf(String convention, String api, boolean flipY, double v) {
    Generated camera =
        Javac.camera(
            "@SuppressWarnings({\"clipspace:vulkan-flip-y\", \"clipspace:vulkan-viewport\"})"
                + " @Projection(convention = "
                + convention
                + ", api = Api."
                + api
                + ", flipY = "
                + flipY
                + ")"
                + LENS
                + """
                @Hold void resize(int width, int height);
                @Compute(TO_SCREEN) void screen(float x, float y, float z, float[] dst);
                @Compute(TO_TEXTURE) void texture(float x, float y, float z, float[] dst);
                @Compute(TEXTURE_MATRIX) void toTexture(double[] dst);
                @Compute(UNPROJECT) void fromUv(double u, double v, double depth, double[] dst);
                @Compute(UNPROJECT) void fromFragment(double fragCoordX, double fragCoordY, double depth, double[] dst); }
                """);
    camera.call("resize", 100, 100);
    double depth = 100 / 99.0 * (1 - 1 / 4.0);
    assertClose(camera.floats(3, "screen", 0, -2, -4), 1e-7, 50, 75, depth);
    assertClose(camera.floats(3, "texture", 1, -2, -4), 1e-7, 0.625, v, depth);
    assertClose(
        divide(transform(camera.doubles(16, "toTexture"), 1, -2, -4)), 1e-15, 0.625, v, depth);
    assertClose(camera.doubles(3, "fromUv", 0.625, v, depth), 1e-14, 1, -2, -4);
    assertClose(camera.doubles(3, "fromFragment", 62.5, 100 * v, depth), 1e-14, 1, -2, -4);
  }

  @Test
  void aViewportMayStartAnywhereAndCountEitherWay() {
    Generated camera =
        Javac.camera(
            "@Projection(convention = RH_NO, api = Api.OPENGL)"
                + LENS
                + """
                @Hold void down(int viewportX, int viewportY, int width, int height, int windowHeight);
                @Hold @PixelsUp void up(int viewportX, int viewportY, int width, int height, int windowHeight);
                @Compute(RAY) void mouse(float pixelX, float pixelY, float[] dst);
                @Compute(RAY) @PixelsUp void fromBelow(float pixelX, float pixelY, float[] dst);
                @Compute(RAY) void fragment(float fragCoordX, float fragCoordY, float[] dst);
                @Compute(PROJECT) @PixelsUp void tiled(float x, float y, float z, int tileX, int tileY, int tileWidth, int tileHeight,
                    float jitterX, float jitterY, float[] dst);
                @Compute(PIXEL_SIZE) float size(float distance);
                @Compute(PIXEL_SIZE) float sizeAt(float x, float y, float z); }
                """);
    camera.call("down", 400, 0, 400, 600, 600);
    assertClose(camera.floats(6, "mouse", 600, 300), 1e-7, 0, 0, -1, 0, 0, -1);
    // The same viewport, from either edge of the window.
    for (String hold : List.of("up", "down")) {
      camera.call(hold, 0, hold.equals("up") ? 20 : 80, 800, 600, 700);
      assertClose(camera.floats(6, "mouse", 400, 380), 1e-7, 0, 0, -1, 0, 0, -1);
      assertClose(Arrays.copyOf(camera.floats(6, "mouse", 400, 80), 3), 1e-7, 0, 1, -1);
      assertClose(Arrays.copyOf(camera.floats(6, "fromBelow", 400, 20), 3), 1e-7, 0, -1, -1);
      assertClose(Arrays.copyOf(camera.floats(6, "fragment", 700, 620), 3), 1e-7, 1, 1, -1);
      // The centre is the lower left corner of the upper right quarter, until it is moved 30 pixels
      // up.
      assertClose(
          Arrays.copyOf(camera.floats(3, "tiled", 0, 0, -5, 400, 320, 400, 300, 0, 30), 2),
          1e-7,
          -1,
          -0.8);
    }
    camera.call("down", 0, 0, 10, 1000, 1000);
    assertThat(camera.call("size", 10)).isEqualTo(0.02f);
    assertThat(camera.call("sizeAt", 3, 4, -10)).isEqualTo(0.02f);
  }

  @Test
  void aTwoDimensionalCameraFollowsTheViewport() {
    Generated camera =
        Javac.camera(
            """
            @Projection(convention = RH_NO) @Orthographic(near = -1, far = 1) public interface Camera {
              @Hold void resize(int width, int height);
              @Hold void move(org.joml.Vector2fc position, float unitsPerPixel);
              void matrix(float[] dst);
              @Compute(UNPROJECT) org.joml.Vector2f worldAt(org.joml.Vector2fc pixel, org.joml.Vector2f dst);
              @Without("view") @Orthographic(unitsPerPixel = 1, left = 0, top = 0, near = -1, far = 1) void hud(float[] dst);
              @Without("view") @Orthographic(unitsPerPixel = 2, left = 10, bottom = 20, near = -1, far = 1) void board(float[] dst);
              @Compute(PIXEL_SIZE) float pixel();
            }
            """);
    camera.call("resize", 800, 600);
    camera.call("move", new Vector2f(10, 0), 0.5);
    Vector2f both = new Vector2f();
    assertThat(camera.call("worldAt", both, both)).isEqualTo(new Vector2f(-190, 150));
    assertThat(camera.call("pixel")).isEqualTo(0.5f);
    assertClose(transform(widen(camera.floats(16, "hud")), 200, 150, 0), 1e-7, -0.5, 0.5, 0, 1);
    assertClose(transform(widen(camera.floats(16, "board")), 10, 1220, 0), 1e-6, -1, 1, 0, 1);
    camera.call("resize", 0, 0);
    assertClose(
        camera.floats(16, "hud"), 0, Numbers.rows("2 0 0 -1 / 0 -2 0 1 / 0 0 -1 0 / 0 0 0 1"));
    assertThat(camera.floats(16, "matrix")[0]).isEqualTo(4f);
  }

  @Test
  void aDraggedBoxMayRunBackwardsOrBeFlat() {
    Generated camera =
        Javac.camera(
            "@Projection(convention = RH_NO)"
                + LENS
                + """
                @Compute(VISIBLE) boolean picks(float x, float y, float z, float radius, #);
                @Compute(PLANES) void planes(#, float[] dst);
                void matrix(#, float[] dst); }
                """
                    .replace(
                        "#",
                        "int width, int height, int tileX, int tileY, int tileWidth, int"
                            + " tileHeight"));
    for (int[] tile : new int[][] {{450, 350, -100, -100}, {350, 300, 100, 0}, {400, 300, 0, 0}}) {
      assertThat(camera.call("picks", 0, 0, -10, 1, 800, 600, tile[0], tile[1], tile[2], tile[3]))
          .isEqualTo(true);
      assertThat(camera.call("picks", 0, 3, -10, 1, 800, 600, tile[0], tile[1], tile[2], tile[3]))
          .isEqualTo(false);
    }
    assertThat(camera.floats(16, "matrix", 800, 600, 450, 350, -100, -70))
        .isEqualTo(camera.floats(16, "matrix", 800, 600, 350, 280, 100, 70));
    assertClose(
        Arrays.copyOf(camera.floats(24, "planes", 800, 600, 400, 300, 0, 0), 16),
        0,
        1,
        0,
        0,
        0,
        -1,
        0,
        0,
        0,
        0,
        1,
        0,
        0,
        0,
        -1,
        0,
        0);
    assertThrows(
        IllegalArgumentException.class,
        () -> camera.floats(16, "matrix", 800, 600, 350, 300, 100, 0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBatchKeepsItsDigitsFarFromTheOriginAndTellsWhatIsBehind(boolean lanes) {
    List<String> options =
        lanes ? List.of("-Aclipspace.vector", "--add-modules", "jdk.incubator.vector") : List.of();
    Generated camera =
        new Generated(Javac.compiler(options).compile(Javac.source(BATCHES)), "p.Camera");
    int count = 37;
    double[] view = Numbers.rows("1 0 0 -5e6 / 0 1 0 0 / 0 0 1 0 / 0 0 0 1");
    float[][] in = new float[3][count];
    float[][] out = new float[4][count];
    for (int i = 0; i < count; i++) {
      in[0][i] = i % 3 == 2 ? 5000002.5f : 5000001;
      in[2][i] = i % 3 == 1 ? 4 : -4;
    }
    camera.call("project", in[0], in[1], in[2], count, 1, view, out[0], out[1], out[2], out[3]);
    for (int i : new int[] {0, count - 1}) {
      assertThat(out[0][i]).isWithin(1e-7f).of(0.4330127f);
      assertThat(out[3][i]).isEqualTo(4f);
    }
    assertThat(out[3][1]).isEqualTo(-4f);
    // Every third point is inside; the next is behind the eye, and the next 0.2 outside.
    assertThat(camera.call("cull", in[0], in[1], in[2], count, 1, view, new int[count]))
        .isEqualTo(13);

    camera.call("map", in[0], in[1], in[2], count, 5e6, 5e6 + 3, -1.0, 1.0, out[0], out[1], out[2]);
    assertThat(out[0][0]).isWithin(1e-7f).of(-1 / 3f);

    double[] depth = new double[1];
    camera.call(
        "labels",
        new double[] {5e6 + 0.01},
        new double[1],
        new double[] {-4},
        1,
        100,
        100,
        view,
        out[0],
        out[1],
        depth);
    assertClose(new float[] {out[0][0], out[1][0]}, 1e-7, 50 + 50 * 0.004330127, 50);
    assertThat(depth[0]).isWithin(1e-15).of(75 / 99.0);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "-1, false", "NaN, false", "Infinity, false", "200, false", "60, true"})
  void degreesAreAdvisedOnlyForWhatCouldBeDegrees(double angle, boolean advised) {
    Generated camera = Javac.camera("@Projection(convention = RH_NO) public interface Camera {}");
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> camera.floats(16, "perspective", angle, 1, 1, 2))
            .getMessage();
    assertThat(message.contains("degrees")).isEqualTo(advised);
  }
}
