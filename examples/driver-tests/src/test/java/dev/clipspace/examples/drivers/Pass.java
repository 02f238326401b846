package dev.clipspace.examples.drivers;

import dev.clipspace.Glsl;
import dev.clipspace.Mat4;
import dev.clipspace.examples.scene.Draw;
import dev.clipspace.examples.scene.FrontFace;
import dev.clipspace.examples.scene.Input;
import dev.clipspace.examples.scene.Input.Reads;
import dev.clipspace.examples.scene.Mesh;
import dev.clipspace.examples.scene.Point;
import dev.clipspace.examples.scene.Shaders;
import dev.clipspace.examples.scene.Target;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a draw whose shaders call twins. Each fragment writes three numbers, by default its place
 * in the world. Its GLSL may use {@code world}, {@code facing} (the normal), and the sampler {@code
 * map}.
 */
final class Pass {
  /** The alpha of a fragment, which no background has. */
  static final float DRAWN = 2;

  private static final int SAMPLER_BINDING = 7;

  private final Stage stage;
  private final Target target;
  private final List<Input> inputs = new ArrayList<>();
  private final List<String> snippets = new ArrayList<>();
  private String sampler = "";
  private String functions = "";
  private String position = "matrix * vec4(world, 1.0)";
  private String result = "world";
  private Mat4 matrix = new Mat4();
  private FrontFace front = FrontFace.BOTH;

  Pass(Stage stage, Target target) {
    this.stage = stage;
    this.target = target;
  }

  /** Gives both stages the camera's snippet, and its uniforms as they are now. */
  Pass using(Held camera) {
    snippets.add(camera.glsl());
    inputs.add(camera.uniforms());
    return this;
  }

  /** Gives both stages these functions. */
  Pass declaring(String glsl) {
    functions = glsl;
    return this;
  }

  Pass sampling(String type, Target source, Reads reads) {
    boolean vulkan = stage.setup().driver == Driver.VULKAN;
    String layout = vulkan ? "layout(binding = " + SAMPLER_BINDING + ") " : "";
    sampler = layout + "uniform highp " + type + " map;\n";
    inputs.add(new Input.Sampler(SAMPLER_BINDING, "map", source, reads));
    return this;
  }

  /** Places vertices by a matrix from Java. */
  Pass through(Mat4 fromJava) {
    matrix = fromJava;
    return this;
  }

  /** Places vertices by a {@code vec4} expression. */
  Pass through(String glsl) {
    position = glsl;
    return this;
  }

  /** Writes this {@code vec3} expression. */
  Pass giving(String glsl) {
    result = glsl;
    return this;
  }

  Pass culling(FrontFace kept) {
    front = kept;
    return this;
  }

  /** Draws one triangle over the whole viewport. {@code world} is then NDC. */
  Draw cover() {
    return draw(cover(new Mesh()));
  }

  static Mesh cover(Mesh mesh) {
    return mesh.triangle(0, new Point(-1, -1, 0.5), new Point(3, -1, 0.5), new Point(-1, 3, 0.5));
  }

  Draw draw(Mesh mesh) {
    String vertex =
        """
        layout(location = 0) in highp vec3 position;
        layout(location = 1) in vec3 colour;
        layout(location = 2) in vec3 normal;
        %s
        void main() {
          world = position;
          facing = normal;
          gl_Position = %s;
        }
        """
            .formatted(stage.setup().driver.matrixUniform(), position);
    String fragment =
        sampler
            + "layout(location = 0) out highp vec4 pixel;\n"
            + "void main() { pixel = vec4(%s, %s); }\n".formatted(result, DRAWN);
    Shaders shaders = new Shaders(complete("out", vertex), complete("in", fragment));
    return new Draw(target, stage.space(), matrix, shaders, front, mesh)
        .reading(inputs.toArray(Input[]::new));
  }

  private String complete(String direction, String body) {
    Driver driver = stage.setup().driver;
    String varyings =
        "%2$s%1$s highp vec3 world;\n%3$s%1$s vec3 facing;\n"
            .formatted(direction, driver.location(0), driver.location(1));
    String source = driver.header + varyings + functions + body;
    for (String snippet : snippets) {
      source = Glsl.inject(source, snippet);
    }
    return source;
  }
}
