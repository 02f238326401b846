package game;

import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Frustum;
import dev.clipspace.Mat4;
import dev.clipspace.Operation;
import dev.clipspace.Orthographic;
import dev.clipspace.Param;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import dev.clipspace.Projections;

/** The shapes that an interface may have, and the names that follow from them. */
public final class Shapes {
  private Shapes() {}

  /** A generic parent, which generates nothing. */
  @Perspective(near = 1, far = Double.POSITIVE_INFINITY)
  public interface Lens<M> {
    M matrix(float fovY, float aspect, M dst);

    @Compute(Operation.LINEAR_DEPTH)
    float distance(float depth);

    default float horizon() {
      return distance(1);
    }
  }

  @Projection(convention = Convention.RH_NO)
  public interface Child extends Lens<Mat4> {
    @Override
    float distance(@Param("depth") float sampled);
  }

  @Projection(convention = Convention.LH_ZO, flipY = true)
  public interface Empty {}

  @Projection(convention = Convention.RH_NO)
  interface PackagePrivate extends Projections {
    @Orthographic(left = 0, top = 0, near = -1, far = 1)
    void screen(int right, int bottom, float[] dst);
  }

  @Projection(convention = Convention.RH_NO, glslPrefix = "mainCam", glslPath = "shaders/main.inc")
  @Frustum(width = 2, height = 2, near = 1, far = 9)
  public interface Renamed {
    void matrix(float[] dst);
  }

  @Projection(convention = Convention.RH_NO)
  @Orthographic(width = 2, height = 2, near = 1, far = 9)
  public interface HUDView2D {
    void matrix(float[] dst);
  }
}
