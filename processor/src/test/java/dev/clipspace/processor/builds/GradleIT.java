package dev.clipspace.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.processor.builds.Project.succeeded;

import dev.clipspace.processor.testing.Markdown;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's lines for Gradle, built incrementally under -Werror, with Lombok after us. */
final class GradleIT {
  private static final String CAMERA = "src/main/java/Camera.java";
  private static final String GENERATED =
      "build/generated/sources/annotationProcessor/java/main/CameraImpl.java";

  @Test
  void silencedWarningsStaySilentWhereClassFilesStandInForSources(@TempDir Path folder)
      throws IOException {
    Gradle8 gradle = Gradle8.install(folder.resolve("gradle"));
    Project game = game(folder.resolve("game"));
    succeeded(gradle.run(game, "classes"));

    // The parent is read from its class file.
    game.edit(CAMERA, "RH_ZO", "LH_ZO");
    assertThat(succeeded(gradle.run(game, "classes"))).contains("Incremental compilation of");
    assertThat(game.read(GENERATED)).contains("LH_ZO");

    game.edit(CAMERA, "clipspace:vulkan-flip-y", "unused");
    assertThat(gradle.run(game, "classes").output()).contains("[clipspace:vulkan-flip-y]");
  }

  private static Project game(Path folder) throws IOException {
    String lombok = "files('" + Library.LOMBOK.classPath().replace('\\', '/') + "')";
    return new Project(folder)
        .write("settings.gradle", "")
        .write(
            "build.gradle",
            """
            plugins { id 'java' }
            %s
            dependencies {
              compileOnly %s
              annotationProcessor %<s
            }
            compileJava.options.compilerArgs += ['-Xlint:all', '-Werror']
            """
                .formatted(Markdown.blocks("docs/builds.md", "groovy").get(0), lombok))
        .write(
            "src/main/java/Base.java",
            """
            @dev.clipspace.Perspective(fovYDegrees = 60, near = 1, far = 9)
            interface Base {
              @SuppressWarnings("clipspace:compute-missing")
              void inverse(float aspect, float[] dst);
            }
            """)
        .write(
            CAMERA,
            """
            import dev.clipspace.*;
            @SuppressWarnings("clipspace:vulkan-flip-y")
            @Projection(convention = Convention.RH_ZO, api = Api.VULKAN)
            interface Camera extends Base {}
            """)
        .write(
            "src/main/java/Main.java",
            "class Main { Object camera() { lombok.val it = CameraImpl.INSTANCE; return it; } }");
  }
}
