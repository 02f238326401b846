package game;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.clipspace.Checks;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.FieldOfView;
import dev.clipspace.Frustum;
import dev.clipspace.Layout;
import dev.clipspace.Mat4;
import dev.clipspace.Operation;
import dev.clipspace.Orthographic;
import dev.clipspace.Perspective;
import dev.clipspace.Pinhole;
import dev.clipspace.Projection;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/** Each lens, operation, modifier and kind of storage, with values that are passed. */
@Projection(convention = Convention.RH_ZO, reversedZ = true)
@Perspective(near = 1, far = 100)
public interface Passed {
  float[] matrix(float fovY, float aspect, float[] dst);

  Matrix4 matrix(float fovY, float aspect, Matrix4 view, Matrix4 dst);

  ByteBuffer matrix(float fovY, float aspect, FloatBuffer view, ByteBuffer dst, int offset);

  @Frustum(near = 1, far = 9)
  FloatBuffer portal(float left, float right, float bottom, float top, FloatBuffer dst);

  @Orthographic(near = -1, far = 1)
  DoubleBuffer hud(int width, int height, DoubleBuffer dst);

  @FieldOfView(near = 0.1, far = Double.POSITIVE_INFINITY)
  double[] eye(double angleLeft, double angleRight, double angleDown, double angleUp, double[] dst);

  @Pinhole(imageWidth = 640, imageHeight = 480, near = 0.1, far = 10)
  float[] calibrated(float fx, float fy, float cx, float cy, float[] dst);

  double[] modified(
      float fovXDegrees,
      int width,
      int height,
      float clipA,
      float clipB,
      float clipC,
      float clipD,
      float jitterX,
      float jitterY,
      int tileX,
      int tileY,
      int tileWidth,
      int tileHeight,
      int surfaceRotation,
      double[] dst);

  @Compute(Operation.INVERSE)
  Mat4 inverse(float fovY, float aspect, Mat4 view, Mat4 dst);

  @Compute(Operation.LOOK_AT)
  Mat4 lookAt(
      float eyeX,
      float eyeY,
      float eyeZ,
      float targetX,
      float targetY,
      float targetZ,
      float upX,
      float upY,
      float upZ,
      Mat4 dst);

  @Compute(Operation.PROJECT)
  boolean project(float fovY, float aspect, float x, float y, float z, float[] dst);

  @Compute(Operation.PROJECT)
  void project(
      float fovY,
      float aspect,
      Mat4 view,
      float[] x,
      float[] y,
      float[] z,
      int count,
      float[] dstX,
      float[] dstY,
      float[] dstZ);

  @Compute(Operation.TO_SCREEN)
  Vector3 toScreen(float fovY, int width, int height, float x, float y, float z, Vector3 dst);

  @Compute(Operation.UNPROJECT)
  double[] unproject(float fovY, float aspect, float ndcX, float ndcY, float depth, double[] dst);

  @Compute(Operation.RAY)
  double[] pick(float fovY, int width, int height, Mat4 view, int pixelX, int pixelY, double[] dst);

  @Compute(Operation.LINEAR_DEPTH)
  float distance(float depth);

  @Compute(Operation.DEPTH)
  double depth(double distance);

  @Compute(Operation.PLANES)
  float[] planes(float fovY, float aspect, Mat4 view, float[] dst);

  @Compute(Operation.CORNERS)
  float[] corners(float fovY, float aspect, Mat4 view, float[] dst);

  @Compute(Operation.VISIBLE)
  boolean sees(float fovY, float aspect, float x, float y, float z, float radius);

  @Compute(Operation.VISIBLE)
  int spheres(
      float fovY,
      float aspect,
      float[] x,
      float[] y,
      float[] z,
      float[] radius,
      int count,
      int[] dst);

  @Compute(Operation.VISIBLE)
  int boxes(
      float fovY,
      float aspect,
      float[] minX,
      float[] minY,
      float[] minZ,
      float[] maxX,
      float[] maxY,
      float[] maxZ,
      int count,
      int[] dst);

  /** Gets the runtime's own methods. */
  @Projection(convention = Convention.LH_NO, layout = Layout.ROW_MAJOR, checks = Checks.ASSERT)
  interface Plain {}
}
