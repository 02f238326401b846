package game;

import dev.clipspace.Api;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Frustum;
import dev.clipspace.Layout;
import dev.clipspace.Operation;
import dev.clipspace.Projection;

/** Each operation of a frustum. */
@Projection(convention = Convention.LH_ZO, api = Api.DIRECT3D, layout = Layout.ROW_MAJOR)
@Frustum(near = 0.5)
public interface OffCentre {
  void matrix(float left, float right, float bottom, float top, float far, float[] dst);

  @Compute(Operation.INVERSE)
  void inverse(
      float left, float right, float bottom, float top, float far, float[] view, float[] dst);

  @Compute(Operation.PROJECT)
  boolean project(
      float left,
      float right,
      float bottom,
      float top,
      float far,
      float x,
      float y,
      float z,
      float[] dst);

  @Compute(Operation.TO_SCREEN)
  void toScreen(
      float left,
      float right,
      float bottom,
      float top,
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
      float left,
      float right,
      float bottom,
      float top,
      float far,
      float ndcX,
      float ndcY,
      float ndcZ,
      float[] dst);

  @Compute(Operation.RAY)
  void pick(
      float left,
      float right,
      float bottom,
      float top,
      float far,
      int viewportWidth,
      int viewportHeight,
      float[] view,
      float pixelX,
      float pixelY,
      float[] dst);

  @Compute(Operation.LINEAR_DEPTH)
  float linearDepth(float left, float right, float bottom, float top, float far, float depth);

  @Compute(Operation.DEPTH)
  double depth(float left, float right, float bottom, float top, float far, double distance);

  @Compute(Operation.PLANES)
  void planes(
      float left, float right, float bottom, float top, float far, float[] view, float[] dst);

  @Compute(Operation.CORNERS)
  void corners(float left, float right, float bottom, float top, float far, float[] dst);

  @Compute(Operation.VISIBLE)
  boolean sees(
      float left,
      float right,
      float bottom,
      float top,
      float far,
      float[] view,
      float x,
      float y,
      float z,
      float radius);
}
