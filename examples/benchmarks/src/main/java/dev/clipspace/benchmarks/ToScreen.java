package dev.clipspace.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** A point of the world to its pixel and its depth. */
public class ToScreen extends Pointwise {
  @Setup
  public void check() {
    fill(uniform(COUNT, -40, 0), uniform(COUNT, -20, 10), uniform(COUNT, -60, -5));
    requireSameAs(this::clipspace, this::joml, this::gdx, this::jme);
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void clipspace() {
    for (int i = 0; i < COUNT; i++) {
      looking.toScreen(in[i], out[i]);
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void joml() {
    for (int i = 0; i < COUNT; i++) {
      joml.project(in[i], viewport, out[i]);
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void gdx() {
    for (int i = 0; i < COUNT; i++) {
      gdxCamera.project(
          gdxOut[i].set(in[i].x, in[i].y, in[i].z), 0, 0, (float) width, (float) height);
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void jme() {
    for (int i = 0; i < COUNT; i++) {
      jmeCamera.getScreenCoordinates(jmeIn[i], jmeOut[i]);
    }
  }
}
