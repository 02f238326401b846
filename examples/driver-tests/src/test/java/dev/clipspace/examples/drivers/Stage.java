package dev.clipspace.examples.drivers;

import dev.clipspace.ClipSpace;
import dev.clipspace.Convention;
import dev.clipspace.DepthFormat;
import dev.clipspace.examples.scene.Draw;
import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.FrontFace;
import dev.clipspace.examples.scene.Target;
import dev.clipspace.examples.scene.Target.Colour;
import dev.clipspace.examples.scene.Target.Shape;
import dev.clipspace.examples.scene.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A set-up of an API, with a clip space that suits its depth range. */
record Stage(Setup setup, ClipSpace space) {
  /** Each set-up in both handednesses, with and without {@code flipY}. */
  static List<Stage> every() {
    List<Stage> stages = new ArrayList<>();
    for (Setup setup : Setup.values()) {
      for (int i = 0; i < 4; i++) {
        stages.add(of(setup, i < 2, i % 2 == 1));
      }
    }
    return stages;
  }

  /**
   * Each set-up with and without {@code flipY}. The upright one is right-handed, as in the recipes,
   * and the other is left-handed on half of the set-ups.
   */
  static List<Stage> all() {
    return Stream.of(Setup.values())
        .flatMap(
            setup ->
                Stream.of(
                    of(setup, true, setup.showsYDown()),
                    of(setup, setup.zeroToOne == setup.flipped, !setup.showsYDown())))
        .toList();
  }

  /** Z is reversed where that pays and the picture is upright, so that both kinds are run. */
  private static Stage of(Setup setup, boolean rightHanded, boolean flipY) {
    String convention = (rightHanded ? "RH_" : "LH_") + (setup.zeroToOne ? "ZO" : "NO");
    ClipSpace space = ClipSpace.of(Convention.valueOf(convention));
    space = setup.zeroToOne && flipY == setup.showsYDown() ? space.withReversedZ() : space;
    return new Stage(setup, flipY ? space.withFlipY() : space);
  }

  /** The annotation that declares it. */
  String projection() {
    return "@Projection(convention = %s, reversedZ = %s, flipY = %s, api = %s)"
        .formatted(space.convention(), space.reversedZ(), space.flipY(), setup.api);
  }

  boolean rightHanded() {
    return space.convention().rightHanded();
  }

  /** Whether a window shows the lens's top at its top. */
  boolean isUpright() {
    return space.flipY() == setup.showsYDown();
  }

  /** The setting that keeps outward faces, as in {@link ClipSpaceTest}, or the other one. */
  FrontFace frontFace(boolean reflected) {
    boolean mirrored = setup.driver == Driver.VULKAN ? !isUpright() : space.flipY();
    return (rightHanded() != mirrored) != reflected
        ? FrontFace.COUNTER_CLOCKWISE
        : FrontFace.CLOCKWISE;
  }

  /** One layer of floats. */
  Target target(String name, int width, int height) {
    return target(name, width, height, Shape.FLAT, 1);
  }

  Target target(String name, int width, int height, Shape shape, int layers) {
    return new Target(
        name, width, height, shape, layers, Colour.FLOATS, DepthFormat.D32F, 0, setup.flipped);
  }

  /** GLSL for 0 to 1 across a viewport, from the API's own rule for {@code gl_FragCoord}. */
  String uv(Target target, Viewport area) {
    int originY =
        setup.driver == Driver.VULKAN ? area.top() : target.height() - area.top() - area.height();
    return "((gl_FragCoord.xy - vec2(%d, %d)) / vec2(%d, %d))"
        .formatted(area.left(), originY, area.width(), area.height());
  }

  /** The row of a frame that a texture has at this v. OpenGL shows its first row at the bottom. */
  int row(Frame frame, double v) {
    int row = (int) (v * frame.height());
    return setup.driver == Driver.VULKAN ? row : frame.height() - 1 - row;
  }

  Frame render(List<Draw> draws) {
    return setup.driver.render(draws);
  }

  Frame render(Draw... draws) {
    return render(List.of(draws));
  }

  @Override
  public String toString() {
    return setup + " in " + space;
  }
}
