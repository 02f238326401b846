package dev.clipspace.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.clipspace.processor.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin from the installed jar, in real compilers, on a module that was compiled earlier. */
class CallPluginIT {
  private static final String CAMERA =
      """
      package lens;
      import dev.clipspace.*;
      @Projection(convention = Convention.RH_ZO) @Perspective(near = 0.1, far = 100)
      public interface Camera {
        @Hold void zoom(float fovY);
        void matrix(float aspect, float[] dst);
      }
      """;

  private static final String GAME =
      """
      package game;
      class Game {
        void frame(lens.Camera camera, int width, int height) {
          camera.zoom(60);
          new lens.CameraImpl().matrix(width / height, new float[16]);
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void checksCallsOnlyWhenAskedTo(int version, @TempDir Path folder) throws IOException {
    Jdk jdk = Jdk.version(version);
    Project library = new Project(folder.resolve("lens")).write("src/lens/Camera.java", CAMERA);
    Project.succeeded(library.javac(jdk, "-cp", Installed.RUNTIME, "-Xplugin:clipspace"));

    Project game = new Project(folder.resolve("game")).write("src/game/Game.java", GAME);
    String path = Project.path(Installed.RUNTIME, library.root().resolve("classes").toString());
    assertThat(Project.succeeded(game.javac(jdk, "-cp", path))).isEmpty();

    Tools.Result checked = game.javac(jdk, "-cp", path, "-Xplugin:clipspace");
    assertThat(checked.exitCode()).isEqualTo(1);
    assertThat(checked.output()).contains("Game.java:4: error: [clipspace:fov-range] fovY = 60.0");
    assertThat(checked.output()).contains("Game.java:5: warning: [clipspace:integer-division]");
  }
}
