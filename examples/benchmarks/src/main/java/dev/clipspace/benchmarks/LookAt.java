package dev.clipspace.benchmarks;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A view matrix from an eye, a target and up. */
public class LookAt extends HeldContest {
  private Vector3 gdxEye = new Vector3(eye.x, eye.y, eye.z);
  private Vector3 gdxTarget = new Vector3(target.x, target.y, target.z);
  private Vector3 gdxUp = new Vector3(up.x, up.y, up.z);

  @Setup
  public void check() {
    GdxNativesLoader.load();
    requireSame(this::clipspace, this::joml, this::gdx);
  }

  @Benchmark
  public Matrix4f clipspace() {
    return OURS.lookAt(eye, target, up, joml);
  }

  @Benchmark
  public Matrix4f joml() {
    return joml.setLookAt(eye, target, up);
  }

  @Benchmark
  public com.badlogic.gdx.math.Matrix4 gdx() {
    return gdx.setToLookAt(gdxEye, gdxTarget, gdxUp);
  }
}
