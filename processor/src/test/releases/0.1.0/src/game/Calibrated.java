package game;

import dev.clipspace.Api;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Operation;
import dev.clipspace.Pinhole;
import dev.clipspace.Projection;

/** Each operation of a pinhole lens. */
@Projection(convention = Convention.RH_ZO, api = Api.WEBGPU)
@Pinhole(fx = 525, fy = 525.5, cx = 319.5, cy = 241.25, imageWidth = 640, imageHeight = 480)
public interface Calibrated {
  void matrix(float near, float far, float[] dst);

  @Compute(Operation.INVERSE)
  void inverse(float near, float far, float[] view, float[] dst);

  @Compute(Operation.PROJECT)
  boolean project(float near, float far, float x, float y, float z, float[] dst);

  @Compute(Operation.TO_SCREEN)
  void toScreen(
      float near,
      float far,
      int viewportWidth,
      int viewportHeight,
      float[] view,
      float x,
      float y,
      float z,
      float[] dst);

  @Compute(Operation.UNPROJECT)
  void unproject(float near, float far, float ndcX, float ndcY, float ndcZ, float[] dst);

  @Compute(Operation.RAY)
  void pick(
      float near,
      float far,
      int viewportWidth,
      int viewportHeight,
      float[] view,
      float pixelX,
      float pixelY,
      float[] dst);

  @Compute(Operation.LINEAR_DEPTH)
  float linearDepth(float near, float far, float depth);

  @Compute(Operation.DEPTH)
  double depth(float near, float far, double distance);

  @Compute(Operation.PLANES)
  void planes(float near, float far, float[] view, float[] dst);

  @Compute(Operation.CORNERS)
  void corners(float near, float far, float[] dst);

  @Compute(Operation.VISIBLE)
  boolean sees(float near, float far, float[] view, float x, float y, float z, float radius);
}
