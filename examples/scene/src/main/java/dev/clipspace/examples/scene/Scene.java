package dev.clipspace.examples.scene;

import dev.clipspace.ClipSpace;
import dev.clipspace.DepthFormat;
import dev.clipspace.Glsl;
import dev.clipspace.Mat4;

/**
 * An orange letter F on a chequered floor, with a teal cube in front on the right and a row of
 * pillars that runs into the fog. Nothing is symmetrical, so a mirrored or inverted picture shows.
 */
public final class Scene {
  public static final Target TARGET = new Target(800, 450, DepthFormat.D32F, 0xCCE0F2);

  /** Compiles for both APIs: a compiler for Vulkan defines {@code VULKAN}. */
  public static final String VERTEX_SHADER =
      """
      #version 450
      #ifdef VULKAN
      layout(push_constant) uniform Constants { mat4 matrix; };
      #else
      uniform mat4 matrix;
      #endif
      layout(location = 0) in vec3 position;
      layout(location = 1) in vec3 colour;
      layout(location = 2) in vec3 normal;
      layout(location = 0) flat out vec3 surface;

      void main() {
        gl_Position = matrix * vec4(position, 1.0);
        surface = colour;
      }
      """;

  private static final String FRAGMENT_SHADER =
      """
      #version 450
      layout(location = 0) flat in vec3 surface;
      layout(location = 0) out vec4 pixel;

      const vec3 SKY = vec3(0.8, 0.88, 0.95);

      void main() {
        float fog = smoothstep(10.0, 60.0, camera_distance(gl_FragCoord.z));
        pixel = vec4(mix(surface, SKY, fog), 1.0);
      }
      """;

  private Scene() {}

  /** The scene through a right-handed camera, with its generated clip space and snippet. */
  public static Draw through(SceneCamera camera, ClipSpace space, String snippet) {
    Mat4 view = camera.lookAt(4, 3.5f, 9, 0.5f, 1.8f, 0, 0, 1, 0, new Mat4());
    Mat4 matrix = camera.matrix(view, TARGET.width(), TARGET.height(), new Mat4());
    Shaders shaders = new Shaders(VERTEX_SHADER, Glsl.inject(FRAGMENT_SHADER, snippet));
    return new Draw(TARGET, space, matrix, shaders, FrontFace.COUNTER_CLOCKWISE, mesh());
  }

  /** Near things come first, so that only a working depth test gives the right picture. */
  private static Mesh mesh() {
    Mesh mesh = new Mesh();
    box(mesh, 0x1FB5A8, new Point(3, 0, 1), new Point(4.4, 1.4, 2.4));
    int orange = 0xF58A2E;
    box(mesh, orange, new Point(-2.5, 0, 0), new Point(-1.6, 4.5, 0.9));
    box(mesh, orange, new Point(-1.6, 3.6, 0), new Point(0.6, 4.5, 0.9));
    box(mesh, orange, new Point(-1.6, 1.9, 0), new Point(-0.1, 2.8, 0.9));
    for (int z = -4; z > -60; z -= 6) {
      box(mesh, 0x8C6BD9, new Point(-0.4, 0, z), new Point(0.4, 3, z + 0.8));
    }
    for (int x = -90; x < 50; x += 2) {
      for (int z = -80; z < 10; z += 2) {
        int grey = (x + z) % 4 == 0 ? 0x56637A : 0x6E7C94;
        mesh.quad(
            grey,
            new Point(x, 0, z),
            new Point(x, 0, z + 2),
            new Point(x + 2, 0, z + 2),
            new Point(x + 2, 0, z));
      }
    }
    return mesh;
  }

  /** Each face is counter-clockwise from outside. Bits 0, 1 and 2 of a corner are x, y and z. */
  private static void box(Mesh mesh, int rgb, Point min, Point max) {
    Point[] corner = new Point[8];
    for (int i = 0; i < 8; i++) {
      corner[i] =
          new Point(
              ((i & 1) == 0 ? min : max).x(),
              ((i & 2) == 0 ? min : max).y(),
              ((i & 4) == 0 ? min : max).z());
    }
    mesh.quad(rgb, corner[2], corner[6], corner[7], corner[3])
        .quad(shade(rgb, 0.4), corner[0], corner[1], corner[5], corner[4])
        .quad(shade(rgb, 0.88), corner[4], corner[5], corner[7], corner[6])
        .quad(shade(rgb, 0.5), corner[0], corner[2], corner[3], corner[1])
        .quad(shade(rgb, 0.65), corner[1], corner[3], corner[7], corner[5])
        .quad(shade(rgb, 0.55), corner[0], corner[4], corner[6], corner[2]);
  }

  private static int shade(int rgb, double light) {
    int shaded = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      shaded |= (int) (((rgb >> shift) & 0xFF) * light) << shift;
    }
    return shaded;
  }
}
