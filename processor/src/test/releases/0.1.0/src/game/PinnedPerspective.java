package game;

import dev.clipspace.Api;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Operation;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;

/** Each operation of a perspective lens that takes its aspect from the viewport. */
@Projection(convention = Convention.RH_ZO, reversedZ = true, flipY = true, api = Api.VULKAN)
@Perspective(fovXDegrees = 90, near = 0.1, far = 500)
public interface PinnedPerspective {
  void matrix(int viewportWidth, int viewportHeight, float[] dst);

  @Compute(Operation.INVERSE)
  void inverse(int viewportWidth, int viewportHeight, float[] view, float[] dst);

  @Compute(Operation.PROJECT)
  boolean project(int viewportWidth, int viewportHeight, float x, float y, float z, float[] dst);

  @Compute(Operation.TO_SCREEN)
  void toScreen(
      int viewportWidth, int viewportHeight, float[] view, float x, float y, float z, float[] dst);

  @Compute(Operation.UNPROJECT)
  void unproject(
      int viewportWidth, int viewportHeight, float ndcX, float ndcY, float ndcZ, float[] dst);

  @Compute(Operation.RAY)
  void pick(
      int viewportWidth, int viewportHeight, float[] view, float pixelX, float pixelY, float[] dst);

  @Compute(Operation.LINEAR_DEPTH)
  float linearDepth(int viewportWidth, int viewportHeight, float depth);

  @Compute(Operation.DEPTH)
  double depth(int viewportWidth, int viewportHeight, double distance);

  @Compute(Operation.PLANES)
  void planes(int viewportWidth, int viewportHeight, float[] view, float[] dst);

  @Compute(Operation.CORNERS)
  void corners(int viewportWidth, int viewportHeight, float[] dst);

  @Compute(Operation.VISIBLE)
  boolean sees(
      int viewportWidth, int viewportHeight, float[] view, float x, float y, float z, float radius);
}
