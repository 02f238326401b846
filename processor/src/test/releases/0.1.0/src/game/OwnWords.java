package game;

import dev.clipspace.Compute;
import dev.clipspace.Convention;
import dev.clipspace.Operation;
import dev.clipspace.Param;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;

/** Names that are the user's to choose, though a later release may find a meaning for them. */
@Projection(convention = Convention.RH_ZO)
@Perspective(fovYDegrees = 60, aspect = 2, near = 0.1, far = 100)
public interface OwnWords {
  String WGSL = "the user's";
  int UNIFORM_BYTES = 64;

  void eye(float[] dst);

  void mirror(float[] dst);

  void foreign(float[] dst);

  void cubeMap(float[] dst);

  void cascades(float[] dst);

  void cascadeAt(float[] dst);

  void toTexture(float[] dst);

  void textureMatrix(float[] dst);

  void pixelSize(float[] dst);

  void upload(float[] dst);

  void uniforms(float[] dst);

  void uniformBlock(float[] dst);

  void inside(float[] dst);

  void outside(float[] dst);

  void crossing(float[] dst);

  void resize(float[] dst);

  void check(float[] dst);

  @Compute(Operation.PROJECT)
  void renamed(
      @Param("x") float u,
      @Param("y") float v,
      @Param("z") float position,
      @Param("view") float[] projection,
      @Param("dst") float[] target);

  @Compute(Operation.VISIBLE)
  boolean sees(@Param("x") float center, @Param("y") float face, @Param("z") int cascade);
}
