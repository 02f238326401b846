package dev.clipspace.benchmarks;

import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;

/** A call for each of many vectors, each in its engine's own type. */
public abstract class Pointwise extends HeldContest {
  static final int COUNT = 256;

  Vector3f[] in = new Vector3f[COUNT];
  Vector3f[] out = new Vector3f[COUNT];
  Vector3[] gdxOut = new Vector3[COUNT];
  com.jme3.math.Vector3f[] jmeIn = new com.jme3.math.Vector3f[COUNT];
  com.jme3.math.Vector3f[] jmeOut = new com.jme3.math.Vector3f[COUNT];

  void fill(float[] x, float[] y, float[] z) {
    prepareCameras();
    for (int i = 0; i < COUNT; i++) {
      in[i] = new Vector3f(x[i], y[i], z[i]);
      out[i] = new Vector3f();
      gdxOut[i] = new Vector3();
      jmeIn[i] = jme(in[i]);
      jmeOut[i] = new com.jme3.math.Vector3f();
    }
  }

  /** The peers work in floats, which costs them digits on the way back from a depth. */
  void requireSameAs(Runnable ours, Runnable joml, Runnable gdx, Runnable jme) {
    ours.run();
    Vector3f[] expected = Arrays.stream(out).map(Vector3f::new).toArray(Vector3f[]::new);
    Arrays.stream(out).forEach(Vector3f::zero);
    List.of(joml, gdx, jme).forEach(Runnable::run);
    for (int i = 0; i < COUNT; i++) {
      float worst =
          Math.max(
              expected[i].distance(out[i]),
              Math.max(
                  expected[i].distance(gdxOut[i].x, gdxOut[i].y, gdxOut[i].z),
                  expected[i].distance(jmeOut[i].x, jmeOut[i].y, jmeOut[i].z)));
      if (!(worst <= 1e-3 * expected[i].length())) {
        throw new IllegalStateException("contestants differ on point " + i + " by " + worst);
      }
    }
  }
}
