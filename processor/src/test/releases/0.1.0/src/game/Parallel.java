package game;

import dev.clipspace.Api;
import dev.clipspace.Checks;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Operation;
import dev.clipspace.Orthographic;
import dev.clipspace.Projection;

/** Each operation of an orthographic lens. */
@Projection(convention = Convention.LH_NO, api = Api.OPENGL_ES, checks = Checks.NONE)
@Orthographic(near = -1, far = 1)
public interface Parallel {
  void matrix(float width, float height, float[] dst);

  @Compute(Operation.INVERSE)
  void inverse(float width, float height, float[] view, float[] dst);

  @Compute(Operation.PROJECT)
  boolean project(float width, float height, float x, float y, float z, float[] dst);

  @Compute(Operation.TO_SCREEN)
  void toScreen(
      float width,
      float height,
      int viewportWidth,
      int viewportHeight,
      float[] view,
      float x,
      float y,
      float z,
      float[] dst);

  @Compute(Operation.UNPROJECT)
  void unproject(float width, float height, float ndcX, float ndcY, float ndcZ, float[] dst);

  @Compute(Operation.RAY)
  void pick(
      float width,
      float height,
      int viewportWidth,
      int viewportHeight,
      float[] view,
      float pixelX,
      float pixelY,
      float[] dst);

  @Compute(Operation.LINEAR_DEPTH)
  float linearDepth(float width, float height, float depth);

  @Compute(Operation.DEPTH)
  double depth(float width, float height, double distance);

  @Compute(Operation.PLANES)
  void planes(float width, float height, float[] view, float[] dst);

  @Compute(Operation.CORNERS)
  void corners(float width, float height, float[] dst);

  @Compute(Operation.VISIBLE)
  boolean sees(float width, float height, float[] view, float x, float y, float z, float radius);
}
