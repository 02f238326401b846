package dev.clipspace.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times a fresh javac with and without the processor. No two interfaces have the same pins. */
final class CompileCost {
  private static final int RUNS = 3;

  /** Turns off the optimising JIT of javac's own JVM, which a short run does not repay. */
  private static final String QUICK_JIT = "-J-XX:TieredStopAtLevel=1";

  private static final String INTERFACE =
      """
      package p;

      import static dev.clipspace.Operation.*;

      import dev.clipspace.*;

      @Projection(convention = Convention.%2$s, reversedZ = %3$s)
      @Perspective(near = 0.1%1$s, far = 1%1$s0)
      public interface Camera%1$s {
      %4$s
      }
      """;

  private static final String BUILDERS =
      """
      void matrix(float fovY, float aspect, float[] dst);
      void matrix(float fovY, float aspect, java.nio.FloatBuffer dst);
      void matrix(float fovY, float aspect, Mat4 dst);
      void wide(float fovX, float aspect, float[] dst);
      void window(float fovYDegrees, int width, int height, float[] dst);
      @Perspective(fovYDegrees = 90, aspect = 1, near = 1, far = 2#) void cube(float[] dst);
      @Orthographic(width = 2#, height = 20, near = 0, far = 50) void shadow(Mat4 dst);
      @Orthographic(left = 0, top = 0, near = 0, far = 1) void hud(int right, int bottom, float[] dst);
      void frustum(float left, float right, float bottom, float top, float near, float far, float[] dst);
      void ortho(float left, float right, float bottom, float top, float near, float far, float[] dst);
      """;

  private static final String OPERATIONS =
      """
      void matrix(float fovY, float aspect, float[] dst);
      void viewProjection(float fovY, int width, int height, Mat4 view, java.nio.FloatBuffer dst);
      void jittered(float fovY, int width, int height, float jitterX, float jitterY, float[] dst);
      @Orthographic(width = 2#, height = 20, near = 0, far = 50) void shadow(Mat4 dst);
      void frustum(float left, float right, float bottom, float top, float near, float far, float[] dst);
      @Compute(INVERSE) void inverse(float fovY, float aspect, float[] dst);
      @Compute(PROJECT) void project(float x, float y, float z, float fovY, float aspect, float[] dst);
      @Compute(RAY) void ray(float pixelX, float pixelY, float fovY, int width, int height, float[] dst);
      @Compute(LINEAR_DEPTH) float distance(float depth);
      @Compute(VISIBLE) boolean visible(float x, float y, float z, float radius, float fovY, float aspect);
      """;

  /** What a game has: one held camera, and one sun. */
  private static final String GAME =
      """
      package p;
      import static dev.clipspace.Convention.*;
      import static dev.clipspace.Operation.*;
      import dev.clipspace.*;
      import java.nio.ByteBuffer;
      import org.joml.*;
      @Projection(convention = RH_ZO, reversedZ = true, flipY = true, api = Api.VULKAN)
      @Perspective(fovYDegrees = 60, near = 0.1, far = Double.POSITIVE_INFINITY)
      interface Camera {
        @Hold void resize(int width, int height);
        @Hold void look(Vector3fc eye, Vector3fc target);
        void viewProjection(Matrix4f dst);
        @Compute(VISIBLE) boolean sees(Vector3fc center, float radius);
        @Compute(RAY) void pick(Vector2fc pixel, Vector3f dstOrigin, Vector3f dstDirection);
        @Compute(UNPROJECT) void worldAt(Vector2fc fragCoord, float depth, Vector3f dst);
        @Uniforms(binding = 0) void upload(ByteBuffer dst);
      }
      @Projection(convention = RH_ZO, flipY = true, api = Api.VULKAN)
      @Perspective(fovYDegrees = 60, near = 0.1)
      @Cascades(slices = 4, shadowDistance = 200, resolution = 2048)
      interface Sun {
        @Hold void follow(float aspect, Matrix4fc view, Vector3fc lightDirection);
        void matrix(int cascade, Matrix4f dst);
        @Compute(VISIBLE) boolean casts(int cascade, Vector3fc center, float radius);
        @Compute(CASCADE_AT) int cascadeAt(Vector3fc point);
        @Compute(TO_TEXTURE) void lookup(int cascade, Vector3fc point, Vector3f dst);
        @Uniforms(binding = 1) void upload(ByteBuffer dst);
      }
      """;

  private static final String PROCESSOR = jar("dev.clipspace.processor.ProjectionProcessor");

  private CompileCost() {}

  /** How the cost grows with the number of interfaces. */
  static void run() throws IOException, InterruptedException {
    run("matrix builders", BUILDERS);
    run("mixed operations", OPERATIONS);
  }

  /** Times today's processor beside an earlier one's jar, and then a game beside javac alone. */
  static void compare(Path earlier) throws IOException, InterruptedException {
    if (!Files.isRegularFile(earlier)) {
      throw new IllegalArgumentException(
          earlier.toAbsolutePath() + " is no file. Pass the full path of a processor's jar.");
    }
    compare("matrix builders", BUILDERS, earlier);
    compare("mixed operations", OPERATIONS, earlier);

    Path folder = folder();
    Files.writeString(folder.resolve("Game.java"), GAME);
    Files.write(folder.resolve("files"), List.of("Game.java"));
    double[] seconds =
        medianSeconds(folder, List.of(List.of("-proc:none"), today(), today("-Xplugin:clipspace")));
    print(
        "A held camera and a sun: javac alone %.2f s; with the processor %.2f s, and with the"
            + " plugin too %.2f s",
        seconds[0], seconds[1], seconds[2]);
  }

  private static void compare(String kind, String methods, Path earlier)
      throws IOException, InterruptedException {
    List<String> before = List.of("-processorpath", earlier.toAbsolutePath().toString());
    double[] seconds = medianSeconds(interfaces(100, methods), List.of(before, today()));
    print(
        "100 interfaces of 10 %s: %.2f s with the earlier processor, %.2f s with this one: %.2f"
            + " times as long",
        kind, seconds[0], seconds[1], seconds[1] / seconds[0]);
  }

  private static void run(String kind, String methods) throws IOException, InterruptedException {
    for (int count : List.of(100, 1000)) {
      double[] seconds =
          medianSeconds(
              interfaces(count, methods),
              List.of(
                  today("-proc:none"),
                  today("-proc:only"),
                  today(),
                  today(QUICK_JIT, "-proc:none"),
                  today(QUICK_JIT)));
      print(
          "%d interfaces of 10 %s: javac alone %.2f s; generating adds %.2f s, and with"
              + " compiling the result %.2f s, or %.2f s under %s",
          count,
          kind,
          seconds[0],
          seconds[1] - seconds[0],
          seconds[2] - seconds[0],
          seconds[4] - seconds[3],
          QUICK_JIT);
    }
  }

  private static Path interfaces(int count, String methods) throws IOException {
    Path folder = folder();
    List<String> files = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String convention = List.of("RH_NO", "RH_ZO", "LH_NO", "LH_ZO").get(i % 4);
      files.add("Camera" + i + ".java");
      Files.writeString(
          folder.resolve(files.get(i)),
          INTERFACE.formatted(i, convention, i % 4 == 1, methods.replace("#", "" + i)));
    }
    Files.write(folder.resolve("files"), files);
    return folder;
  }

  private static Path folder() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(Path.of("target")), "cost");
  }

  private static List<String> today(String... options) {
    List<String> all = new ArrayList<>(List.of("-processorpath", PROCESSOR));
    all.addAll(List.of(options));
    return all;
  }

  /** The sets of options take turns, so that a change in the machine's load hits them alike. */
  private static double[] medianSeconds(Path folder, List<List<String>> rivals)
      throws IOException, InterruptedException {
    double[][] seconds = new double[rivals.size()][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int rival = 0; rival < rivals.size(); rival++) {
        seconds[rival][run] = seconds(folder, rivals.get(rival));
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(runs -> Arrays.stream(runs).sorted().toArray()[RUNS / 2])
        .toArray();
  }

  private static double seconds(Path folder, List<String> options)
      throws IOException, InterruptedException {
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    String out = Files.createTempDirectory(folder, "out").toAbsolutePath().toString();
    String classPath = jar("dev.clipspace.Mat4") + File.pathSeparator + jar("org.joml.Vector3f");
    ProcessBuilder command = new ProcessBuilder(javac, "-cp", classPath, "-d", out, "@files");
    command.command().addAll(options);
    long start = System.nanoTime();
    if (command.directory(folder.toFile()).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("javac failed in " + folder);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static void print(String format, Object... arguments) {
    System.out.println(String.format(Locale.ROOT, format, arguments));
  }

  private static String jar(String className) {
    try {
      return Path.of(
              Class.forName(className).getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException("cannot find the jar of " + className, e);
    }
  }
}
