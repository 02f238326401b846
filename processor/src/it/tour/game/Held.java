package game;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.Vector4;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Ray;
import dev.clipspace.Api;
import dev.clipspace.Cascades;
import dev.clipspace.Compute;
import dev.clipspace.Containment;
import dev.clipspace.Convention;
import dev.clipspace.CubeMap;
import dev.clipspace.Foreign;
import dev.clipspace.Hold;
import dev.clipspace.Mat4;
import dev.clipspace.Operation;
import dev.clipspace.Perspective;
import dev.clipspace.PixelsUp;
import dev.clipspace.Projection;
import dev.clipspace.Uniforms;
import dev.clipspace.Without;
import java.nio.ByteBuffer;

/** A camera that holds its values and speaks in libGDX's types, and the lenses that go with one. */
@Projection(convention = Convention.RH_NO, api = Api.OPENGL_ES)
@Perspective(near = 1, far = 100)
public interface Held {
  @Hold
  @PixelsUp
  void resize(int viewportX, int viewportY, int width, int height);

  @Hold
  Held zoom(float fovYDegrees);

  @Hold
  void look(Vector3 eye, Vector3 target);

  @Hold
  void turn(Vector3 eye, Quaternion orientation);

  @Hold
  void reflect(Vector4 mirror);

  Matrix4 viewProjection(Matrix4 dst);

  @Without("eye")
  float[] sky(float[] dst);

  @Compute(Operation.EYE)
  Vector3 eye(Vector3 dst);

  @PixelsUp
  @Compute(Operation.RAY)
  void pick(Vector2 pixel, Ray dst);

  @Compute(Operation.UNPROJECT)
  Vector3 worldAt(Vector2 fragCoord, float depth, Vector3 dst);

  @Compute(Operation.TO_TEXTURE)
  Vector3 texel(Vector3 point, Vector3 dst);

  @Compute(Operation.TEXTURE_MATRIX)
  float[] textureMatrix(float[] dst);

  @Compute(Operation.PIXEL_SIZE)
  float pixelSize(Vector3 point);

  @Compute(Operation.PLANES)
  void planes(Plane[] dst);

  @Compute(Operation.VISIBLE)
  Containment sees(BoundingBox box);

  @Compute(Operation.VISIBLE)
  int cull(double[] x, double[] y, double[] z, float radius, int count, int[] dst);

  @PixelsUp
  @Compute(Operation.TO_SCREEN)
  void toScreen(
      float[] x,
      float[] y,
      float[] z,
      int count,
      float[] dstX,
      float[] dstY,
      float[] dstZ,
      float[] dstW);

  @Uniforms(block = false)
  void upload(float[] dst);

  /** Shadows of the sun. */
  @Projection(convention = Convention.RH_NO, api = Api.OPENGL_ES)
  @Perspective(fovYDegrees = 60, near = 0.5)
  @Cascades(slices = 3, resolution = 1024)
  interface Sun {
    @Hold
    void follow(float aspect, float shadowDistance, Mat4 view, Vector3 lightDirection);

    float[] matrix(int cascade, float[] dst);

    @Compute(Operation.CASCADE_AT)
    int cascadeAt(float distance);

    @Compute(Operation.CASCADE_END)
    float end(int cascade);

    @Uniforms
    void upload(ByteBuffer dst);
  }

  /** Shadows of a lamp. */
  @Projection(convention = Convention.RH_NO, api = Api.OPENGL_ES)
  @CubeMap(near = 0.25, far = 30)
  interface Lamp {
    float[] matrix(int face, Vector3 eye, float[] dst);

    @Compute(Operation.TO_TEXTURE)
    Vector4 lookup(Vector3 eye, Vector3 point, Vector4 dst);
  }

  /** A matrix from elsewhere. */
  @Projection(convention = Convention.RH_ZO, reversedZ = true)
  @Foreign(convention = Convention.RH_NO)
  interface Guest {
    @Hold
    void take(float[] projection);

    @Compute(Operation.INVERSE)
    float[] inverse(float[] dst);
  }
}
