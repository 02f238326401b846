package dev.clipspace.processor.shaders;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.clipspace.processor.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A held UNPROJECT twin is no longer, in optimised SPIR-V, than what people write by hand. */
class InstructionCountTest {
  private static final String BY_HAND =
      """
      layout(binding = 0) uniform Camera { mat4 inverseViewProjection; vec2 viewportSize; };
      vec3 camera_worldAt(vec2 fragCoord, float depth) {
        vec4 world = inverseViewProjection * vec4(fragCoord / viewportSize * 2.0 - 1.0, depth, 1.0);
        return world.xyz / world.w;
      }
      """;
  private static final String MAIN =
      """
      layout(location = 0) out vec3 world;
      void main() { world = camera_worldAt(gl_FragCoord.xy, gl_FragCoord.z); }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          true;  fovYDegrees = 60, near = 0.1, far = 1 / 0.0; ''
          true;  far = 1 / 0.0;                               , float fovY, float near
          false; near = 0.1, far = 1000;                      , float fovY
          false; '';                                          , float fovY, float near, float far
          """)
  void aHeldUnprojectIsNoLongerThanAnInverseMatrix(boolean reversedZ, String pins, String held)
      throws IOException {
    String source =
        Interfaces.GAME
            .replace("reversedZ = true", "reversedZ = " + reversedZ)
            .replaceFirst("@Perspective.*", "@Perspective(" + pins + ")")
            .replace("int height", "int height" + held);
    int byHand = count(BY_HAND);
    int twin = count(Interfaces.compile(source).glsl());
    System.out.printf(
        "SPIR-V instructions, pinning (%s): %d, and %d by hand%n", pins, twin, byHand);
    assertThat(twin).isIn(Range.closed(10, byHand));
  }

  /** The instructions of the shader's one function, once all is inlined. */
  private static int count(String function) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("target"), "spirv");
    Files.writeString(folder.resolve("a.frag"), "#version 450\n" + function + MAIN);
    run(folder, "glslangValidator", "-V", "a.frag", "-o", "a.spv");
    run(folder, "spirv-opt", "-O", "a.spv", "-o", "b.spv");
    String code = run(folder, "spirv-dis", "b.spv");
    return (int) code.substring(code.indexOf("OpLabel"), code.indexOf("OpReturn")).lines().count()
        - 2;
  }

  private static String run(Path folder, String program, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(Tools.program(program, "install glslang-tools and spirv-tools")));
    command.addAll(List.of(arguments));
    Tools.Result result = Tools.run(folder, command);
    assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
    return result.output();
  }
}
