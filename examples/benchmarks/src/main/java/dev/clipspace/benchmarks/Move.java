package dev.clipspace.benchmarks;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One call that holds a new view, after which the camera can cull, project and unproject. */
public class Move extends HeldContest {
  private Matrix4f projection = new Matrix4f();

  @Setup
  public void check() {
    prepareCameras();
    projection.setPerspective(fovY, aspect, near, far);
    eye.add(1, 2, 3);
    Vector3f ours = new Vector3f();
    clipspace().unproject(new Vector3f(700, 400, 0.5f), ours);
    Vector3f theirs = joml().unprojectInv(700, 400, 0.5f, viewport, new Vector3f());
    requireClose(new float[] {ours.x, ours.y, ours.z}, new float[] {theirs.x, theirs.y, theirs.z});
  }

  @Benchmark
  public Questions clipspace() {
    looking.look(eye, target, up);
    return looking;
  }

  @Benchmark
  public Matrix4f joml() {
    projection.invertPerspectiveView(view.setLookAt(eye, target, up), jomlInverse);
    jomlFrustum.set(projection.mulPerspectiveAffine(view, joml));
    return jomlInverse;
  }
}
