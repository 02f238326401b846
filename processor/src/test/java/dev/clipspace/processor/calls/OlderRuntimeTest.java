package dev.clipspace.processor.calls;

import static com.google.common.truth.Truth.assertThat;

import dev.clipspace.Projection;
import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build may have a new processor and a runtime with no sieve. */
class OlderRuntimeTest {
  private static final String CAMERA =
      """
      @Projection(convention = RH_ZO) @Perspective(fovYDegrees = 90, near = 1, far = 9)
      public interface Camera {
        @Compute(VISIBLE) int cull(float[] x, float[] y, float[] z, int count, float aspect, int[] dst);
      }
      """;

  @Test
  void aBatchDoesWithoutIt(@TempDir Path folder) throws IOException, URISyntaxException {
    copyAllButTheSieve(folder);
    Generated camera =
        new Generated(
            Javac.compiler(List.of())
                .withClasspath(List.of(folder.toFile()))
                .compile(Javac.source(CAMERA)),
            "p.Camera");
    float[] x = {0, 5, 5.001f, -5, Float.NaN, 0, Float.NEGATIVE_INFINITY};
    float[] z = {-5, -5, -5, -5, -5, -10, -5};
    int[] kept = new int[7];

    int count = (Integer) camera.call("cull", x, new float[7], z, 7, 1, kept);

    assertThat(Arrays.copyOf(kept, count)).isEqualTo(new int[] {0, 1, 3, 4, 6});
    assertThat(camera.java()).doesNotContain("Sieve");
    assertThat(Javac.camera(CAMERA).java()).contains("Sieve");
  }

  private static void copyAllButTheSieve(Path folder) throws IOException, URISyntaxException {
    Path runtime =
        Path.of(Projection.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path to = Files.createDirectories(folder.resolve("dev/clipspace"));
    try (FileSystem jar = Files.isDirectory(runtime) ? null : FileSystems.newFileSystem(runtime);
        Stream<Path> files =
            Files.list((jar == null ? runtime : jar.getPath("/")).resolve("dev/clipspace"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, to.resolve(file.getFileName().toString()));
      }
    }
  }
}
