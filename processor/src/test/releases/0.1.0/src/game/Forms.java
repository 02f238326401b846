package game;

import dev.clipspace.Api;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.DepthBudget;
import dev.clipspace.DepthFormat;
import dev.clipspace.FieldOfView;
import dev.clipspace.Frustum;
import dev.clipspace.Operation;
import dev.clipspace.Orthographic;
import dev.clipspace.Perspective;
import dev.clipspace.Pinhole;
import dev.clipspace.Projection;

/** Each form and spelling of each lens, passed and pinned. */
@Projection(convention = Convention.RH_ZO, api = Api.OPENGL_CLIP_CONTROL)
public interface Forms {
  void perspectiveByX(float fovX, float aspectRatio, float zNear, float zFar, float[] dest);

  void perspectiveByDegrees(
      double fovYDegrees, int width, int height, double NEAR, int far, float[] out);

  void perspectiveByXDegrees(
      float fovXDegrees,
      float viewportWidth,
      float viewportHeight,
      float near,
      float far,
      float[] dst);

  void frustumBySize(float width, float height, float near, float far, float[] dst);

  void ortho(float left, float right, float bottom, float top, float near, float far, float[] dst);

  void orthoBySize(int width, int height, float near, float far, float[] dst);

  void orthoByAspect(float height, float aspect, float near, float far, float[] dst);

  void orthographicByViewport(
      float height, int viewportWidth, int viewportHeight, float near, float far, float[] dst);

  @Pinhole
  void calibrated(
      float fx,
      float fy,
      float cx,
      float cy,
      int imageWidth,
      int imageHeight,
      float near,
      float far,
      float[] dst);

  @Perspective(fovY = 1, aspect = 1.5, near = 0.1, far = Double.POSITIVE_INFINITY)
  void sky(float[] dst);

  @Perspective(fovX = 1.25, near = 1, far = 10)
  void wide(float aspect, float[] dst);

  @Perspective(fovYDegrees = 37.5, aspect = 16.0 / 9, near = 0.3, far = 120)
  @DepthBudget(format = DepthFormat.D16, distance = 10, separation = 0.1)
  @DepthBudget(format = DepthFormat.D24, distance = 100, separation = 0.1)
  @DepthBudget(format = DepthFormat.D32F, distance = 100, separation = 0.1)
  void spotLight(float[] dst);

  @Frustum(left = -1, right = 2, bottom = -3, top = 4, near = 5, far = 6)
  void portal(float[] dst);

  @Frustum(width = 2, height = 1, near = 1)
  void window(float far, float[] dst);

  @Orthographic(left = -20, right = 20, bottom = 20, top = -20, near = 50, far = -50)
  void shadowMap(float[] dst);

  @Orthographic(width = 16, height = 9, near = 0, far = 1)
  void hud2D(float[] dst);

  @Orthographic(height = 9, aspect = 2, near = 0, far = 1)
  void miniMapHUD(float[] dst);

  @FieldOfView(
      angleLeft = -0.9,
      angleRight = 0.7,
      angleDown = -0.8,
      angleUp = 0.75,
      near = 0.05,
      far = 80)
  void leftEye(float[] dst);

  @Compute(Operation.INVERSE)
  @Orthographic(width = 4, height = 2, near = 1, far = 3)
  void backFromMap(float[] dst);
}
