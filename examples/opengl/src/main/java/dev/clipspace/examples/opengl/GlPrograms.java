package dev.clipspace.examples.opengl;

import static org.lwjgl.opengl.GL20C.*;

import dev.clipspace.examples.scene.Shaders;

/** Compiles and links shaders in the current context. */
final class GlPrograms {
  private GlPrograms() {}

  /** Throws {@link IllegalArgumentException} with the driver's log if it rejects the source. */
  static int link(Shaders shaders) {
    int program = glCreateProgram();
    try {
      attach(program, GL_VERTEX_SHADER, shaders.vertex());
      attach(program, GL_FRAGMENT_SHADER, shaders.fragment());
      // For versions of GLSL that cannot state a location.
      glBindAttribLocation(program, 0, "position");
      glBindAttribLocation(program, 1, "colour");
      glBindAttribLocation(program, 2, "normal");
      glLinkProgram(program);
      if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
        throw new IllegalArgumentException(glGetProgramInfoLog(program));
      }
      return program;
    } catch (IllegalArgumentException e) {
      glDeleteProgram(program);
      throw e;
    }
  }

  private static void attach(int program, int stage, String source) {
    int shader = glCreateShader(stage);
    glAttachShader(program, shader);
    glDeleteShader(shader); // It lasts as long as the program.
    glShaderSource(shader, source);
    glCompileShader(shader);
    if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
      throw new IllegalArgumentException(glGetShaderInfoLog(shader));
    }
  }
}
