package game;

import dev.clipspace.ClipSpace;
import dev.clipspace.Convention;
import dev.clipspace.DepthCompare;
import dev.clipspace.Glsl;
import dev.clipspace.Mat4;
import dev.clipspace.Perspective;
import dev.clipspace.Projections;
import java.nio.FloatBuffer;

/** Calls the runtime and generated code. */
final class Program {
  private Program() {}

  static String shader(String source) {
    return Glsl.inject(source, PinnedPerspectiveImpl.GLSL);
  }

  static boolean greaterWins() {
    ClipSpace space = ClipSpace.of(Convention.RH_ZO).withReversedZ().withFlipY();
    return space.equals(PinnedPerspectiveImpl.CLIP_SPACE)
        && space.depthCompare() == DepthCompare.GREATER;
  }

  static FloatBuffer upload(FloatBuffer dst) {
    Projections lenses = Shapes_EmptyImpl.INSTANCE;
    Mat4 matrix = new Mat4();
    lenses.perspective(1, 2, PinnedPerspectiveImpl.NEAR, FormsImpl.SHADOW_MAP_NEAR, matrix);
    return matrix.multiply(Shapes_ChildImpl.INSTANCE.matrix(1, 2, new Mat4()), matrix).copyTo(dst);
  }

  /** Generated constants can be pins. */
  @Perspective(near = PinnedPerspectiveImpl.NEAR)
  interface Parent {}
}
