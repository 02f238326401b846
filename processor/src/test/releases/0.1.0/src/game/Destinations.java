package game;

import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Mat4;
import dev.clipspace.Operation;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/** Each type of {@code dst} and of {@code view}. */
@Projection(convention = Convention.RH_ZO, reversedZ = true)
@Perspective(fovYDegrees = 60, near = 0.1, far = 1000)
public interface Destinations {
  float[] matrix(float aspect, float[] dst);

  double[] matrix(float aspect, double[] dst);

  FloatBuffer matrix(float aspect, FloatBuffer dst);

  DoubleBuffer matrix(float aspect, DoubleBuffer dst);

  ByteBuffer matrix(float aspect, ByteBuffer dst);

  Mat4 matrix(float aspect, Mat4 dst);

  org.joml.Matrix4f matrix(float aspect, org.joml.Matrix4f dst);

  org.joml.Matrix4d matrix(float aspect, org.joml.Matrix4d dst);

  com.badlogic.gdx.math.Matrix4 matrix(float aspect, com.badlogic.gdx.math.Matrix4 dst);

  com.jme3.math.Matrix4f matrix(float aspect, com.jme3.math.Matrix4f dst);

  void matrix(float aspect, float[] dst, int offset);

  void matrix(float aspect, double[] dst, int offset);

  void matrix(float aspect, FloatBuffer dst, int offset);

  void matrix(float aspect, DoubleBuffer dst, int offset);

  void matrix(float aspect, ByteBuffer dst, int offset);

  void viewProjection(float aspect, float[] view, float[] dst);

  void viewProjection(float aspect, double[] view, double[] dst);

  void viewProjection(float aspect, FloatBuffer view, FloatBuffer dst);

  void viewProjection(float aspect, DoubleBuffer view, DoubleBuffer dst);

  void viewProjection(float aspect, ByteBuffer view, ByteBuffer dst);

  void viewProjection(float aspect, Mat4 view, Mat4 dst);

  void viewProjection(float aspect, org.joml.Matrix4f view, org.joml.Matrix4f dst);

  void viewProjection(float aspect, org.joml.Matrix4d view, org.joml.Matrix4d dst);

  void viewProjection(
      float aspect, com.badlogic.gdx.math.Matrix4 view, com.badlogic.gdx.math.Matrix4 dst);

  void viewProjection(float aspect, com.jme3.math.Matrix4f view, com.jme3.math.Matrix4f dst);

  void viewProjection(float aspect, org.joml.Matrix4fc view, org.joml.Matrix4f dst);

  void viewProjection(float aspect, org.joml.Matrix4dc view, org.joml.Matrix4d dst);

  @Compute(Operation.UNPROJECT)
  org.joml.Vector3f unproject(
      float aspect, float ndcX, float ndcY, float depth, org.joml.Vector3f dst);

  @Compute(Operation.UNPROJECT)
  org.joml.Vector3d unproject(
      float aspect, float ndcX, float ndcY, float depth, org.joml.Vector3d dst);

  @Compute(Operation.UNPROJECT)
  com.badlogic.gdx.math.Vector3 unproject(
      float aspect, float ndcX, float ndcY, float depth, com.badlogic.gdx.math.Vector3 dst);

  @Compute(Operation.UNPROJECT)
  com.jme3.math.Vector3f unproject(
      float aspect, float ndcX, float ndcY, float depth, com.jme3.math.Vector3f dst);

  @Compute(Operation.UNPROJECT)
  float[] unproject(float aspect, float ndcX, float ndcY, float depth, float[] dst);

  @Compute(Operation.UNPROJECT)
  double[] unproject(float aspect, float ndcX, float ndcY, float depth, double[] dst);

  @Compute(Operation.UNPROJECT)
  FloatBuffer unproject(float aspect, float ndcX, float ndcY, float depth, FloatBuffer dst);

  @Compute(Operation.UNPROJECT)
  DoubleBuffer unproject(float aspect, float ndcX, float ndcY, float depth, DoubleBuffer dst);

  @Compute(Operation.UNPROJECT)
  ByteBuffer unproject(float aspect, float ndcX, float ndcY, float depth, ByteBuffer dst);

  @Compute(Operation.PLANES)
  void planes(float aspect, float[] dst, int offset);

  @Compute(Operation.PLANES)
  void planes(float aspect, double[] dst, int offset);

  @Compute(Operation.PLANES)
  void planes(float aspect, FloatBuffer dst, int offset);

  @Compute(Operation.PLANES)
  void planes(float aspect, DoubleBuffer dst, int offset);

  @Compute(Operation.PLANES)
  void planes(float aspect, ByteBuffer dst, int offset);

  @Compute(Operation.LOOK_AT)
  float[] lookAt(
      float eyeX,
      float eyeY,
      float eyeZ,
      float targetX,
      float targetY,
      float targetZ,
      float upX,
      float upY,
      float upZ,
      float[] dst);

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

  @Compute(Operation.LOOK_AT)
  org.joml.Matrix4f lookAt(
      float eyeX,
      float eyeY,
      float eyeZ,
      float targetX,
      float targetY,
      float targetZ,
      float upX,
      float upY,
      float upZ,
      org.joml.Matrix4f dst);

  @Compute(Operation.LOOK_AT)
  org.joml.Matrix4d lookAt(
      float eyeX,
      float eyeY,
      float eyeZ,
      float targetX,
      float targetY,
      float targetZ,
      float upX,
      float upY,
      float upZ,
      org.joml.Matrix4d dst);

  @Compute(Operation.LOOK_AT)
  com.badlogic.gdx.math.Matrix4 lookAt(
      float eyeX,
      float eyeY,
      float eyeZ,
      float targetX,
      float targetY,
      float targetZ,
      float upX,
      float upY,
      float upZ,
      com.badlogic.gdx.math.Matrix4 dst);

  @Compute(Operation.LOOK_AT)
  com.jme3.math.Matrix4f lookAt(
      float eyeX,
      float eyeY,
      float eyeZ,
      float targetX,
      float targetY,
      float targetZ,
      float upX,
      float upY,
      float upZ,
      com.jme3.math.Matrix4f dst);

  void varargs(float aspect, float... dst);
}
