package dev.clipspace.processor.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clipspace.Glsl;
import dev.clipspace.processor.testing.Glslang;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Glsl#inject}, judged by the reference compiler. */
class InjectTest {
  private static final String SNIPPET =
      Javac.camera("@Projection(convention = RH_ZO) public interface Camera {}").glsl();
  private static final String MAIN =
      "void main() {\n  camera_perspective(1.0, 1.0, 1.0, 2.0);\n  HERE;\n}\n";
  private static final String EXTENSION = "#extension GL_OES_standard_derivatives : enable\n";

  static List<String> shaders() {
    List<String> headers = new ArrayList<>();
    for (String version : List.of("100", "110", "120", "150", "300 es", "330 core", "460")) {
      headers.add("#version " + version + "\n");
    }
    headers.addAll(
        List.of(
            "",
            "\uFEFF#version 330\n",
            "\n\n// a note\n/* and\n another */\n#version 120\n",
            "  #  version   330 // why\n",
            "/*\n#version 100\n*/\n// #version 110\n#version 330\n",
            "// #version 330\n",
            "#version 330 /* runs\n on */\n",
            "#version 460\n#define LONG \\\n 1\n#extension GL_ARB_shader_ballot : enable\n",
            "#version 100\n" + EXTENSION + "precision mediump float;\n",
            "#version 100\n#ifdef GL_ES\n" + EXTENSION + "precision mediump float;\n#endif\n",
            "#version 100\n#ifdef ABSENT\n#if 1\n"
                + EXTENSION
                + "#endif\n#else\n#define OTHER\n#endif\n",
            "#version 330\n#pragma optimize(off)\n#pragma debug(on)\n",
            "#version 330\n#define near 0.1\n#define aspect (4.0 / 3.0)\n#pragma optimize(on)\n",
            "#version 100\n#define far 100.0\n" + EXTENSION,
            "#version 100\n#if CAMERA_ZERO_TO_ONE\n" + EXTENSION + "#else\n#error\n#endif\n",
            "#if 0\n#elif CAMERA_ZERO_TO_ONE\n#pragma debug(on)\n#else\n#error\n#endif\n",
            "#ifdef GL_ES\n" + EXTENSION + "#endif\n"));
    List<String> shaders = new ArrayList<>();
    headers.forEach(header -> shaders.add(header + MAIN));
    shaders.add(
        "#version 100\n#ifdef VERTEX\n"
            + EXTENSION
            + "void main() {}\n#else\n"
            + EXTENSION
            + MAIN
            + "#endif\n");
    shaders.add(
        "#version 100\n#if 1\n"
            + MAIN
            + "#endif\n#ifdef FRAGMENT\n"
            + EXTENSION
            + "void main() {}\n#endif\n");
    shaders.add(
        "#version 120\n"
            + "#ifdef ABSENT\n"
            + "#extension GL_ARB_gpu_shader5 : enable\n"
            + "uniform float a;\n"
            + "#endif\n"
            + MAIN);
    return shaders;
  }

  @ParameterizedTest
  @MethodSource("shaders")
  void theResultCompilesAndErrorsKeepTheirLine(String shader) {
    long line = shader.substring(0, shader.indexOf("HERE")).lines().count();
    for (String lineBreak : List.of("\n", "\r\n", "\r")) {
      String source = shader.replace("\n", lineBreak);
      Tools.Result sound = compile(Glsl.inject(source.replace("HERE", ""), SNIPPET));
      assertWithMessage(sound.output()).that(sound.exitCode()).isEqualTo(0);
      assertThat(compile(Glsl.inject(source, SNIPPET)).output())
          .contains("ERROR: 0:" + line + ": 'HERE'");
      assertThat(compile(Glsl.inject(Glsl.inject(source, SNIPPET), "// more")).output())
          .contains("ERROR: 0:" + line + ": 'HERE'");
    }
  }

  @Test
  void withNoVersionEitherRuleOfCountingWorks() {
    for (String version : List.of("100", "110", "330")) {
      assertThat(compile("#version " + version + "\n" + Glsl.inject(MAIN, SNIPPET)).output())
          .contains("ERROR: 0:3: 'HERE'");
    }
  }

  @Test
  void theUsersOwnNumberingIsKept() {
    for (String version : List.of("120", "330")) {
      String shader =
          "#version "
              + version
              + "\n#line 70\n#extension GL_ARB_texture_rectangle : enable\nvoid main() { HERE; }";
      assertThat(compile(Glsl.inject(shader, SNIPPET)).output())
          .isEqualTo(compile(shader).output());
    }
  }

  /** glslc refuses a stage that is named after any code. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "#pragma shader_stage(fragment)\n",
        "#define A\n#include \"macros.h\"\n# pragma shader_stage( vertex )\n",
        "#ifdef A\n#pragma shader_stage(vertex)\n#else\n#pragma shader_stage(fragment)\n#endif\n",
        "#pragma shader_stage(vertex)\n#include \"user.h\"\n#pragma optimize(off)\n",
        """
        #ifndef A
        #pragma shader_stage(vertex)
        #include "user.h"
        #else
        #pragma shader_stage(fragment)
        #include "user.h"
        #endif
        """
      })
  void theStageComesFirstAndIncludedCodeSeesTheSnippet(String header, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("macros.h"), "#define B\n");
    Files.writeString(folder.resolve("user.h"), "const float farthest = CAMERA_FAR_DEPTH;\n");
    String shader = "#version 450\n" + header + MAIN.replace("HERE", "");
    Files.writeString(folder.resolve("shader.glsl"), Glsl.inject(shader, SNIPPET));
    String glslc = Tools.program("glslc", "install glslc");
    Tools.Result result = Tools.run(folder, List.of(glslc, "-c", "shader.glsl"));
    assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
  }

  private static Tools.Result compile(String shader) {
    return Glslang.compile("frag", List.of(), List.of(shader));
  }
}
