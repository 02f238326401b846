package dev.clipspace.examples.quickstart;

import static dev.clipspace.Convention.RH_ZO;
import static dev.clipspace.Operation.TO_SCREEN;

import dev.clipspace.Compute;
import dev.clipspace.Hold;
import dev.clipspace.Mat4;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import dev.clipspace.Uniforms;

/** The one declaration from which {@code CameraImpl} and {@code Camera.glsl} are generated. */
@Projection(convention = RH_ZO, reversedZ = true)
@Perspective(fovYDegrees = 50, near = 0.1, far = Double.POSITIVE_INFINITY)
public interface Camera {
  @Hold
  void resize(int width, int height);

  @Hold
  void look(float eyeX, float eyeY, float eyeZ, float targetX, float targetY, float targetZ);

  Mat4 viewProjection(Mat4 dst);

  @Compute(TO_SCREEN)
  boolean toScreen(float x, float y, float z, float[] dst);

  @Uniforms
  void upload(float[] dst);
}
