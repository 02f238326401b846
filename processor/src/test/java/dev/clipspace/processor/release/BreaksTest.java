package dev.clipspace.processor.release;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clipspace.processor.release.Release.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaks copies of the runtime and of generated code, to show that the guard notices. */
class BreaksTest {
  private static final Release FIRST = new Release("0.1.0");
  private static final Path RUNTIME = Path.of("../runtime/src/main/java");

  private static Build today;

  @TempDir Path folder;

  @BeforeAll
  static void build(@TempDir Path shared) throws IOException {
    today = Build.of(FIRST, shared);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ClipSpace   | public float clearDepth | float clearDepth    | lost  | clearDepth()
          ClipSpace   | float clearDepth        | double clearDepth   | lost  | clearDepth()
          Mat4        | public Mat4\\(          | @Deprecated $0      | lost | new()
          Glsl        | public final class      | final class         | lost  | inject(
          Layout      | \\bROW_MAJOR\\b         | ROWS                | lost  | ROW_MAJOR
          Checks      | enum Checks \\{         | $0 FIRST,           | lost  | THROW has ordinal 0
          Projection  | flipY\\(\\) default false | flipY() default true | lost | flipY = false
          Param       | Policy.CLASS            | Policy.SOURCE       | lost  | retention CLASS
          Frustum     | ElementType.TYPE,       | ''                  | lost  | target TYPE
          Compute     | interface Compute \\{   | $0 int speed();     | added | int speed
          Projections | interface Projections \\{ | $0 void fisheye(); | added | fisheye()
          """)
  void aChangeToTheRuntime(String type, String from, String to, String verb, String subject)
      throws Exception {
    assertReported(runtimeBreaks(type, from, to), verb + " dev.clipspace." + type, subject);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Compute | interface Compute \\{ | $0 int speed() default 1;
          Layout  | \\bROW_MAJOR\\b       | $0, DIAGONAL
          Mat4    | class Mat4 \\{        | $0 public void clear() {}
          Param   | ElementType.PARAMETER | {$0, ElementType.FIELD}
          """)
  void anAdditionToTheRuntimeIsNoBreak(String type, String from, String to) throws Exception {
    assertThat(runtimeBreaks(type, from, to)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public (static final float FAR) | $1             | lost  | float FAR
          float FAR =                     | $0 1 +         | lost  | float FAR
          private HeadsetImpl\\(          | public HeadsetImpl( | added | new()
          public static final float FAR   | public static final int NEW = 1; $0 | added | int NEW
          """)
  void aChangeToAGeneratedClass(String from, String to, String verb, String subject)
      throws Exception {
    Path sources = Files.createDirectory(folder.resolve("src"));
    Files.copy(FIRST.sources().resolve("game/Headset.java"), sources.resolve("Headset.java"));
    Path copy = sources.resolve("HeadsetImpl.java");
    edit(Files.copy(today.generated().resolve("game/HeadsetImpl.java"), copy), from, to);
    Build build = Build.in(folder);
    copy(today.classes(), build.classes());
    build.compile(List.of("-proc:none"), sources);
    List<String> breaks = Breaks.of(FIRST, Part.JAVA, build.facts(Part.JAVA));
    assertReported(breaks, verb + " game.HeadsetImpl", subject);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          headset_pick\\(           | headset_ray(          | lost  | headset_pick(
          int viewportWidth         | float viewportWidth   | lost  | int, int
          \\bout (\\w+ vec3 origin) | inout $1              | lost  | out vec3, out vec3)
          HEADSET_FAR =             | HEADSET_END =         | lost  | HEADSET_FAR =
          HEADSET_FLIP_Y 0          | HEADSET_FLIP_Y 1      | lost  | HEADSET_FLIP_Y 0
          \\z                       | void headset_new() {} | added | headset_new()
          \\z                       | uniform vec4 u;       | added | uniform vec4 u
          """)
  void aChangeToASnippet(String from, String to, String verb, String subject) throws Exception {
    assertReported(snippetBreaks(from, to), verb + " game/Headset.glsl", subject);
  }

  @Test
  void aPrivateFunctionIsNoBreak() throws Exception {
    assertThat(snippetBreaks("\\z", "float headset_private_one() { return 1.0; }")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "option: clipspace.report",
        "error: clipspace:target",
        "warning: clipspace:fov-units"
      })
  void aLostOptionOrTag(String fact) throws Exception {
    SortedSet<String> facts = today.facts(Part.PROCESSOR);
    facts.remove(fact);
    assertThat(Breaks.of(FIRST, Part.PROCESSOR, facts)).containsExactly("lost " + fact);
  }

  @Test
  void aWarning() throws IOException {
    Path copy =
        Files.copy(FIRST.sources().resolve("game/Silenced.java"), folder.resolve("Silenced.java"));
    edit(copy, "clipspace:vulkan-flip-y", "unused");
    Build build = Build.in(folder.resolve("out"));
    List<String> processor = List.of("-processor", "dev.clipspace.processor.ProjectionProcessor");
    assertThat(assertThrows(AssertionError.class, () -> build.compile(processor, folder)))
        .hasMessageThat()
        .contains("[clipspace:vulkan-flip-y]");
  }

  private List<String> runtimeBreaks(String type, String from, String to) throws Exception {
    Path sources = folder.resolve("src");
    copy(RUNTIME, sources);
    edit(sources.resolve("dev/clipspace/" + type + ".java"), from, to);
    Build build = Build.in(folder);
    build.compile(List.of("-proc:none"), sources);
    return Breaks.of(FIRST, Part.RUNTIME, JavaApi.ofLibrary(build.classes()));
  }

  private List<String> snippetBreaks(String from, String to) throws Exception {
    Build build = Build.in(folder);
    copy(today.classes(), build.classes());
    edit(build.classes().resolve("game/Headset.glsl"), from, to);
    return Breaks.of(FIRST, Part.GLSL, build.facts(Part.GLSL));
  }

  private static void assertReported(List<String> breaks, String start, String subject) {
    assertWithMessage("'%s: ... %s' among %s", start, subject, breaks)
        .that(breaks.stream().anyMatch(it -> it.startsWith(start + ": ") && it.contains(subject)))
        .isTrue();
  }

  private static void edit(Path file, String pattern, String replacement) throws IOException {
    String before = Files.readString(file);
    String after = before.replaceAll(pattern, replacement);
    assertWithMessage("%s has %s", file, pattern).that(after.equals(before)).isFalse();
    Files.writeString(file, after);
  }

  private static void copy(Path from, Path to) throws IOException {
    for (String file : Build.files(from)) {
      Files.createDirectories(to.resolve(file).getParent());
      Files.copy(from.resolve(file), to.resolve(file));
    }
  }
}
