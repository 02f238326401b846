package dev.clipspace.examples.web;

import static dev.clipspace.Api.OPENGL_ES;
import static dev.clipspace.Convention.RH_NO;
import static dev.clipspace.Operation.LINEAR_DEPTH;
import static dev.clipspace.Operation.RAY;

import dev.clipspace.Compute;
import dev.clipspace.Hold;
import dev.clipspace.NoTwin;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import dev.clipspace.Uniforms;

/** The page's camera. WebGL has the clip space of OpenGL ES. */
@Projection(convention = RH_NO, api = OPENGL_ES)
@Perspective(fovYDegrees = 45, near = 1, far = 50)
public interface Camera {
  @Hold
  void resize(int width, int height);

  @Hold
  void look(float eyeX, float eyeY, float eyeZ, float targetX, float targetY, float targetZ);

  void viewProjection(float[] dst);

  @Compute(LINEAR_DEPTH)
  float distance(float depth);

  @NoTwin
  @Compute(RAY)
  double[] pick(double pixelX, double pixelY, double[] dst);

  /** WebGL 1 has no uniform blocks. */
  @Uniforms(block = false)
  void upload(float[] dst);
}
