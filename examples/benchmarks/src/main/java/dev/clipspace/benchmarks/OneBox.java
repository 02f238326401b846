package dev.clipspace.benchmarks;

import com.jme3.bounding.BoundingBox;
import com.jme3.renderer.Camera;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Whether a box is visible. */
public class OneBox extends Scatter {
  private float[] maxX = {};
  private float[] maxY = {};
  private float[] maxZ = {};
  private BoundingBox jmeBox = new BoundingBox();

  @Setup
  public void check() {
    scatter();
    maxX = oppositeSide(x);
    maxY = oppositeSide(y);
    maxZ = oppositeSide(z);
    requireSameCount(
        List.of(this::clipspace, this::clipspaceFromMatrix, this::joml, this::gdx, this::jme));
  }

  private float[] oppositeSide(float[] min) {
    float[] max = new float[count];
    for (int i = 0; i < count; i++) {
      max[i] = min[i] + 2 * size[i];
    }
    return max;
  }

  @Benchmark
  public int clipspace() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      if (looking.box(x[i], y[i], z[i], maxX[i], maxY[i], maxZ[i])) {
        seen++;
      }
    }
    return seen;
  }

  @Benchmark
  public int clipspaceFromMatrix() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      if (handed.box(x[i], y[i], z[i], maxX[i], maxY[i], maxZ[i])) {
        seen++;
      }
    }
    return seen;
  }

  @Benchmark
  public int joml() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      if (jomlFrustum.testAab(x[i], y[i], z[i], maxX[i], maxY[i], maxZ[i])) {
        seen++;
      }
    }
    return seen;
  }

  @Benchmark
  public int gdx() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      float half = size[i];
      if (gdxCamera.frustum.boundsInFrustum(
          x[i] + half, y[i] + half, z[i] + half, half, half, half)) {
        seen++;
      }
    }
    return seen;
  }

  @Benchmark
  public int jme() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      float half = size[i];
      jmeBox.setCenter(x[i] + half, y[i] + half, z[i] + half);
      jmeBox.setXExtent(half);
      jmeBox.setYExtent(half);
      jmeBox.setZExtent(half);
      jmeCamera.setPlaneState(0);
      if (jmeCamera.contains(jmeBox) != Camera.FrustumIntersect.Outside) {
        seen++;
      }
    }
    return seen;
  }
}
