package dev.clipspace.processor.shaders;

import static com.google.common.truth.Truth.assertThat;
import static javax.tools.StandardLocation.CLASS_OUTPUT;

import com.google.testing.compile.Compilation;
import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.Naga;
import dev.clipspace.processor.testing.Tools;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The WGSL snippet as text: where it goes, its names, and that naga takes it. */
class WgslTest {
  private static final String HEAD =
      "@Projection(convention = RH_ZO, reversedZ = true, shaders = ShaderLanguage.WGSL%s)"
          + " @Perspective(fovY = 1, aspect = 2, near = 0.1, far = 9) public interface Camera {%s}";

  @Test
  void nagaTakesEverySnippet() {
    Naga.assertAllCompile(
        Interfaces.ALL.keySet().stream()
            .map(name -> (String) Interfaces.named(name).constant("WGSL"))
            .toList());
  }

  @Test
  void nagaCatchesWhatWeAvoid() {
    Tools.Result result =
        Naga.validate(
            List.of(
                "fn f(target: f32) {}",
                "fn f() {} fn f(x: f32) {}",
                "fn f(v: vec2f) -> vec2f { return max(v, 1.0); }"));
    assertThat(result.exitCode()).isEqualTo(1);
    List.of("0.wgsl", "1.wgsl", "2.wgsl").forEach(assertThat(result.output())::contains);
  }

  @Test
  void eachNameHasItsDocumentedTypeAndValue() {
    Generated camera =
        Interfaces.compile(
            HEAD.formatted(
                "",
                """
                void matrix(float[] dst);
                void matrix(double[] dst);
                @Compute(RAY) void pick(Vector2fc ndc, float[] dst);
                @Compute(PROJECT) boolean project(Vector3fc point, Vector3f dst);
                @Compute(PROJECT) boolean project(Vector3fc point, Vector2f dst);
                @Compute(TO_SCREEN) boolean screen(Vector3fc point, int width, int height, Vector2f dst);
                @Compute(PLANES) void planes(float[] dst);
                @Compute(VISIBLE) Containment contains(Vector3fc min, Vector3fc max);
                """));
    Naga.assertAllCompile(
        List.of(
            camera.constant("WGSL")
                + """
                const_assert CAMERA_RIGHT_HANDED == 1 && CAMERA_REVERSED_Z == 1 && CAMERA_FLIP_Y == 0;
                const_assert CAMERA_NEAR == 0.1f && CAMERA_NEAR_DEPTH == 1.0f;
                const_assert CAMERA_OUTSIDE == 0i && CAMERA_CROSSING == 1i && CAMERA_INSIDE == 2i;
                fn main(p: vec3f) {
                  let m: mat4x4f = camera_matrix() * CAMERA_MATRIX;
                  let ray: camera_pick_result = camera_pick(p.xy);
                  let ndc: vec3f = camera_project(ray.origin + ray.direction).ndc;
                  let seen: bool = camera_project(p).inFront;
                  let pixel: vec2f = camera_screen(p, 8, 6).screen;
                  let planes: array<vec4f, 6> = camera_planes();
                  let place: i32 = camera_contains(p, p);
                }
                """));
  }

  @ParameterizedTest
  @CsvSource({
    "'', p/Camera.wgsl",
    "shaders/cam.glsl, shaders/cam.wgsl",
    "v1.0/camera, v1.0/camera.wgsl",
    "cam.wgsl, cam.wgsl.wgsl"
  })
  void theResourceLiesBesideTheGlslAndIsTheConstant(String glslPath, String wgslPath) {
    Compilation compilation =
        Javac.compileCleanly(
            List.of(), HEAD.formatted(", glslPath = \"" + glslPath + "\"", "void m(float[] dst);"));
    assertThat(Javac.text(compilation, CLASS_OUTPUT, wgslPath))
        .isEqualTo(new Generated(compilation, "p.Camera").constant("WGSL"));
  }

  @Test
  void thereIsNoneUnlessItIsAskedFor() {
    Compilation compilation =
        Javac.compileCleanly(
            List.of(), "@Projection(convention = RH_ZO) public interface Camera {}");
    assertThat(compilation.generatedFile(CLASS_OUTPUT, "p/Camera.wgsl")).isEmpty();
    assertThat(new Generated(compilation, "p.Camera").java()).doesNotContain("WGSL");
  }
}
