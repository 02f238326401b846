package dev.clipspace.processor.shaders;

import dev.clipspace.processor.testing.Dawn;
import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Interfaces that between them have every kind of twin, input and uniform. */
public final class Interfaces {
  /** A game's camera. */
  public static final String GAME =
      """
      @Projection(convention = RH_ZO, reversedZ = true, flipY = true, api = Api.VULKAN, shaders = WGSL)
      @Perspective(fovYDegrees = 60, near = 0.1, far = Double.POSITIVE_INFINITY)
      public interface Camera {
        @Hold void resize(int width, int height);
        @Hold void look(Vector3fc eye, Vector3fc target);
        void viewProjection(Matrix4f dst);
        @Compute(VISIBLE) boolean sees(Vector3fc center, float radius);
        @Compute(RAY) void pick(Vector2fc pixel, Vector3f dstOrigin, Vector3f dstDirection);
        @Compute(UNPROJECT) void worldAt(Vector2fc fragCoord, float depth, Vector3f dst);
        @Uniforms void upload(float[] dst);
      }
      """;

  /** Every operation. {@code $} is what is passed beside its arguments. */
  private static final String QUERIES =
      """
      void matrix($float[] dst);
      @Compute(INVERSE) void inverse($float[] dst);
      @Compute(TEXTURE_MATRIX) void textureMatrix($float[] dst);
      @Compute(PROJECT) boolean project(Vector3fc point, $float[] dst);
      @Compute(TO_SCREEN) void toScreen(float x, float y, float z, $float[] dst);
      @Compute(TO_TEXTURE) boolean toTexture(Vector3fc point, $float[] dst);
      @Compute(UNPROJECT) void unproject(Vector2fc fragCoord, float depth, $float[] dst);
      @Compute(RAY) void ray(int pixelX, int pixelY, $float[] dst);
      @Compute(PLANES) void planes($float[] dst);
      @Compute(VISIBLE) boolean sees(Vector3fc center, $float radius);
      @Compute(VISIBLE) Containment contains(Vector3fc min, $Vector3fc max);
      """;

  private static final String MODIFIERS =
      "Vector2fc jitter, int tileX, int tileY, int tileWidth, int tileHeight, Vector4fc clipPlane,"
          + " int surfaceRotation";
  private static final String PROJECTION =
      "@Projection(convention = RH_ZO, api = Api.WEBGPU, shaders = WGSL) ";
  private static final String UPLOAD = "@Uniforms void upload(float[] dst);";

  private static final Map<String, Generated> COMPILED = new HashMap<>();

  /** By name. */
  public static final Map<String, String> ALL = new TreeMap<>();

  static {
    ALL.put("game", GAME);
    add(
        "passed",
        "@Perspective(near = 0.5)",
        "float fovY, float far, int width, int height, Matrix4fc view, " + MODIFIERS + ", ",
        """
        @Compute(LOOK_AT) void lookAt(Vector3fc eye, Vector3fc target, Vector3fc up, float[] dst);
        @Compute(EYE) void eye(Matrix4fc view, float[] dst);
        @Compute(RAY) void pick(Vector2fc ndc, float fovY, float aspect, Vector3fc eye, Vector3fc direction,
            float[] dst);
        @Compute(CORNERS) void corners(float fovXDegrees, float aspect, float far, Vector3fc eye,
            Quaternionfc orientation, float[] dst);
        @Compute(LINEAR_DEPTH) float distance(float depth, float far);
        @Compute(DEPTH) float depth(float distance, float far);
        @Foreign(convention = RH_NO) @Compute(UNPROJECT)
        void foreign(Vector2fc ndc, float depth, Matrix4fc projection, Matrix4fc cameraToWorld, float[] dst);
        """);
    add(
        "held",
        "@Perspective",
        "",
        UPLOAD
            + """
            @Hold void lens(float fovY, float near, float far, int width, int height, Matrix4fc view);
            @Hold void modify(%s);
            @Compute(LOOK_AT) void lookAt(float[] dst);
            @Compute(EYE) void eye(float[] dst);
            @Without("clipPlane") @Compute(CORNERS) void corners(float[] dst);
            @Without("clipPlane") @Compute(LINEAR_DEPTH) float distance(float depth);
            @Without({"eye", "jitter"}) void sky(float[] dst);
            """
                .formatted(MODIFIERS));
    add(
        "mixed",
        "@Perspective",
        "float near, Vector3fc eye, Vector3fc target, ",
        UPLOAD
            + "@Hold void lens(float fovYDegrees, float far, int width, int height, Vector4fc"
            + " mirror);");
    add(
        "sun",
        "@Perspective(fovYDegrees = 60, near = 0.5) @Cascades(slices = 3, resolution = 1024)",
        "int cascade, ",
        UPLOAD
            + """
            @Hold void follow(float aspect, float shadowDistance, Matrix4fc view, Vector3fc lightDirection);
            @Compute(CASCADE_AT) int cascadeAt(Vector3fc point);
            @Compute(CASCADE_END) float end(int cascade);
            @Compute(PIXEL_SIZE) float texel(int cascade, float distance);
            """);
    ALL.put(
        "cube",
        PROJECTION
            + """
            @CubeMap(near = 0.5) public interface Camera {
              @Hold void place(Vector3fc eye, float far);
              void matrix(int face, float[] dst);
              @Compute(TO_TEXTURE) void lookup(Vector3fc point, float[] dst);
              @Compute(VISIBLE) boolean sees(int face, Vector3fc center, float radius);
              @Uniforms void upload(float[] dst);
            }
            """);
  }

  private Interfaces() {}

  private static void add(String name, String lens, String passed, String more) {
    ALL.put(
        name,
        PROJECTION
            + lens
            + " public interface Camera {\n"
            + QUERIES.replace("$", passed)
            + more
            + "}");
  }

  /** The source with the imports that these interfaces need. */
  public static String withImports(String source) {
    return "import org.joml.*; import static dev.clipspace.ShaderLanguage.WGSL; " + source;
  }

  /** Compiles each source once. */
  static Generated compile(String source) {
    return COMPILED.computeIfAbsent(source, Interfaces::compileAnew);
  }

  /** One of {@link #ALL}, with its uniforms where Dawn binds them. */
  static Generated named(String name) {
    return compile(ALL.get(name).replace("@Uniforms", Dawn.UNIFORMS));
  }

  private static Generated compileAnew(String source) {
    return new Generated(
        Javac.compileCleanly(List.of("-parameters", "-Xlint:-classfile"), withImports(source)),
        "p.Camera");
  }
}
