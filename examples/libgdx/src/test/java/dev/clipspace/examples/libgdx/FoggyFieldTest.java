package dev.clipspace.examples.libgdx;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.clipspace.examples.libgdx.Backend.HEIGHT;
import static dev.clipspace.examples.libgdx.Backend.WIDTH;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import java.util.zip.Deflater;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example on a real driver, through libGDX's own shader and mesh classes. */
final class FoggyFieldTest {
  /** Stands where the example's lens does. */
  private final PerspectiveCamera camera = new PerspectiveCamera(67, WIDTH, HEIGHT);

  @BeforeAll
  static void startBackend() throws ReflectiveOperationException {
    Backend.start();
  }

  @AfterEach
  void resetPrefixes() {
    ShaderProgram.prependVertexCode = "";
    ShaderProgram.prependFragmentCode = "";
  }

  @Test
  void eachPixelsFogIsTheDistanceOfTheGroundThatItsRayHits() {
    camera.position.set(1, 3, 6);
    camera.lookAt(-1, 0, -2);
    camera.update();
    FoggyField game = new FoggyField();
    game.create();
    game.resize(WIDTH, HEIGHT);
    game.render();
    Pixmap picture = Pixmap.createFromFrameBuffer(0, 0, WIDTH, HEIGHT);
    PixmapIO.writePNG(
        new FileHandle("target/foggy-field.png"), picture, Deflater.DEFAULT_COMPRESSION, true);

    int partlyFogged = 0;
    for (int y = 0; y < HEIGHT; y += 7) {
      for (int x = 0; x < WIDTH; x += 11) {
        float fog = fog(x + 0.5f, y + 0.5f);
        // The ground has no red of its own.
        float red = picture.getPixel(x, HEIGHT - 1 - y) >>> 24;
        assertWithMessage("pixel %s, %s", x, y).that(red).isWithin(1).of(255 * fog);
        partlyFogged += fog < 1 ? 1 : 0;
      }
    }
    assertThat(partlyFogged).isGreaterThan(1000);
    assertThat(Gdx.gl.glGetError()).isEqualTo(GL20.GL_NO_ERROR);
    picture.dispose();
    game.dispose();
  }

  /** The driver takes GLSL ES on this context too, which is what a phone would compile. */
  @Test
  void theShaderCompilesAsGlslEs() {
    ShaderProgram.prependVertexCode = "#version 100\n";
    ShaderProgram.prependFragmentCode = "#version 100\n";

    assertThat(FogShader.compile().hasUniform("u_visibility")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#version 100\n"})
  void theSnippetCanBePrependedToEveryShader(String version) {
    ShaderProgram.prependVertexCode = version + LensImpl.GLSL;
    ShaderProgram.prependFragmentCode = version + LensImpl.GLSL;

    ShaderProgram program =
        new ShaderProgram(
            "attribute vec4 p; void main() { gl_Position = lens_combined() * p; }",
            "#ifdef GL_ES\nprecision mediump float;\n#endif\n"
                + " void main() { gl_FragColor = vec4(lens_distance(gl_FragCoord.z)); }");

    assertWithMessage("%s", program.getLog()).that(program.isCompiled()).isTrue();
  }

  /**
   * A {@code #version} before fragment shaders alone leaves the two stages in different languages.
   */
  @Test
  void aVersionMustBePrependedToBothStages() {
    ShaderProgram.prependFragmentCode = "#version 100\n";

    assertThat(assertThrows(IllegalStateException.class, FogShader::compile))
        .hasMessageThat()
        .contains("version");
  }

  private float fog(float x, float y) {
    Ray ray = camera.getPickRay(x, y);
    if (ray.direction.y >= 0) {
      return 1;
    }
    Vector3 ground = ray.getEndPoint(new Vector3(), -ray.origin.y / ray.direction.y);
    return Math.min(1, ground.sub(camera.position).dot(camera.direction) / FoggyField.VISIBILITY);
  }
}
