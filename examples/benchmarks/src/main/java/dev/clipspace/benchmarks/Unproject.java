package dev.clipspace.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** A pixel and its depth to the point of the world. */
public class Unproject extends Pointwise {
  private com.jme3.math.Vector2f jmePixel = new com.jme3.math.Vector2f();

  @Setup
  public void check() {
    fill(
        uniform(COUNT, 0, (float) width),
        uniform(COUNT, 0, (float) height),
        uniform(COUNT, 0.5f, 0.99f));
    requireSameAs(this::clipspace, this::joml, this::gdx, this::jme);
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void clipspace() {
    for (int i = 0; i < COUNT; i++) {
      looking.unproject(in[i], out[i]);
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void joml() {
    for (int i = 0; i < COUNT; i++) {
      jomlInverse.unprojectInv(in[i], viewport, out[i]);
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void gdx() {
    for (int i = 0; i < COUNT; i++) {
      // Its camera's own method, but for asking the window for its height.
      gdxOut[i]
          .set(2 * in[i].x / width - 1, 2 * in[i].y / height - 1, 2 * in[i].z - 1)
          .prj(gdxCamera.invProjectionView);
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void jme() {
    for (int i = 0; i < COUNT; i++) {
      jmeCamera.getWorldCoordinates(jmePixel.set(in[i].x, in[i].y), in[i].z, jmeOut[i]);
    }
  }
}
