package dev.clipspace.benchmarks;

import static dev.clipspace.Convention.RH_NO;
import static dev.clipspace.Operation.INVERSE;
import static dev.clipspace.Operation.VISIBLE;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import dev.clipspace.Compute;
import dev.clipspace.Hold;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import org.joml.Matrix4f;
import org.joml.Vector3fc;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A new lens and a new view, and then the matrix, its inverse and the planes to cull with. */
public class Update extends HeldContest {
  /** The planes are ready once {@code sees} can be asked. */
  @Projection(convention = RH_NO)
  @Perspective
  interface Updated {
    @Hold
    void set(
        float fovY,
        float aspect,
        float near,
        float far,
        Vector3fc eye,
        Vector3fc target,
        Vector3fc up);

    void matrix(Matrix4f dst);

    @Compute(INVERSE)
    void inverse(Matrix4f dst);

    @Compute(VISIBLE)
    boolean sees(Vector3fc center, float radius);
  }

  private Updated camera = new Update_UpdatedImpl();
  private Matrix4f projection = new Matrix4f();

  @Setup
  public void check() {
    prepareCameras();
    requireSame(this::clipspace, this::joml, () -> gdx().combined);
    float[] expected = entries(jomlInverse);
    clipspace();
    requireClose(expected, entries(jomlInverse));
  }

  @Benchmark
  public Matrix4f clipspace() {
    camera.set(fovY, aspect, near, far, eye, target, up);
    camera.inverse(jomlInverse);
    camera.matrix(joml);
    return joml;
  }

  @Benchmark
  public Matrix4f joml() {
    projection
        .setPerspective(fovY, aspect, near, far)
        .invertPerspectiveView(view.setLookAt(eye, target, up), jomlInverse);
    jomlFrustum.set(projection.mulPerspectiveAffine(view, joml));
    return joml;
  }

  @Benchmark
  public PerspectiveCamera gdx() {
    updateGdx();
    return gdxCamera;
  }
}
