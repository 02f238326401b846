package dev.clipspace.benchmarks;

import com.badlogic.gdx.math.Matrix4;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A perspective with every value passed. */
public class PassedPerspective extends Contest {
  @Setup
  public void check() {
    requireSame(this::clipspace, this::clipspaceVoid, this::joml, this::gdx, this::jme);
  }

  @Benchmark
  public float[] clipspace() {
    return OURS.perspective(fovY, aspect, near, far, array);
  }

  @Benchmark
  public float[] clipspaceVoid() {
    OURS.perspectiveInto(fovY, aspect, near, far, array);
    return array;
  }

  @Benchmark
  public Matrix4f joml() {
    return joml.setPerspective(fovY, aspect, near, far);
  }

  @Benchmark
  public Matrix4 gdx() {
    return gdx.setToProjection(near, far, fovYDegrees, aspect);
  }

  @Benchmark
  public com.jme3.math.Matrix4f jme() {
    return jmePerspective(fovY, near, far);
  }
}
