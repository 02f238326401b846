package dev.clipspace.processor.diagnostic;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import dev.clipspace.processor.ProjectionProcessor;
import dev.clipspace.processor.diagnostic.Mistakes.Mistake;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.Markdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosticsTest {
  /** No declaration causes these. See {@code ProcessorFaultTest} and {@code ProofTest}. */
  private static final Set<String> TESTED_ELSEWHERE =
      Set.of("proof-failed", "option", "write-failed", "internal");

  static List<Mistake> mistakes() {
    return Mistakes.all();
  }

  private static List<Diagnostic<? extends JavaFileObject>> ours(Compilation compilation) {
    return compilation.diagnostics().stream()
        .filter(d -> d.getMessage(Locale.ROOT).startsWith("[clipspace:"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void eachMistakeGetsOneDiagnosticOnItsLineWithItsFix(Mistake mistake) {
    Compilation compilation = Javac.compile(mistake.source());
    assertThat(ours(compilation)).hasSize(1);
    Diagnostic<? extends JavaFileObject> found = ours(compilation).get(0);
    assertThat(found.getMessage(Locale.ROOT)).startsWith("[clipspace:" + mistake.tag() + "] ");
    assertThat(found.getMessage(Locale.ROOT)).contains(mistake.fix());
    assertThat(found.getLineNumber()).isEqualTo(mistake.line());

    if (Set.of(
            "compute-missing",
            "fov-units",
            "integer-division",
            "vulkan-flip-y",
            "reversed-z-no",
            "viewport-or-volume",
            "vulkan-viewport")
        .contains(mistake.tag())) {
      assertThat(found.getKind()).isEqualTo(Diagnostic.Kind.WARNING);
      Javac.compileCleanly(
          List.of(), "@SuppressWarnings(\"clipspace:" + mistake.tag() + "\") " + mistake.source());
    } else {
      assertThat(compilation).failed();
    }
  }

  @Test
  void theTagsTheirTestsAndTheDocsListTheSame() {
    List<String> tags =
        Stream.of(Tag.values()).map(tag -> tag.id().substring("clipspace:".length())).toList();
    Set<String> tested = new TreeSet<>(TESTED_ELSEWHERE);
    mistakes().forEach(mistake -> tested.add(mistake.tag()));
    assertThat(tested).containsExactlyElementsIn(tags);

    String docs = Markdown.read("docs/diagnostics.md");
    List<String> documented =
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
            .matcher(docs)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertThat(documented).containsExactlyElementsIn(tags);
  }

  @Test
  void oneRunReportsAllErrorsOfAnInterface() {
    Compilation compilation =
        Javac.compile(
            """
            @Projection(convention = RH_NO, api = Api.METAL)
            @Perspective(fovY = 60, near = 0)
            interface Camera {
              void a(float apsect, float far, float[] dst);
              String b(float aspect, float[] dst);
            }
            """);
    assertThat(
            ours(compilation).stream()
                .map(d -> d.getMessage(Locale.ROOT).replaceAll("^\\[clipspace:|].*", "")))
        .containsExactly(
            "api-depth-range",
            "fov-range",
            "distance-range",
            "unknown-parameter",
            "return-type",
            "missing-value");
  }

  @Test
  void anErrorCannotBeSuppressedAndAWarningOnlyByItsOwnTag() {
    String suppress =
        "@SuppressWarnings({\"clipspace:fov-range\", \"all\"}) @Projection(convention = RH_ZO) ";
    String body = " interface Camera { void m(float aspect, float near, float far, float[] dst); }";
    assertThat(Javac.compile(suppress + "@Perspective(fovY = 60)" + body))
        .hadErrorContaining("fov-range");
    assertThat(Javac.compile(suppress + "@Perspective(fovYDegrees = 1)" + body))
        .hadWarningContaining("fov-units");
  }

  @Test
  void aWarningCanBeSuppressedOnItsMethod() {
    Javac.compileCleanly(
        List.of(),
        """
        @Projection(convention = RH_ZO) public interface Camera {
          @SuppressWarnings("clipspace:fov-units") @Perspective(fovYDegrees = 2, near = 1, far = 9)
          void scope(float aspect, float[] dst);
        }
        """);
  }

  @Test
  void soundDeclarationsGetNoWarning() {
    String body = " public interface Camera { void m(float[] dst); }";
    for (String header :
        List.of(
            "(convention = RH_NO, api = Api.OPENGL) @Perspective(fovYDegrees = 90, aspect = 1, near"
                + " = 0.1, far = 25)",
            "(convention = RH_NO, api = Api.OPENGL_ES) @Perspective(fovY = 1, aspect = 512 / 512,"
                + " near = 1, far = 9)",
            "(convention = RH_NO, api = Api.OPENGL_CLIP_CONTROL) @Orthographic(height = 9, aspect ="
                + " 16f / 9, near = 5, far = -5)",
            "(convention = LH_ZO, api = Api.DIRECT3D) @Orthographic(left = 0, right = 800, bottom ="
                + " 600, top = 0, near = 0, far = 1)",
            "(convention = RH_ZO, api = Api.VULKAN, flipY = true, reversedZ = true)"
                + " @Perspective(fovX = 2, aspect = 2, near = 0.01, far = Float.MAX_VALUE)")) {
      Javac.compileCleanly(List.of(), "@Projection" + header + body);
    }
  }

  @Test
  void aNameThatOnlyResemblesAnOperationGetsNoWarning() {
    Javac.compileCleanly(
        List.of(),
        """
        @Projection(convention = RH_ZO) @Perspective(fovY = 1, aspect = 1, near = 1, far = 9)
        public interface Camera {
          void inventory(float[] dst);
          void airplanes(float[] dst);
          void perspectiveInverseZ(float[] dst);
          void fitToCorners(float[] dst);
          @Compute(MATRIX) void inverse(float[] dst);
        }
        """);
  }

  @Test
  void aBadInterfaceGetsNoFileAndTheOthersGoOn(@TempDir Path out) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<JavaFileObject> sources =
        Javac.sources(
            "@Projection(convention = RH_ZO) interface Bad { void perspective(float[] dst); }",
            "@Projection(convention = RH_ZO) interface Good {}");
    var task =
        javac.getTask(
            null,
            null,
            diagnostic -> {},
            List.of("-d", out.toString(), "-Aclipspace.report"),
            null,
            sources);
    task.setProcessors(List.of(new ProjectionProcessor()));
    assertThat(task.call()).isFalse();
    try (Stream<Path> files = Files.list(out.resolve("p"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactly("GoodImpl.java", "Good.glsl", "Good.html");
    }
  }
}
