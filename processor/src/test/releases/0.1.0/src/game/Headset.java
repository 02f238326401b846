package game;

import dev.clipspace.Api;
import dev.clipspace.Checks;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.FieldOfView;
import dev.clipspace.Operation;
import dev.clipspace.Projection;

/** Each operation of the four angles. */
@Projection(convention = Convention.RH_ZO, api = Api.METAL, checks = Checks.ASSERT)
@FieldOfView(far = 100)
public interface Headset {
  void matrix(
      float angleLeft, float angleRight, float angleDown, float angleUp, float near, float[] dst);

  @Compute(Operation.INVERSE)
  void inverse(
      float angleLeft,
      float angleRight,
      float angleDown,
      float angleUp,
      float near,
      float[] view,
      float[] dst);

  @Compute(Operation.PROJECT)
  boolean project(
      float angleLeft,
      float angleRight,
      float angleDown,
      float angleUp,
      float near,
      float x,
      float y,
      float z,
      float[] dst);

  @Compute(Operation.TO_SCREEN)
  void toScreen(
      float angleLeft,
      float angleRight,
      float angleDown,
      float angleUp,
      float near,
      int viewportWidth,
      int viewportHeight,
      float[] view,
      float x,
      float y,
      float z,
      float[] dst);

  @Compute(Operation.UNPROJECT)
  void unproject(
      float angleLeft,
      float angleRight,
      float angleDown,
      float angleUp,
      float near,
      float ndcX,
      float ndcY,
      float ndcZ,
      float[] dst);

  @Compute(Operation.RAY)
  void pick(
      float angleLeft,
      float angleRight,
      float angleDown,
      float angleUp,
      float near,
      int viewportWidth,
      int viewportHeight,
      float[] view,
      float pixelX,
      float pixelY,
      float[] dst);

  @Compute(Operation.LINEAR_DEPTH)
  float linearDepth(
      float angleLeft, float angleRight, float angleDown, float angleUp, float near, float depth);

  @Compute(Operation.DEPTH)
  double depth(
      float angleLeft,
      float angleRight,
      float angleDown,
      float angleUp,
      float near,
      double distance);

  @Compute(Operation.PLANES)
  void planes(
      float angleLeft,
      float angleRight,
      float angleDown,
      float angleUp,
      float near,
      float[] view,
      float[] dst);

  @Compute(Operation.CORNERS)
  void corners(
      float angleLeft, float angleRight, float angleDown, float angleUp, float near, float[] dst);

  @Compute(Operation.VISIBLE)
  boolean sees(
      float angleLeft,
      float angleRight,
      float angleDown,
      float angleUp,
      float near,
      float[] view,
      float x,
      float y,
      float z,
      float radius);
}
