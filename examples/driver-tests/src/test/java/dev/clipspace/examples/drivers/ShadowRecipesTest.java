package dev.clipspace.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.clipspace.examples.drivers.World.PLAIN;
import static dev.clipspace.examples.drivers.World.ROOM;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.clipspace.examples.drivers.World.Hit;
import dev.clipspace.examples.scene.Draw;
import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.Input.Reads;
import dev.clipspace.examples.scene.Target;
import dev.clipspace.examples.scene.Target.Shape;
import dev.clipspace.examples.scene.Viewport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Renders {@code docs/recipes-shadows.md}, against rays cast on the CPU. A pixel holds its light,
 * the part of the map that it is in, and a 1.
 */
@ExtendWith(SkipWithoutDriver.class)
final class ShadowRecipesTest {
  static final Vector3f SUNLIGHT = new Vector3f(-3, -2, 1.25f);

  private static final int WIDTH = 128;
  private static final int HEIGHT = 80;
  private static final int MAP_SIDE = 512;
  private static final Vector3f LAMP = new Vector3f(0.5f, -0.25f, 0.375f);

  /** How near a shadow's edge a pixel is not judged: the bias and the filter, in texels. */
  private static final double MARGIN = 3;

  /** From the formula for {@code blend}, with near 0.1 and a shadow distance of 200. */
  private static final double[] SLICE_ENDS = {13.0203, 28.3666, 59.9365, 200};

  private static final Map<List<Object>, Expected> EXPECTED = new HashMap<>();

  /** Casts the rays once for all stages that have this viewer. */
  private static Expected expected(
      Recipe recipe, World world, Viewer viewer, Function<Hit, Vector3dc> pixel) {
    return EXPECTED.computeIfAbsent(
        List.of(recipe, viewer),
        unused ->
            new Expected(
                WIDTH, HEIGHT, Expected.EXACT, (x, y) -> world.cast(viewer.ray(x, y)).map(pixel)));
  }

  private static Vector3dc pixel(OptionalInt light, int part) {
    return light.isPresent() ? new Vector3d(light.getAsInt(), part, 1) : Expected.OPEN;
  }

  /** Requires that both light and shadow were judged in each part of the map. */
  private static void assertCovers(int parts, List<Expected> pictures) {
    Multiset<Vector3dc> seen = HashMultiset.create();
    pictures.forEach(
        picture -> picture.drawn().forEach(pixel -> seen.add(pixel.value().orElseThrow())));
    for (int i = 0; i < 2 * parts; i++) {
      assertWithMessage("pixels of light %s in part %s", i % 2, i / 2)
          .that(seen.count(pixel(OptionalInt.of(i % 2), i / 2)))
          .isAtLeast(30);
    }
  }

  private static List<Draw> shadowMap(Stage stage, World world, Held light, Target map) {
    List<Draw> draws = new ArrayList<>();
    for (int layer = 0; layer < map.layers(); layer++) {
      Pass pass = new Pass(stage, map);
      pass.through(
          map.shape() == Shape.FLAT ? light.matrix("matrix") : light.matrix("matrix", layer));
      draws.add(pass.draw(world.mesh()).inLayer(layer));
    }
    return draws;
  }

  /** The pass in which a viewer sees a light's shadows. */
  private static Pass seen(Stage stage, Viewer viewer, Held light, String samplerType, Target map) {
    Held camera = viewer.aim(Recipe.POSITION_FROM_DEPTH.create(stage, "Deferred"));
    return new Pass(stage, stage.target("window", WIDTH, HEIGHT))
        .using(light)
        .through(camera.matrix("viewProjection"))
        .sampling(samplerType, map, Reads.shadowIn(stage.space()));
  }

  private static Viewer onThePlain(Stage stage) {
    return new Viewer(
        new Vector3f(1, 7, 3), new Vector3f(0, 3, -10), WIDTH, HEIGHT, stage.rightHanded());
  }

  private static Frame sunlit(Stage stage, String glsl) {
    Viewer viewer = onThePlain(stage);
    Held sun = Recipe.SUN.create(stage, "Sun");
    sun.call("follow", (float) WIDTH / HEIGHT, viewer.eye(), viewer.target(), SUNLIGHT);
    Target map = Target.shadowMap(2048, Shape.ARRAY, 4, stage.setup().flipped);
    List<Draw> draws = shadowMap(stage, PLAIN, sun, map);
    draws.add(
        seen(stage, viewer, sun, "sampler2DArrayShadow", map)
            .declaring(glsl)
            .giving("vec3(sunlight(map, world, facing), sun_cascadeAt(world), 1.0)")
            .draw(PLAIN.mesh()));
    return stage.render(draws);
  }

  private static Expected sunlit(Stage stage) {
    Light sun = point -> new Vector3d(SUNLIGHT).mul(-1000);
    return expected(
        Recipe.SUN,
        PLAIN,
        onThePlain(stage),
        hit -> {
          int slice = (int) DoubleStream.of(SLICE_ENDS).filter(end -> end < hit.along()).count();
          if (slice == SLICE_ENDS.length) {
            return pixel(OptionalInt.of(1), slice);
          }
          // Half the diagonal of a slice's far end is 1.09 times its distance.
          double texel = 2 * 1.09 * SLICE_ENDS[slice] / 2048;
          return pixel(sun.on(PLAIN, hit, MARGIN * texel), slice);
        });
  }

  @OnEveryStage
  void sunCastsTheShadowsThatRaysDo(Stage stage) {
    sunlit(stage).assertShown(sunlit(stage, Recipe.SUN.glsl), stage.isUpright());
    assertCovers(4, List.of(sunlit(stage)));
  }

  @Test
  void withoutTheBiasSurfacesShadowThemselves() {
    Stage stage = Stage.all().get(0);
    Frame frame = sunlit(stage, Recipe.SUN.glsl.replace("1.5 *", "0.0 *"));

    assertThat(sunlit(stage).mistakes(frame, new Viewport(0, 0, WIDTH, HEIGHT), true).size())
        .isGreaterThan(1000);
  }

  /** From two opposite corners, which between them see all six walls. */
  private static List<Viewer> inTheRoom(Stage stage) {
    return List.of(
        new Viewer(
            new Vector3f(5.5f, 4, 6.5f),
            new Vector3f(0, -1, 0),
            WIDTH,
            HEIGHT,
            stage.rightHanded()),
        new Viewer(
            new Vector3f(-5, -4.5f, -6.5f),
            new Vector3f(0, 1, 0),
            WIDTH,
            HEIGHT,
            stage.rightHanded()));
  }

  private static double texelAt(Hit hit) {
    return 2 * hit.point().distance(new Vector3d(LAMP)) / MAP_SIDE;
  }

  @OnEveryStage
  void pointLightCastsTheShadowsThatRaysDo(Stage stage) {
    Held lamp = Recipe.LAMP.create(stage, "Lamp");
    lamp.call("move", LAMP);
    Target map = Target.shadowMap(MAP_SIDE, Shape.CUBE, 6, stage.setup().flipped);
    Light light = point -> new Vector3d(LAMP).sub(point);
    String face =
        """
        int face(highp vec3 d) {
          highp vec3 size = abs(d);
          int axis = size.x > max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
          return 2 * axis + int(d[axis] < 0.0);
        }
        """;

    List<Expected> pictures = new ArrayList<>();
    for (Viewer viewer : inTheRoom(stage)) {
      List<Draw> draws = shadowMap(stage, ROOM, lamp, map);
      draws.add(
          seen(stage, viewer, lamp, "samplerCubeShadow", map)
              .declaring(Recipe.LAMP.glsl + face)
              .giving("vec3(lamplight(map, world, facing), face(lamp_lookup(world).xyz), 1.0)")
              .draw(ROOM.mesh()));
      Expected expected =
          expected(
              Recipe.LAMP,
              ROOM,
              viewer,
              hit -> {
                Vector3d back = light.from(hit.point());
                int axis = back.maxComponent();
                return pixel(
                    light.on(ROOM, hit, MARGIN * texelAt(hit)),
                    2 * axis + (back.get(axis) > 0 ? 1 : 0));
              });
      expected.assertShown(stage.render(draws), stage.isUpright());
      pictures.add(expected);
    }
    assertCovers(6, pictures);
  }

  @OnEveryStage
  void spotLightCastsTheShadowsThatRaysDo(Stage stage) {
    Vector3f direction = new Vector3f(-2, -1.5f, -3);
    Held spot = Recipe.SPOT.create(stage, "Spot");
    spot.call("resize", MAP_SIDE, MAP_SIDE);
    spot.call("aim", LAMP, direction, 90f);
    Target map = Target.shadowMap(MAP_SIDE, Shape.FLAT, 1, stage.setup().flipped);
    Light light =
        new Light() {
          @Override
          public Vector3d from(Vector3dc point) {
            return new Vector3d(LAMP).sub(point);
          }

          @Override
          public boolean reaches(Vector3dc point) {
            return from(point).negate().angle(new Vector3d(direction)) < Math.PI / 4;
          }
        };

    List<Expected> pictures = new ArrayList<>();
    for (Viewer viewer : inTheRoom(stage)) {
      List<Draw> draws = shadowMap(stage, ROOM, spot, map);
      draws.add(
          seen(stage, viewer, spot, "sampler2DShadow", map)
              .declaring(Recipe.SPOT.glsl)
              .giving("vec3(spotlight(map, world, facing), 0.0, 1.0)")
              .draw(ROOM.mesh()));
      Expected expected =
          expected(
              Recipe.SPOT,
              ROOM,
              viewer,
              hit -> pixel(light.on(ROOM, hit, MARGIN * texelAt(hit)), 0));
      expected.assertShown(stage.render(draws), stage.isUpright());
      pictures.add(expected);
    }
    assertCovers(1, pictures);
  }
}
