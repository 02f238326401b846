package game;

import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Mat4;
import dev.clipspace.Operation;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;

/** Each modifier, alone and together. */
@Projection(convention = Convention.RH_ZO, reversedZ = true)
@Perspective(fovYDegrees = 60, near = 0.1, far = 1000)
public interface Modifiers {
  void oblique(float aspect, float clipA, float clipB, float clipC, float clipD, float[] dst);

  void jittered(int viewportWidth, int viewportHeight, float jitterX, float jitterY, float[] dst);

  void tiled(
      int viewportWidth,
      int viewportHeight,
      float tileX,
      float tileY,
      float tileWidth,
      float tileHeight,
      float[] dst);

  void turned(float aspect, int surfaceRotation, float[] dst);

  void all(
      int viewportWidth,
      int viewportHeight,
      float clipA,
      float clipB,
      float clipC,
      float clipD,
      float jitterX,
      float jitterY,
      float tileX,
      float tileY,
      float tileWidth,
      float tileHeight,
      int surfaceRotation,
      Mat4 view,
      float[] dst);

  @Compute(Operation.INVERSE)
  void inverse(
      int viewportWidth,
      int viewportHeight,
      float clipA,
      float clipB,
      float clipC,
      float clipD,
      float jitterX,
      float jitterY,
      float tileX,
      float tileY,
      float tileWidth,
      float tileHeight,
      int surfaceRotation,
      float[] dst);

  @Compute(Operation.PROJECT)
  void project(
      int viewportWidth,
      int viewportHeight,
      float jitterX,
      float jitterY,
      int surfaceRotation,
      float x,
      float y,
      float z,
      float[] dst);

  @Compute(Operation.TO_SCREEN)
  boolean toScreen(
      int viewportWidth,
      int viewportHeight,
      float tileX,
      float tileY,
      float tileWidth,
      float tileHeight,
      float x,
      float y,
      float z,
      float[] dst);

  @Compute(Operation.UNPROJECT)
  void unproject(
      int viewportWidth,
      int viewportHeight,
      float jitterX,
      float jitterY,
      float clipA,
      float clipB,
      float clipC,
      float clipD,
      float pixelX,
      float pixelY,
      float depth,
      float[] dst);

  @Compute(Operation.RAY)
  void ray(
      float aspect,
      float clipA,
      float clipB,
      float clipC,
      float clipD,
      float ndcX,
      float ndcY,
      float[] dst);

  @Compute(Operation.PLANES)
  void planes(float aspect, float clipA, float clipB, float clipC, float clipD, float[] dst);

  @Compute(Operation.CORNERS)
  void corners(
      int viewportWidth,
      int viewportHeight,
      float tileX,
      float tileY,
      float tileWidth,
      float tileHeight,
      float[] dst);

  @Compute(Operation.VISIBLE)
  boolean selected(
      int viewportWidth,
      int viewportHeight,
      int tileX,
      int tileY,
      int tileWidth,
      int tileHeight,
      float minX,
      float minY,
      float minZ,
      float maxX,
      float maxY,
      float maxZ);

  @Compute(Operation.VISIBLE)
  boolean seesPoint(float aspect, float x, float y, float z);
}
