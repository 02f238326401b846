package game;

import dev.clipspace.Api;
import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Operation;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;

/** Each warning, silenced. */
@Projection(convention = Convention.RH_ZO, api = Api.VULKAN)
@Perspective(fovYDegrees = 60, near = 0.1, far = 100)
@SuppressWarnings("clipspace:vulkan-flip-y")
public interface Silenced {
  @SuppressWarnings("clipspace:compute-missing")
  void inverse(float aspect, float[] dst);

  @SuppressWarnings({"clipspace:fov-units", "clipspace:integer-division"})
  @Perspective(fovYDegrees = 2, aspect = 4 / 2, near = 1, far = 10)
  void telescope(float[] dst);

  @Compute(Operation.TO_SCREEN)
  void toScreen(int width, int height, float x, float y, float z, float[] dst);

  @Compute(Operation.UNPROJECT)
  void unproject(int width, int height, float pixelX, float pixelY, float depth, float[] dst);

  @SuppressWarnings("clipspace:reversed-z-no")
  @Projection(convention = Convention.RH_NO, reversedZ = true)
  interface Reversed {}
}
