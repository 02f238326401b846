package dev.clipspace.processor.plugin;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import dev.clipspace.processor.ProjectionProcessor;
import dev.clipspace.processor.testing.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In these sources, a comment at the end of a line lists the tags that the line must get. */
class CallPluginTest {
  private static final String[] INTERFACES = {
    """
    @Projection(convention = RH_ZO) @Perspective(near = 0.1)
    public interface Camera extends Parent<float[]> {
      float SIXTY = 60;
      void matrix(float fovY, float aspect, double far, float[] dst);
      void matrix(@Param("fovYDegrees") float angle, int width, int height, float far, Mat4 dst);
      @Orthographic void box(float width, float height, float near, float far, float... dst);
      @FieldOfView(near = 1, far = 9, angleDown = -1, angleUp = 1)
      void eye(double angleLeft, double angleRight, int surfaceRotation, float[] dst);
      @Compute(LOOK_AT) void look(float eyeX, float eyeY, float eyeZ,
          float targetX, float targetY, float targetZ, float[] dst);
      default void sixty(float fovY, float[] dst) { matrix(fovY / 60, 1, 9, dst); }
    }
    """,
    "public interface Parent<T> { void inherited(float fovX, float aspect, float far, T dst); }",
    "@Projection(convention = LH_NO, checks = Checks.NONE) public interface Plain {}",
    """
    public interface Outer {
      @Projection(convention = RH_ZO) @Perspective(far = 100)
      interface Held {
        @Hold Held lens(float fovY, float aspect);
        @Hold void from(float near);
        void matrix(float[] dst);
        void closer(float near, float[] dst);
      }
    }
    """
  };

  private static final String CALLS =
      """
      class Game {
        static final int WIDTH = 1600, HEIGHT = 900;
        final float wide = 16 / 9;
        void ranges(Camera camera, float unknown, float[] m) {
          camera.matrix(60, 1, 9, m); // fov-range
          camera.matrix(1, 1, 9, m);
          CameraImpl.INSTANCE.matrix(Camera.SIXTY, unknown, unknown, m); // fov-range
          camera.matrix(60, 800, 600, 9, new Mat4());
          camera.matrix(2 * (45 << 1), 800, 600, 9, new Mat4()); // fov-range
          camera.matrix(60, -WIDTH, HEIGHT, 9, new Mat4()); // value-range
          camera.matrix((float) Math.PI, 1, 9, m); // fov-range
          camera.matrix((float) Math.toRadians(200), 1, 9, m); // fov-range
          camera.matrix((float) Math.toRadians(60), 1, 9, m);
          camera.matrix(0, 0, 0.1, m); // fov-range aspect-range near-far-order
          camera.matrix(1, 1, 0.1f, m);
          camera.matrix(1, 1, Double.POSITIVE_INFINITY, m);
          camera.matrix(1, Float.NaN, 9, m); // aspect-range
          camera.inherited(4, 1, 9, m); // fov-range
          CameraImpl.INSTANCE.inherited(4, 1, 9, m); // fov-range
          camera.box(1, 1, 5, 5, m); // empty-volume
          camera.box(1, 1, 5, unknown);
          camera.box(1, 1, 16777217, 16777216, 1, 2, 3); // empty-volume
          camera.eye(-1, 1, 45, m); // value-range
          camera.look(1, 2, 3, 1, 2, 3, m); // value-range
          camera.look(1, 2, 3, 1, 2, unknown, m);
          camera.sixty(60, m);
          PlainImpl.INSTANCE.perspective(1, 1, -1, unknown, m); // distance-range
        }
        <T extends Runnable & Camera> void indirect(T camera, Parent<float[]> parent, float[] m) {
          camera.matrix(60, 1, 9, m); // fov-range
          parent.inherited(4, 1, 9, m);
          Runnable later = () -> camera.matrix(60, 1, 9, m); // fov-range
          new Object() { void run() { camera.matrix(60, 1, 9, m); } }; // fov-range
        }
        interface More extends Camera {
          default void more(float[] m) { matrix(60, 1, 9, m); } // fov-range
        }
        abstract static class Fake implements Camera {
          @Override public void matrix(float a, float b, double c, float[] m) { matrix(60, 1, 9, m); }
        }
        void held(Outer.Held held, Outer_HeldImpl impl, float[] m) {
          held.lens(1, 1).lens(60, 1); // fov-range
          impl.from(100); // near-far-order
          impl.from(99);
          held.closer(-1, m); // distance-range
        }
        void divisions(Camera camera, int width, Integer height, float[] m) {
          camera.matrix(1, width / height, 9, m); // integer-division
          camera.matrix(1, (float) (WIDTH / HEIGHT), 9, m); // integer-division
          camera.matrix(1, HEIGHT / WIDTH, 9, m); // integer-division aspect-range
          camera.matrix(1, (float) width / height, 9, m);
          camera.matrix(1, 4 / 2, 9, m);
          camera.matrix(1, wide, 9, m); // integer-division
          camera.matrix(60, width / 2, height / 2, 9, new Mat4());
          float aspect = width / height;
          camera.matrix(1, aspect, 9, m); // integer-division
          float mended = width / height;
          mended = 2;
          camera.matrix(1, mended, 9, m);
        }
        void units(Camera camera, Outer.Held held, float angle, float[] m) {
          camera.matrix((float) Math.toRadians(angle), 8, 6, 9, new Mat4()); // fov-units
          camera.matrix(org.joml.Math.toRadians(angle), 8, 6, 9, new Mat4()); // fov-units
          camera.matrix((float) Math.toDegrees(angle), 8, 6, 9, new Mat4());
          held.lens((float) StrictMath.toDegrees(angle), 1); // fov-units
          camera.eye(Math.toDegrees(angle), 1, 0, m); // fov-units
          camera.eye(Math.toRadians(angle), 1, 0, m);
        }
        @SuppressWarnings({"unchecked", "clipspace:fov-range"})
        void silenced(Camera camera, Outer.Held held, int width, float[] m) {
          camera.matrix(60, 1, 9, m);
          camera.matrix(60, 0, 9, m); // aspect-range
          @SuppressWarnings("clipspace:integer-division")
          Object same = held.lens(1, width / 9);
        }
      }
      @SuppressWarnings("clipspace:fov-range")
      class Second {
        void call(Camera camera) {
          camera.matrix(60, -1, 9, new float[16]); // aspect-range
        }
      }
      """;

  private static final Pattern TAG = Pattern.compile("^\\[clipspace:([a-z-]+)] ");

  /** The interfaces' classes, compiled without -parameters or -g. */
  @TempDir static Path library;

  @TempDir Path output;

  @BeforeAll
  static void compileTheLibrary() throws IOException {
    assertThat(compile(library, List.of("-g:none"), INTERFACES)).isEmpty();
  }

  private static List<Diagnostic<? extends JavaFileObject>> compile(
      Path folder, List<String> options, String... sources) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    String path = library + File.pathSeparator + System.getProperty("java.class.path");
    List<String> all = new ArrayList<>(List.of("-d", folder.toString(), "-Xmaxerrs", "999"));
    all.addAll(List.of("-cp", path, "-Xplugin:clipspace"));
    all.addAll(options);
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavacTask task =
          (JavacTask) javac.getTask(null, files, found, all, null, Javac.sources(sources));
      task.setProcessors(List.of(new ProjectionProcessor()));
      task.call();
    }
    return found.getDiagnostics();
  }

  private List<String> tagsByLine(List<String> options, String... sources) throws IOException {
    List<String> found = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : compile(output, options, sources)) {
      Matcher tag = TAG.matcher(diagnostic.getMessage(Locale.ROOT));
      assertWithMessage("%s", diagnostic).that(tag.find()).isTrue();
      boolean warns = tag.group(1).equals("integer-division") || tag.group(1).equals("fov-units");
      assertThat(diagnostic.getKind())
          .isEqualTo(warns ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR);
      found.add(diagnostic.getLineNumber() + " " + tag.group(1));
    }
    return found;
  }

  private static List<String> marked(String source) {
    List<String> marks = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int comment = lines.get(i).indexOf("// ");
      for (String tag :
          comment < 0 ? new String[0] : lines.get(i).substring(comment + 3).split(" ", -1)) {
        marks.add((i + 1) + " " + tag);
      }
    }
    return marks;
  }

  @Test
  void checksCallsInTheSameModule() throws IOException {
    List<String> sources = new ArrayList<>(List.of(INTERFACES));
    sources.add(CALLS);
    assertThat(
            tagsByLine(
                List.of("-cp", System.getProperty("java.class.path")),
                sources.toArray(String[]::new)))
        .containsExactlyElementsIn(marked(CALLS));
  }

  @Test
  void checksCallsOfAnotherModuleWhoseClassFilesHaveNoNames() throws IOException {
    assertThat(tagsByLine(List.of("-proc:none"), CALLS)).containsExactlyElementsIn(marked(CALLS));
  }

  @Test
  void keepsTheNamesOfTheLargestInterface() throws IOException {
    String name = "aspect".repeat(30);
    String methods =
        IntStream.range(100, 600)
            .mapToObj(
                i ->
                    "void m" + i + "(float fovY, @Param(\"aspect\") float " + name + ", Mat4 dst);")
            .collect(Collectors.joining());
    String large =
        "@Projection(convention = RH_ZO) @Perspective(near = 1, far = 2) interface Large {";
    assertThat(compile(library, List.of(), large + methods + "}")).isEmpty();
    assertThat(tagsByLine(List.of(), "class Game { void f(Large it) { it.m599(60, 1, null); } }"))
        .containsExactly("1 fov-range");
  }

  @Test
  void pointsAtTheArgumentWithTheWordsOfTheException() throws IOException {
    String source = "class Game { void f(Camera it) { it.matrix(1,\n-0.5f,\n9, null); } }";
    Diagnostic<? extends JavaFileObject> found = compile(output, List.of(), source).get(0);
    assertThat(found.getLineNumber()).isEqualTo(2);
    assertThat(found.getMessage(Locale.ROOT))
        .startsWith("[clipspace:aspect-range] aspect = -0.5, but it must be finite and above 0.");
  }

  @Test
  void showsEachArgumentInItsOwnType() throws IOException {
    String source =
        "class Game { void f(Camera it) { it.matrix(1, -0.1f, 9, null);"
            + " it.eye(-1, 1, 45, null); } }";
    List<Diagnostic<? extends JavaFileObject>> found = compile(output, List.of(), source);
    assertThat(found.get(0).getMessage(Locale.ROOT)).contains("aspect = -0.1, but");
    assertThat(found.get(1).getMessage(Locale.ROOT)).contains("surfaceRotation = 45, but");
  }

  @Test
  void leavesBrokenInterfacesToTheirOwnErrors() throws IOException {
    for (String declaration :
        List.of(
            "@Projection(convention = RH_ZO) @Perspective(near = 0, far = 0) interface Bad {",
            "@Projection(convention = RH_ZO) @Perspective(near = MISSING) interface Bad {",
            "@Projection @Perspective(near = \"1\") interface Bad {",
            "@Projection(convention = RH_ZO) interface Bad extends Missing {",
            "@Projection(convention = RH_ZO) interface Bad<T> {")) {
      String source =
          declaration
              + " void m(float fovY, float aspect, float[] dst); }"
              + " class Game { void f(Bad it) { it.m(60, 1, null); } }";
      compile(output, List.of("-proc:none", "--should-stop=ifError=FLOW"), source);
      assertThat(compile(output, List.of("--should-stop=ifError=FLOW"), source)).isNotEmpty();
    }
  }

  /** A crash would come out of {@code compile} as an exception. */
  @Test
  void survivesCallsThatDoNotCompile() throws IOException {
    Random random = new Random(3);
    List<String> wrong =
        List.of("missing", "null", "\"text\"", "Missing.X", "1 / 0", "this", "true");
    Pattern word =
        Pattern.compile(
            "(?<=[(,]"
                + " ?)(?:-?[0-9.]+f?|width|angle|\"[a-z:-]+\")(?=[,)])|\\b(?:camera|held|Math)(?=\\.)");
    int stillChecked = 0;
    for (int run = 0; run < 12; run++) {
      String broken =
          word.matcher(CALLS)
              .replaceAll(
                  hit ->
                      random.nextInt(5) > 0
                          ? "$0"
                          : hit.group().matches("[a-zA-Z]+")
                              ? "missing"
                              : wrong.get(random.nextInt(wrong.size())));
      var found = compile(output, List.of("-proc:none", "--should-stop=ifError=FLOW"), broken);
      assertThat(found.stream().anyMatch(d -> d.getCode().contains("cant.resolve"))).isTrue();
      stillChecked += found.toString().contains("[clipspace:") ? 1 : 0;
    }
    assertThat(stillChecked).isGreaterThan(0);
  }
}
