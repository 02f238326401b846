package dev.clipspace.benchmarks;

import static dev.clipspace.Convention.RH_NO;
import static dev.clipspace.Operation.INVERSE;
import static dev.clipspace.Operation.LOOK_AT;
import static dev.clipspace.Operation.PROJECT;
import static dev.clipspace.Operation.VISIBLE;

import dev.clipspace.Compute;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;

/** Our contestant: OpenGL's convention, which all the peers have, with argument checks on. */
@Projection(convention = RH_NO)
@Perspective
interface Lenses {
  @Perspective(
      fovY = PinnedPerspective.FOV_Y,
      near = PinnedPerspective.NEAR,
      far = PinnedPerspective.FAR)
  float[] pinned(float aspect, float[] dst);

  float[] perspective(float fovY, float aspect, float near, float far, float[] dst);

  void perspectiveInto(float fovY, float aspect, float near, float far, float[] dst);

  @Compute(LOOK_AT)
  Matrix4f lookAt(Vector3fc eye, Vector3fc target, Vector3fc up, Matrix4f dst);

  @Compute(INVERSE)
  float[] inverse(float fovY, float aspect, float near, float far, float[] dst);

  float[] frustum(
      float left, float right, float bottom, float top, float near, float far, float[] dst);

  Matrix4f frustum(
      float left, float right, float bottom, float top, float near, float far, Matrix4f dst);

  float[] orthographic(
      float left, float right, float bottom, float top, float near, float far, float[] dst);

  Matrix4f orthographic(
      float left, float right, float bottom, float top, float near, float far, Matrix4f dst);

  FloatBuffer viewProjection(
      float fovY, float aspect, float near, float far, Matrix4fc view, FloatBuffer dst);

  @Compute(PROJECT)
  void project(
      float[] x,
      float[] y,
      float[] z,
      int count,
      float fovY,
      float aspect,
      float near,
      float far,
      Matrix4fc view,
      float[] dstX,
      float[] dstY,
      float[] dstZ);

  @Compute(VISIBLE)
  int cull(
      float[] x,
      float[] y,
      float[] z,
      float[] radius,
      int count,
      float fovY,
      float aspect,
      float near,
      float far,
      Matrix4fc view,
      int[] dst);
}
