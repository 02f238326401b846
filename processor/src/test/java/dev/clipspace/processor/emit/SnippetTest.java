package dev.clipspace.processor.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import dev.clipspace.processor.testing.Family;
import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Glslang;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.Tools;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetTest {
  private static final String METHODS =
      """
      void matrix(@Param("fovY") float input, @Param("aspect") float sample, float[] dst);
      void matrix(@Param("fovY") double gl_x, @Param("aspect") double a__b, double[] dst, int offset);
      void matrix(@Param("fovY") float tan, @Param("width") int half, @Param("height") int mat4, Mat4 dst);
      @Compute(INVERSE) void inverse(float fovXDegrees, float aspect, #, float[] dst);
      @Orthographic(width = 1e-7, height = 1e8, near = -1, far = 1) void shadow(float[] dst);
      @Compute(LOOK_AT) void lookAt(float eyeX, float eyeY, float eyeZ, float targetX, float targetY,
          float targetZ, float upX, float upY, float upZ, float[] dst);
      @Compute(PROJECT) @Frustum
      void project(float x, float y, float z, float width, float height, float near, float far, #, float[] dst);
      @Compute(TO_SCREEN) boolean toScreen(float x, float y, float z, float fovY, #, float[] dst);
      @Compute(PROJECT) @Orthographic(width = 1, height = 1, near = 0, far = 1)
      boolean flat(float x, float y, float z, float[] dst);
      @Compute(UNPROJECT) @FieldOfView(near = 1, far = 9) void unproject(int pixelX, int pixelY, float depth,
          float angleLeft, float angleRight, float angleDown, float angleUp, #, float[] dst);
      @Compute(RAY) @Pinhole(imageWidth = 640, imageHeight = 480, near = 1, far = 9)
      void ray(float ndcX, float ndcY, float fx, float fy, float cx, float cy, #, float[] dst);
      @Compute(LINEAR_DEPTH) float distance(float depth);
      @Compute(DEPTH) double depth(double distance);
      @Compute(PLANES) @Perspective void planes(float fovY, float aspect, float near, float far, Mat4 view, float[] dst);
      @Compute(CORNERS) void orthoCorners(float height, float aspect, float near, float far, Mat4 view, float[] dst);
      @Compute(VISIBLE) boolean visible(float x, float y, float z, float radius, float fovY, #);
      @Compute(VISIBLE) boolean visible(float minX, float minY, float minZ, float maxX, float maxY, float maxZ,
          float fovY, float aspect);
      @Compute(VISIBLE) int cull(float[] x, float[] y, float[] z, int count, float fovY, float aspect, int[] dst);
      """
          .replace(
              "#",
              "int viewportWidth, int viewportHeight, float jitterX, float jitterY, int tileX, int"
                  + " tileY, int tileWidth, int tileHeight, float clipA, float clipB, float clipC,"
                  + " float clipD, int surfaceRotation, Mat4 view");
  private static final String LENS = "@Perspective(near = 0.1, far = Double.POSITIVE_INFINITY)";

  private static final Compilation PAIR =
      Javac.compileCleanly(
          List.of(),
          "@Projection(convention = RH_ZO, reversedZ = true) "
              + LENS
              + " public interface Camera {"
              + METHODS
              + "}",
          "@Projection(convention = LH_NO, flipY = true) public interface Other {}");
  private static final Generated CAMERA = new Generated(PAIR, "p.Camera");

  /** Uses each kind of name, so a wrong type or a missing overload does not compile. */
  private static final String USE =
      """
      #if !CAMERA_RIGHT_HANDED || !CAMERA_ZERO_TO_ONE || !CAMERA_REVERSED_Z || CAMERA_FLIP_Y
      #error the camera's macros are wrong
      #endif
      #if OTHER_RIGHT_HANDED || OTHER_ZERO_TO_ONE || OTHER_REVERSED_Z || !OTHER_FLIP_Y
      #error the other's macros are wrong
      #endif
      #ifdef GL_ES
      precision mediump float;
      #endif
      const float twice = 2.0 * CAMERA_NEAR + CAMERA_SHADOW_FAR + CAMERA_NEAR_DEPTH + CAMERA_FAR_DEPTH;
      void main() {
        mat4 m = camera_matrix(1.0, 2.0) * camera_matrix(1.0, 8, 6) * CAMERA_SHADOW * camera_shadow()
            * other_frustum(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
        vec4 planes[6];
        vec3 corners[8];
      #if __VERSION__ != 110
        camera_planes(1.0, 1.0, 1.0, camera_distance(camera_depth(twice)), m, planes);
        camera_orthoCorners(1.0, 1.0, 0.0, 1.0, m, corners);
      #endif
        bool seen = camera_flat(0.0, 0.0, 0.0, corners[0]) && camera_visible(0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0);
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"100", "110", "120", "150", "300 es", "330", "460", "450"})
  void compilesTwiceBesideAnotherAndBeforeThePrecisionLine(String version) {
    String shader =
        "#version "
            + version
            + "\n"
            + CAMERA.glsl()
            + new Generated(PAIR, "p.Other").glsl()
            + CAMERA.glsl()
            + USE;
    for (String stage : List.of("vert", "frag")) {
      Tools.Result result =
          Glslang.compile(
              stage, version.equals("450") ? List.of("-V") : List.of(), List.of(shader));
      assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
      assertThat(result.output()).doesNotContain("WARNING");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "110", "120", "130", "300 es", "310 es", "330", "460"})
  void theUsersOwnVulkanMacroIsNotTakenForTheCompilers(String version) {
    Glslang.assertAllCompile(
        version,
        Stream.of("", " 0", " 1")
            .map(value -> "#define VULKAN" + value + "\n" + CAMERA.glsl())
            .toList());
  }

  /** Macros are by custom in capitals, so then no other macro of the user's can reach into it. */
  @Test
  void everyNameInCapitalsIsPrefixedOrTheCompilers() {
    assertThat(words("[A-Z_]\\w*").filter(word -> !word.startsWith("CAMERA_")).toList())
        .containsExactly("GL_ES", "__VERSION__", "VULKAN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "120", "300 es", "460"})
  void theUsersGlobalsMayHaveTheNamesOfItsLocals(String version) {
    List<String> names = words("(?<=(?:float|int|bool|vec\\d|mat4) )(?!camera_)[a-z]\\w*").toList();
    assertThat(names).containsAtLeast("view", "near", "planes", "focalLength");
    String precision = "#ifdef GL_ES\nprecision mediump float;\n#endif\n";
    List<String> shaders = new ArrayList<>();
    for (String declaration : List.of("uniform vec2 %s;\n", "struct %s { vec2 a; };\n")) {
      // No variable may take the name of a built-in function in 300 es.
      String globals =
          names.stream()
              .filter(name -> !name.equals("determinant"))
              .map(declaration::formatted)
              .collect(Collectors.joining("", precision, ""));
      shaders.addAll(List.of(globals + CAMERA.glsl(), CAMERA.glsl() + globals));
    }
    Glslang.assertAllCompile(version, shaders);
  }

  @Test
  void aMethodMayHaveTheNameOfAPrivateFunction() {
    String glsl =
        Javac.camera(
                "@Projection(convention = RH_ZO) @Perspective(aspect = 1, near = 1, far = 2) public"
                    + " interface Camera { void private_tan(float fovY, float[] dst);"
                    + " @Perspective(aspect = 1, near = 1, far = 2, fovY = 1) void"
                    + " privateVulkan(float[] dst); }")
            .glsl();
    Glslang.assertAllCompile(
        "330",
        List.of(glsl + "mat4 m() { return camera_private_tan(1.0) * CAMERA_PRIVATE_VULKAN; }"));
  }

  @Test
  void noTwinTrustsTheDriversTangent() {
    assertThat(words("[a-z]\\w*(?=\\()").toList()).containsNoneOf("tan", "sin", "cos", "radians");
  }

  /** The distinct matches in the snippet's code. */
  private static Stream<String> words(String pattern) {
    return Pattern.compile("\\b" + pattern)
        .matcher(CAMERA.glsl().replaceAll("//.*", ""))
        .results()
        .map(MatchResult::group)
        .distinct();
  }

  @Test
  void everyClipSpaceCompiles() {
    List<String> snippets =
        Family.compile(LENS, METHODS).values().stream().map(Generated::glsl).toList();
    for (String version : List.of("100", "110", "300 es")) {
      Glslang.assertAllCompile(version, snippets);
    }
  }

  @Test
  void theReferenceCompilerCatchesWhatWeAvoid() {
    for (String mistake :
        List.of("const highp float x = 2.0f;", "const highp float x = 1;", "float x;")) {
      assertThat(
              Glslang.compile(
                      "frag", List.of(), List.of("#version 100\n" + mistake + "void main() {}"))
                  .exitCode())
          .isNotEqualTo(0);
    }
  }

  @Test
  void pinsAreTheSameFloatsAsInJava() {
    List<MatchResult> pins =
        Pattern.compile("float CAMERA_(NEAR|FAR|SHADOW_\\w+) = (.*);")
            .matcher(CAMERA.glsl())
            .results()
            .toList();
    assertThat(pins.stream().map(pin -> pin.group(1)))
        .containsExactly("NEAR", "SHADOW_WIDTH", "SHADOW_HEIGHT", "SHADOW_NEAR", "SHADOW_FAR");
    pins.forEach(
        pin -> assertThat(CAMERA.constant(pin.group(1))).isEqualTo(Float.valueOf(pin.group(2))));
    assertThat(CAMERA.glsl()).containsMatch("CAMERA_NEAR_DEPTH = 1.0;\n.*CAMERA_FAR_DEPTH = 0.0;");
  }

  @Test
  void overloadsShareATwinAndBatchesHaveNone() {
    assertThat(Pattern.compile("camera_matrix\\(").matcher(CAMERA.glsl()).results().count())
        .isEqualTo(2);
    assertThat(CAMERA.glsl()).doesNotContainMatch("camera_cull|#version");
  }
}
