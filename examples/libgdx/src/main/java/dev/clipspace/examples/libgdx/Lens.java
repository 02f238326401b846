package dev.clipspace.examples.libgdx;

import static dev.clipspace.Operation.*;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Ray;
import dev.clipspace.*;

/** Stands in for {@code PerspectiveCamera}, in Java and in shaders. */
@Projection(convention = Convention.RH_NO, api = Api.OPENGL_ES)
@Perspective(fovYDegrees = 67, near = 0.5, far = 100_000)
public interface Lens {
  /** Takes the numbers of {@code glViewport}. A minimised window's 0 by 0 is fine. */
  @Hold
  @PixelsUp
  void resize(int viewportX, int viewportY, int width, int height, int windowHeight);

  @Hold
  void look(Vector3 position, Vector3 direction, Vector3 up);

  void combined(Matrix4 dst);

  /** As in libGDX, this counts from the window's bottom, and touches from its top. */
  @NoTwin
  @PixelsUp
  @Compute(TO_SCREEN)
  Vector3 project(Vector3 point, Vector3 dst);

  @NoTwin
  @Compute(UNPROJECT)
  Vector3 unproject(Vector3 pixel, Vector3 dst);

  @NoTwin
  @Compute(RAY)
  Ray pick(float pixelX, float pixelY, Ray dst);

  @NoTwin
  @Compute(VISIBLE)
  boolean sees(BoundingBox box);

  @Compute(LINEAR_DEPTH)
  float distance(float depth);

  @Uniforms(block = false)
  void upload(float[] dst);
}
