package dev.clipspace.processor.release;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.clipspace.processor.release.Release.Part;
import dev.clipspace.processor.testing.Glslang;
import dev.clipspace.processor.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever was written against a release still works. See docs/releasing.md. */
class ReleaseTest {
  private static final String RELEASES = "dev.clipspace.processor.release.Release#all";
  private static final Map<Release, Build> BUILDS = new HashMap<>();

  @TempDir static Path folder;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsSourcesCompileCleanlyAndItsFactsHold(Release release) throws Exception {
    assertKept(release, build(release), Part.values());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theOptionsChangeNoName(Release release, @TempDir Path other) throws Exception {
    Build build =
        Build.of(
            release, other, "-Aclipspace.report", "-Aclipspace.incremental=true", "-parameters");
    assertKept(release, build, Part.JAVA, Part.GLSL);
    List<String> files = Build.files(build.generated());
    assertThat(files)
        .containsAtLeastElementsIn(
            files.stream().map(file -> file.replace("Impl.java", ".html")).distinct().toList());
  }

  /** The text of a snippet can have a name that the preprocessor then hides. */
  @ParameterizedTest
  @MethodSource(RELEASES)
  void aShaderCanUseEveryRecordedName(Release release) throws IOException {
    Map<String, String> usesByFile =
        release.facts(Part.GLSL).stream()
            .filter(fact -> !fact.contains(".wgsl: "))
            .collect(
                groupingBy(
                    Breaks::owner,
                    mapping(fact -> GlslApi.use(fact.split(": ", 2)[1]), joining("\n"))));
    List<String> shaders = new ArrayList<>();
    for (String version : List.of("100", "120", "300 es", "330", "460")) {
      for (Map.Entry<String, String> uses : usesByFile.entrySet()) {
        String snippet = Files.readString(build(release).classes().resolve(uses.getKey()));
        shaders.add(
            "#version %s\n%svoid main() {\n%s\n}\n".formatted(version, snippet, uses.getValue()));
      }
    }
    Tools.Result result = Glslang.compile("vert", List.of(), shaders);
    assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
  }

  private static void assertKept(Release release, Build build, Part... parts) throws Exception {
    List<String> breaks = new ArrayList<>();
    for (Part part : parts) {
      assertThat(release.facts(part)).isNotEmpty();
      breaks.addAll(Breaks.of(release, part, build.facts(part)));
    }
    assertWithMessage(
            "Users of %s would break. Keep what was released; see docs/releasing.md.\n%s",
            release, String.join("\n", breaks))
        .that(breaks.size())
        .isEqualTo(0);
  }

  private static Build build(Release release) throws IOException {
    if (!BUILDS.containsKey(release)) {
      BUILDS.put(release, Build.of(release, folder.resolve(release.version())));
    }
    return BUILDS.get(release);
  }
}
