package dev.clipspace.benchmarks;

import com.badlogic.gdx.math.Frustum;
import com.badlogic.gdx.math.Matrix4;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import org.joml.FrustumIntersection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Spheres scattered all round the camera, in no order, to the indices of the visible ones. */
public class CullSpheres extends Batch {
  /** The peers read their far plane back from floats, which moves it by about this much. */
  private static final float BORDERLINE = 0.02f;

  private float[] radius = {};
  private Questions.Looking held = new Questions_LookingImpl();
  private int[] indices = {};
  private FrustumIntersection jomlFrustum = new FrustumIntersection();
  private Frustum gdxFrustum = new Frustum();
  private Camera jmeCamera = new Camera(16, 9);
  private BoundingSphere jmeSphere = new BoundingSphere();

  @Setup
  public void check() {
    prepareMatrices();
    x = uniform(-far, far);
    y = uniform(-far, far);
    z = uniform(-far, far);
    radius = uniform(0.5f, 2);
    indices = new int[count];
    held.lens(fovY, 16, 9, near, far);
    held.look(
        new org.joml.Vector3f(3, 2, 5),
        new org.joml.Vector3f(-1, 0.5f, -2),
        new org.joml.Vector3f(0.1f, 1, 0));
    jomlFrustum.set(joml);
    gdxFrustum.update(new Matrix4(gdx).inv());
    jmeCamera.setFrustumPerspective(fovYDegrees, aspect, near, far);
    jmeCamera.setLocation(new Vector3f(3, 2, 5));
    jmeCamera.lookAt(new Vector3f(-1, 0.5f, -2), new Vector3f(0.1f, 1, 0));

    BitSet expected = kept(this::clipspace);
    if (expected.cardinality() < count / 20) {
      throw new IllegalStateException("too few spheres are visible to compare anything");
    }
    for (IntSupplier peer :
        List.<IntSupplier>of(
            this::clipspaceHeld, this::clipspaceVector, this::joml, this::gdx, this::jme)) {
      BitSet disputed = kept(peer);
      disputed.xor(expected);
      disputed.stream().forEach(this::requireBorderline);
    }
  }

  private BitSet kept(IntSupplier contestant) {
    BitSet kept = new BitSet();
    Arrays.stream(indices, 0, contestant.getAsInt()).forEach(kept::set);
    return kept;
  }

  private void requireBorderline(int i) {
    if (jomlFrustum.testSphere(x[i], y[i], z[i], radius[i] - BORDERLINE)
        == jomlFrustum.testSphere(x[i], y[i], z[i], radius[i] + BORDERLINE)) {
      throw new IllegalStateException("contestants differ on sphere " + i);
    }
  }

  @Benchmark
  public int clipspace() {
    return OURS.cull(x, y, z, radius, count, fovY, aspect, near, far, view, indices);
  }

  @Benchmark
  public int clipspaceHeld() {
    return held.spheres(x, y, z, radius, count, indices);
  }

  @Benchmark
  public int clipspaceVector() {
    return OURS_IN_LANES.cull(x, y, z, radius, count, fovY, aspect, near, far, view, indices);
  }

  @Benchmark
  public int joml() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (jomlFrustum.testSphere(x[i], y[i], z[i], radius[i])) {
        indices[kept++] = i;
      }
    }
    return kept;
  }

  @Benchmark
  public int gdx() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (gdxFrustum.sphereInFrustum(x[i], y[i], z[i], radius[i])) {
        indices[kept++] = i;
      }
    }
    return kept;
  }

  @Benchmark
  public int jme() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      jmeSphere.setCenter(x[i], y[i], z[i]);
      jmeSphere.setRadius(radius[i]);
      jmeCamera.setPlaneState(0);
      if (jmeCamera.contains(jmeSphere) != Camera.FrustumIntersect.Outside) {
        indices[kept++] = i;
      }
    }
    return kept;
  }
}
