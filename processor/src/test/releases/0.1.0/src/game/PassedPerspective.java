package game;

import dev.clipspace.Api;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Operation;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;

/** Each operation of a perspective lens with nothing pinned. */
@Projection(convention = Convention.RH_NO, api = Api.OPENGL)
@Perspective
public interface PassedPerspective {
  void matrix(float fovY, float aspect, float near, float far, float[] dst);

  @Compute(Operation.INVERSE)
  void inverse(float fovY, float aspect, float near, float far, float[] view, float[] dst);

  @Compute(Operation.PROJECT)
  boolean project(
      float fovY, float aspect, float near, float far, float x, float y, float z, float[] dst);

  @Compute(Operation.TO_SCREEN)
  void toScreen(
      float fovY,
      float aspect,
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
  void unproject(
      float fovY,
      float aspect,
      float near,
      float far,
      float ndcX,
      float ndcY,
      float ndcZ,
      float[] dst);

  @Compute(Operation.RAY)
  void pick(
      float fovY,
      float aspect,
      float near,
      float far,
      int viewportWidth,
      int viewportHeight,
      float[] view,
      float pixelX,
      float pixelY,
      float[] dst);

  @Compute(Operation.LINEAR_DEPTH)
  float linearDepth(float fovY, float aspect, float near, float far, float depth);

  @Compute(Operation.DEPTH)
  double depth(float fovY, float aspect, float near, float far, double distance);

  @Compute(Operation.PLANES)
  void planes(float fovY, float aspect, float near, float far, float[] view, float[] dst);

  @Compute(Operation.CORNERS)
  void corners(float fovY, float aspect, float near, float far, float[] dst);

  @Compute(Operation.VISIBLE)
  boolean sees(
      float fovY,
      float aspect,
      float near,
      float far,
      float[] view,
      float x,
      float y,
      float z,
      float radius);
}
