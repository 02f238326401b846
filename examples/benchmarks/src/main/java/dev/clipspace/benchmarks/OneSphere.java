package dev.clipspace.benchmarks;

import com.jme3.bounding.BoundingSphere;
import com.jme3.renderer.Camera;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Whether a sphere is visible. */
public class OneSphere extends Scatter {
  private BoundingSphere jmeSphere = new BoundingSphere();

  @Setup
  public void check() {
    scatter();
    requireSameCount(
        List.of(this::clipspace, this::clipspaceFromMatrix, this::joml, this::gdx, this::jme));
  }

  @Benchmark
  public int clipspace() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      if (looking.sphere(x[i], y[i], z[i], size[i])) {
        seen++;
      }
    }
    return seen;
  }

  @Benchmark
  public int clipspaceFromMatrix() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      if (handed.sphere(x[i], y[i], z[i], size[i])) {
        seen++;
      }
    }
    return seen;
  }

  @Benchmark
  public int joml() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      if (jomlFrustum.testSphere(x[i], y[i], z[i], size[i])) {
        seen++;
      }
    }
    return seen;
  }

  @Benchmark
  public int gdx() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      if (gdxCamera.frustum.sphereInFrustum(x[i], y[i], z[i], size[i])) {
        seen++;
      }
    }
    return seen;
  }

  @Benchmark
  public int jme() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      jmeSphere.setCenter(x[i], y[i], z[i]);
      jmeSphere.setRadius(size[i]);
      jmeCamera.setPlaneState(0);
      if (jmeCamera.contains(jmeSphere) != Camera.FrustumIntersect.Outside) {
        seen++;
      }
    }
    return seen;
  }
}
