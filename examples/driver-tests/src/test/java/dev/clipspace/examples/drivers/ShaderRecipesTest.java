package dev.clipspace.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.examples.drivers.Expected.EXACT;
import static dev.clipspace.examples.drivers.Expected.SAMPLED;
import static dev.clipspace.examples.drivers.PlacesTest.AREA;
import static dev.clipspace.examples.drivers.PlacesTest.window;
import static dev.clipspace.examples.drivers.World.ROOM;
import static dev.clipspace.examples.drivers.World.YARD;

import dev.clipspace.examples.drivers.World.Hit;
import dev.clipspace.examples.drivers.World.Ray;
import dev.clipspace.examples.scene.Draw;
import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.Input.Reads;
import dev.clipspace.examples.scene.Mesh;
import dev.clipspace.examples.scene.Point;
import dev.clipspace.examples.scene.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Renders {@code docs/recipes-shaders.md}. Surfaces have their place in the world as their colour.
 */
@ExtendWith(SkipWithoutDriver.class)
final class ShaderRecipesTest {
  private static final int WIDTH = AREA.width();
  private static final int HEIGHT = AREA.height();

  @Test
  void everyShaderOfTheRecipesIsRendered() {
    assertThat(Stream.of(Recipe.values()).map(recipe -> recipe.glsl).toList())
        .containsExactlyElementsIn(Recipe.blocks(Recipe.pages(), "glsl"));
  }

  @Test
  void recipesAreAlsoRenderedInTheirOwnClipSpace() {
    assertThat(
            Stage.all().stream()
                .map(stage -> stage.projection().replace(" flipY = false,", ""))
                .toList())
        .containsAtLeastElementsIn(
            Stream.of(Recipe.pages().split("\n## "))
                .filter(section -> section.contains("```glsl"))
                .flatMap(String::lines)
                .filter(line -> line.startsWith("@Projection"))
                .distinct()
                .toList());
  }

  /** Draws the yard's depth, and then this expression of {@code map} and {@code uv}. */
  private static Frame deferred(Stage stage, String functions, String result) {
    Viewer viewer = Viewer.ofYard(stage, WIDTH, HEIGHT);
    Held camera = viewer.aim(Recipe.POSITION_FROM_DEPTH.create(stage, "Deferred"));
    Target depths = stage.target("depths", WIDTH, HEIGHT);
    return stage.render(
        new Pass(stage, depths).through(camera.matrix("viewProjection")).draw(YARD.mesh()),
        new Pass(stage, window(stage))
            .using(camera)
            .declaring(functions)
            .sampling("sampler2D", depths, Reads.DEPTH)
            .giving(result.replace("uv", stage.uv(window(stage), AREA)))
            .cover()
            .within(AREA));
  }

  @OnEveryStage
  void positionFromDepth(Stage stage) {
    Viewer viewer = Viewer.ofYard(stage, WIDTH, HEIGHT);
    String result = "worldPosition(map, uv) * (abs(worldPosition(map, uv).z) > 1e9 ? 1e-18 : 1.0)";

    new Expected(
            WIDTH,
            HEIGHT,
            EXACT,
            (x, y) -> {
              Ray ray = viewer.ray(x, y);
              return YARD.cast(ray).map(Hit::point).or(() -> Optional.of(ray.direction()));
            })
        .assertShown(
            deferred(stage, Recipe.POSITION_FROM_DEPTH.glsl, result), AREA, stage.isUpright());
  }

  @OnEveryStage
  void fog(Stage stage) {
    Viewer viewer = Viewer.ofYard(stage, WIDTH, HEIGHT);
    Frame frame = deferred(stage, Recipe.POSITION_FROM_DEPTH.glsl, "vec3(fog(map, uv), 0.0, 0.0)");

    new Expected(
            WIDTH,
            HEIGHT,
            SAMPLED,
            (x, y) -> {
              double clear =
                  YARD.cast(viewer.ray(x, y)).map(hit -> Math.exp(-0.01 * hit.along())).orElse(0.0);
              return Optional.of(new Vector3d(1 - clear, 0, 0));
            })
        .assertShown(frame, AREA, stage.isUpright());
  }

  @Test
  void withoutHighpTheSamplerLosesTheWall() {
    Driver.OPENGL_ES.requireMesaSoftware();
    Stage stage =
        Stage.all().stream().filter(s -> s.setup() == Setup.OPENGL_ES).findFirst().orElseThrow();
    String weakened = Recipe.POSITION_FROM_DEPTH.glsl.replace("highp sampler2D", "sampler2D");
    Frame frame = deferred(stage, weakened, "worldPosition(map, uv)");

    Expected.Pixel wall =
        Expected.positions(YARD, Viewer.ofYard(stage, WIDTH, HEIGHT)).drawn().stream()
            .filter(pixel -> pixel.value().orElseThrow().z() < -94.9)
            .findFirst()
            .orElseThrow();
    Vector3dc shown =
        Expected.shown(frame, AREA.left() + wall.x(), AREA.top() + wall.y()).orElseThrow();
    assertThat(shown.distance(wall.value().orElseThrow())).isGreaterThan(1);
  }

  /** The sky is the room as its middle sees it, and the eye is far outside. */
  @OnEveryStage
  void skyBox(Stage stage) {
    Viewer viewer =
        new Viewer(
            new Vector3f(5000, 300, -2000),
            new Vector3f(4996, 302, -2003),
            WIDTH,
            HEIGHT,
            stage.rightHanded());
    Held sky = viewer.aim(Recipe.SKY_BOX.create(stage, "Sky"));
    Held middle = Recipe.LAMP.create(stage, "Lamp");
    middle.call("move", new Vector3f());
    Target clouds = stage.target("clouds", 384, 384, Target.Shape.CUBE, 6);
    List<Draw> draws = new ArrayList<>();
    for (int face = 0; face < 6; face++) {
      draws.add(
          new Pass(stage, clouds)
              .through(middle.matrix("matrix", face))
              .draw(ROOM.mesh())
              .inLayer(face));
    }
    draws.add(
        new Pass(stage, window(stage))
            .using(sky)
            .declaring(Recipe.SKY_BOX.glsl)
            .sampling("samplerCube", clouds, Reads.COLOUR)
            .through("skyPosition(world)")
            .giving("skyColour(map, world).xyz")
            .draw(new Mesh().box(0, new Point(-1, -1, -1), new Point(1, 1, 1)))
            .within(AREA));

    new Expected(
            WIDTH,
            HEIGHT,
            SAMPLED,
            (x, y) ->
                ROOM.cast(new Ray(new Vector3d(), viewer.ray(x, y).direction())).map(Hit::point))
        .assertShown(stage.render(draws), AREA, stage.isUpright());
  }

  /** The last picture is finer than the window, so that a jitter left in the motion would show. */
  @OnEveryStage
  void temporalAntiAliasing(Stage stage) {
    Viewer now = Viewer.ofYard(stage, WIDTH, HEIGHT);
    Viewer before =
        new Viewer(
            new Vector3f(4.5f, 3.75f, 9.5f),
            new Vector3f(0.25f, 1, 0),
            WIDTH,
            HEIGHT,
            stage.rightHanded());
    Held camera = now.aim(Recipe.TAA.create(stage, "Taa"));
    Held last = before.aim(Recipe.TAA.create(stage, "LastFrame"));
    camera.call("beginFrame", 5);
    Vector2d jitter = new Vector2d(3 / 16.0, 7 / 16.0);
    Target lastPicture = stage.target("last picture", 8 * WIDTH, 8 * HEIGHT);

    Frame frame =
        stage.render(
            new Pass(stage, lastPicture).through(last.matrix("viewProjection")).draw(YARD.mesh()),
            new Pass(stage, window(stage))
                .using(camera)
                .using(last)
                .declaring(Recipe.TAA.glsl)
                .sampling("sampler2D", lastPicture, Reads.COLOUR)
                .through("taa_viewProjection() * vec4(world, 1.0)")
                .giving("history(map, %s, world).xyz".formatted(stage.uv(window(stage), AREA)))
                .draw(YARD.mesh())
                .within(AREA));

    new Expected(
            WIDTH,
            HEIGHT,
            SAMPLED,
            (x, y) ->
                YARD.cast(now.ray(x - jitter.x, y - jitter.y))
                    .map(hit -> before.place(hit.point()).add(jitter))
                    .flatMap(
                        old ->
                            old.x < 0 || old.y < 0 || old.x > WIDTH || old.y > HEIGHT
                                ? Optional.of(Expected.OPEN)
                                : YARD.cast(before.ray(old.x, old.y)).map(Hit::point)))
        .assertShown(frame, AREA, stage.isUpright());
  }

  /** The water covers the floor and the lowest block, which must not show in it. */
  @OnEveryStage
  void reflectionInWaterIsWhereGeometryPutsIt(Stage stage) {
    float level = 0.5f;
    Viewer viewer =
        new Viewer(
            new Vector3f(1, 1.5f, 5.5f),
            new Vector3f(-0.5f, -1, 0),
            WIDTH,
            HEIGHT,
            stage.rightHanded());
    Held camera = viewer.aim(Recipe.WATER.create(stage, "Water"));
    camera.call("surface", new Vector4f(0, 1, 0, -level));
    Target mirrored = stage.target("mirrored", WIDTH, HEIGHT);
    Mesh water = new Mesh().box(0, new Point(-50, -1, -50), new Point(50, level, 50));

    Frame frame =
        stage.render(
            new Pass(stage, mirrored)
                .using(camera)
                .through("water_reflected() * vec4(world, 1.0)")
                .culling(stage.frontFace(true))
                .draw(YARD.mesh()),
            new Pass(stage, window(stage))
                .using(camera)
                .declaring(Recipe.WATER.glsl)
                .sampling("sampler2D", mirrored, Reads.COLOUR)
                .through("water_viewProjection() * vec4(world, 1.0)")
                .giving("reflection(map, world, vec2(0.0)).xyz")
                .culling(stage.frontFace(false))
                .draw(water)
                .within(AREA));

    new Expected(WIDTH, HEIGHT, SAMPLED, (x, y) -> reflected(viewer.ray(x, y), level))
        .assertShown(frame, AREA, stage.isUpright());
  }

  private static Optional<Vector3dc> reflected(Ray ray, double level) {
    if (ray.direction().y() >= 0) {
      return Optional.empty();
    }
    Vector3d surface = ray.at((level - ray.origin().y()) / ray.direction().y());
    if (Math.abs(surface.x) > 50 || Math.abs(surface.z) > 50) {
      return Optional.empty();
    }
    // Inside a block that stands in the water, the block itself hides the surface.
    return YARD.cast(new Ray(surface, ray.direction().reflect(0, 1, 0, new Vector3d())))
        .map(hit -> hit.along() == 0 ? Expected.OPEN : hit.point());
  }
}
