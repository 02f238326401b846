package game;

import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Mat4;
import dev.clipspace.Operation;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;

/** Each kind of batch. None has a twin. */
@Projection(convention = Convention.RH_ZO, reversedZ = true)
@Perspective(fovYDegrees = 60, near = 0.1, far = 1000)
public interface Batches {
  @Compute(Operation.PROJECT)
  void project(
      float aspect,
      float[] x,
      float[] y,
      float[] z,
      int count,
      float[] dstX,
      float[] dstY,
      float[] dstZ);

  @Compute(Operation.PROJECT)
  void project(
      float aspect,
      double[] view,
      float[] x,
      float[] y,
      float[] z,
      int count,
      float[] dstX,
      float[] dstY,
      float[] dstZ);

  @Compute(Operation.VISIBLE)
  int points(float aspect, float[] x, float[] y, float[] z, int count, int[] dst);

  @Compute(Operation.VISIBLE)
  int spheres(
      float aspect,
      Mat4 view,
      float[] x,
      float[] y,
      float[] z,
      float[] radius,
      int count,
      int[] dst);

  @Compute(Operation.VISIBLE)
  int spheres(
      float aspect, Mat4 view, float[] x, float[] y, float[] z, float radius, int count, int[] dst);

  @Compute(Operation.VISIBLE)
  int boxes(
      int viewportWidth,
      int viewportHeight,
      float tileX,
      float tileY,
      float tileWidth,
      float tileHeight,
      float[] minX,
      float[] minY,
      float[] minZ,
      float[] maxX,
      float[] maxY,
      float[] maxZ,
      int count,
      int[] dst);
}
