package dev.clipspace.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.clipspace.examples.drivers.World.YARD;

import dev.clipspace.examples.scene.Draw;
import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.Input.Reads;
import dev.clipspace.examples.scene.Target;
import dev.clipspace.examples.scene.Viewport;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.junit.jupiter.api.extension.ExtendWith;

/** Fragments and textures against rays cast on the CPU, in a viewport away from the corner. */
@ExtendWith(SkipWithoutDriver.class)
final class PlacesTest {
  static final Viewport AREA = new Viewport(19, 5, 64, 40);

  private static final String SHARED =
      """
      @Hold void look(Vector3fc eye, Vector3fc target);
      void matrix(Matrix4f dst);
      @Compute(UNPROJECT) void atFragment(Vector2fc fragCoord, float depth, Vector3f dst);
      @Compute(UNPROJECT) void atTexel(Vector2fc uv, float depth, Vector3f dst);
      @Compute(TO_TEXTURE) void lookup(Vector3fc point, Vector3f dst);
      @Compute(TEXTURE_MATRIX) void toTexture(Matrix4f dst);
      @Uniforms(binding = 2) void upload(ByteBuffer dst);
      """;

  private static final Cameras CAMERAS =
      new Cameras(
          Stage.all(),
          List.of(
              """
              @Projection
              @Perspective(fovYDegrees = 60, near = 0.5, far = 150)
              public interface Pane {
                @Hold void place(int viewportX, int viewportY, int width, int height, int windowHeight);
                @Compute(RAY) void ray(Vector2fc fragCoord, Vector3f dstOrigin, Vector3f dstDirection);
                %s
              }
              """
                  .formatted(SHARED),
              """
              @Projection
              @Perspective(fovYDegrees = 60, near = 0.5, far = 150)
              public interface Turned {
                @Hold void resize(int width, int height);
                @Hold void turn(int surfaceRotation);
                %s
              }
              """
                  .formatted(SHARED)));

  /** The margins around {@link #AREA} all differ. */
  static Target window(Stage stage) {
    return stage.target("window", 96, 70);
  }

  private static Viewer viewer(Stage stage) {
    return Viewer.ofYard(stage, AREA.width(), AREA.height());
  }

  private static Held pane(Stage stage) {
    Held camera = CAMERAS.create(stage, "Pane");
    int windowHeight = window(stage).height();
    camera.call("place", AREA.left(), AREA.top(), AREA.width(), AREA.height(), windowHeight);
    camera.call("look", viewer(stage).eye(), viewer(stage).target());
    return camera;
  }

  /** The yard through the matrix's twin. */
  private static Pass yard(Stage stage, Target target, Held camera, String prefix) {
    return new Pass(stage, target)
        .using(camera)
        .through(prefix + "_matrix() * vec4(world, 1.0)")
        .culling(stage.frontFace(false));
  }

  private static void assertShowsTheYard(Stage stage, Draw... draws) {
    Expected.positions(YARD, viewer(stage))
        .assertShown(stage.render(draws), AREA, stage.isUpright());
  }

  @OnEveryStage
  void fragmentIsRebuiltFromFragCoordAndDepth(Stage stage) {
    assertShowsTheYard(
        stage,
        yard(stage, window(stage), pane(stage), "pane")
            .giving("pane_atFragment(gl_FragCoord.xy, gl_FragCoord.z)")
            .draw(YARD.mesh())
            .within(AREA));
  }

  @OnEveryStage
  void pictureTurnedOverIsNoticed(Stage stage) {
    Draw draw = yard(stage, window(stage), pane(stage), "pane").draw(YARD.mesh()).within(AREA);
    Frame frame = stage.render(draw);
    Expected yard = Expected.positions(YARD, viewer(stage));

    yard.assertShown(frame, AREA, stage.isUpright());
    assertThat(yard.mistakes(frame, AREA, !stage.isUpright()).size()).isGreaterThan(2000);
  }

  @OnEveryStage
  void rayThroughAFragmentIsThatOfItsPixel(Stage stage) {
    Draw draw =
        new Pass(stage, window(stage))
            .using(pane(stage))
            .declaring(
                "highp vec3 ahead(highp vec2 p) { highp vec3 o, d; pane_ray(p, o, d); return d; }")
            .giving("ahead(gl_FragCoord.xy)")
            .cover();

    new Expected(
            AREA.width(),
            AREA.height(),
            Expected.EXACT,
            (x, y) -> Optional.of(viewer(stage).ray(x, y).direction().normalize(new Vector3d())))
        .assertShown(stage.render(draw.within(AREA)), AREA, stage.isUpright());
  }

  @OnEveryStage
  void secondPassRebuildsItFromUv(Stage stage) {
    Held camera = pane(stage);
    Target texture = stage.target("texture", AREA.width(), AREA.height());

    assertShowsTheYard(
        stage,
        yard(stage, texture, camera, "pane").draw(YARD.mesh()),
        rebuilding(stage, window(stage), AREA, texture, camera, "pane"));
  }

  private static Draw rebuilding(
      Stage stage, Target window, Viewport area, Target texture, Held camera, String prefix) {
    return new Pass(stage, window)
        .using(camera)
        .sampling("sampler2D", texture, Reads.DEPTH)
        .giving(
            "texture(map, %1$s).r == %2$s ? vec3(0.0) : %3$s_atTexel(%1$s, texture(map, %1$s).r)"
                .formatted(stage.uv(window, area), stage.space().clearDepth(), prefix))
        .cover()
        .within(area);
  }

  @OnEveryStage
  void twinsFindEachPointsTexel(Stage stage) {
    Held camera = pane(stage);
    Target texture = stage.target("texture", AREA.width(), AREA.height());
    for (String lookup :
        List.of(
            "texture(map, pane_lookup(world).xy).xyz",
            "textureProj(map, pane_toTexture() * vec4(world, 1.0)).xyz")) {
      assertShowsTheYard(
          stage,
          yard(stage, texture, camera, "pane").draw(YARD.mesh()),
          yard(stage, window(stage), camera, "pane")
              .sampling("sampler2D", texture, Reads.COLOUR)
              .giving(lookup)
              .draw(YARD.mesh())
              .within(AREA));
    }
  }

  @OnEveryStage
  void javaFindsEachPointsTexelAndDepth(Stage stage) {
    Held camera = pane(stage);
    Target texture = stage.target("texture", AREA.width(), AREA.height());
    Frame frame =
        stage.render(new Pass(stage, texture).through(camera.matrix("matrix")).draw(YARD.mesh()));

    for (Expected.Pixel pixel : Expected.positions(YARD, viewer(stage)).drawn()) {
      Vector3dc point = pixel.value().orElseThrow();
      Vector3f place = new Vector3f();
      camera.call("lookup", new Vector3f().set(point), place);
      int x = (int) (place.x * frame.width());
      int y = stage.row(frame, place.y);

      assertWithMessage("u").that(place.x * frame.width() - x).isWithin(1e-3f).of(0.5f);
      assertWithMessage("v").that(place.y * frame.height() % 1).isWithin(1e-3f).of(0.5f);
      assertThat(Expected.shown(frame, x, y).orElseThrow().distance(point))
          .isAtMost(pixel.tolerance());
      if (pixel.tolerance() < 0.5) { // Not at a silhouette.
        assertThat(frame.depth(x, y)).isWithin(1e-4).of(place.z);
      }
    }
  }

  @OnEveryStage
  void fragmentsAndTexturesFollowSurfaceRotation(Stage stage) {
    Viewer viewer = viewer(stage);
    Held camera = viewer.aim(CAMERAS.create(stage, "Turned"));
    Expected.Source picture = (x, y) -> YARD.cast(viewer.ray(x, y)).map(World.Hit::point);
    Viewport area = new Viewport(0, 0, viewer.width(), viewer.height());
    for (int degrees = 90; degrees < 360; degrees += 90) {
      // A quarter turn takes the left edge to the top, and the top edge to the right.
      Expected.Source before = picture;
      int width = area.height();
      picture = (x, y) -> before.at(y, width - x);
      area = new Viewport(0, 0, width, area.width());
      Expected expected = new Expected(area.width(), area.height(), Expected.EXACT, picture);
      Target window = stage.target("window", area.width(), area.height());
      Target texture = stage.target("texture", area.width(), area.height());
      camera.call("turn", degrees);

      Draw first = yard(stage, texture, camera, "turned").draw(YARD.mesh());
      Pass second =
          yard(stage, window, camera, "turned").sampling("sampler2D", texture, Reads.COLOUR);
      for (Draw last :
          List.of(
              second.giving("turned_atFragment(gl_FragCoord.xy, gl_FragCoord.z)").draw(YARD.mesh()),
              second.giving("texture(map, turned_lookup(world).xy).xyz").draw(YARD.mesh()),
              rebuilding(stage, window, area, texture, camera, "turned"))) {
        expected.assertShown(stage.render(first, last), stage.isUpright());
      }
    }
  }
}
