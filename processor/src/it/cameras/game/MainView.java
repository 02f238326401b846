package game;

import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.DepthBudget;
import dev.clipspace.DepthFormat;
import dev.clipspace.Mat4;
import dev.clipspace.Operation;
import dev.clipspace.Orthographic;
import dev.clipspace.Param;
import dev.clipspace.Projection;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/** Inherits, overloads and overrides. Its names have the letter that Turkish cases differently. */
@Projection(convention = Convention.RH_ZO, reversedZ = true, flipY = true)
@DepthBudget(format = DepthFormat.D32F, distance = 500, separation = 0.01)
@DepthBudget(format = DepthFormat.D24, distance = 10, separation = 0.25)
public interface MainView extends Lens.Jittered<Mat4> {
  void matrix(float fovY, float aspect, FloatBuffer dst);

  void matrix(float FOVY, float ASPECTRATIO, float[] dst, int offset);

  void matrix(float fovY, float aspect, ByteBuffer dst);

  @Override
  float distance(@Param("depth") float gelesen);

  @Compute(Operation.VISIBLE)
  int visible(float fovY, float aspect, float[] x, float[] y, float[] z, int count, int[] dst);

  @Compute(Operation.RAY)
  void pick(float fovY, int width, int height, float pixelX, float pixelY, double[] dst);

  /** JDK 17 prints 2e23 with more digits than it needs, and later ones do not. */
  @SuppressWarnings("FloatingPointLiteralPrecision")
  @Orthographic(left = -1234.5f, right = 2e23, bottom = 2e-3, top = 'd', near = -1, far = 7L)
  void minimap(double[] dst);

  default float horizon() {
    return distance(0);
  }
}
