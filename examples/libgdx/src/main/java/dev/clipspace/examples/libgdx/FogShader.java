package dev.clipspace.examples.libgdx;

import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import dev.clipspace.Glsl;

/** Fades to white with distance, which it gets from the depth by a twin of {@link Lens}. */
final class FogShader {
  private static final String VERTEX =
      "attribute vec3 a_position;\n"
          + "varying vec2 v_ground;\n"
          + "void main() {\n"
          + "  v_ground = a_position.xz;\n"
          + "  gl_Position = lens_combined() * vec4(a_position, 1.0);\n"
          + "}\n";

  private static final String FRAGMENT =
      "#ifdef GL_ES\n"
          + "precision highp float;\n"
          + "#endif\n"
          + "uniform float u_visibility;\n"
          + "varying vec2 v_ground;\n"
          + "void main() {\n"
          + "  float tile = mod(floor(v_ground.x) + floor(v_ground.y), 2.0);\n"
          + "  float fog = min(lens_distance(gl_FragCoord.z) / u_visibility, 1.0);\n"
          + "  gl_FragColor = vec4(mix(vec3(0.0, 0.3 + 0.2 * tile, 0.1), vec3(1.0), fog), 1.0);\n"
          + "}\n";

  private FogShader() {}

  static ShaderProgram compile() {
    ShaderProgram program =
        new ShaderProgram(Glsl.inject(VERTEX, LensImpl.GLSL), Glsl.inject(FRAGMENT, LensImpl.GLSL));
    if (!program.isCompiled()) {
      throw new IllegalStateException(program.getLog());
    }
    return program;
  }
}
