package dev.clipspace.benchmarks;

import java.util.List;
import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.Param;

/** Shapes all round the camera, in no order, asked about one at a time. */
public abstract class Scatter extends HeldContest {
  /** A processor can learn the branches of the smaller scene, and not those of the larger. */
  @Param({"4096", "65536"})
  int count;

  float[] x = {};
  float[] y = {};
  float[] z = {};
  float[] size = {};

  void scatter() {
    prepareCameras();
    x = uniform(count, -far, far);
    y = uniform(count, -far, far);
    z = uniform(count, -far, far);
    size = uniform(count, 0.5f, 2);
  }

  /** The peers read their far plane back from floats, so a few shapes beside it may differ. */
  void requireSameCount(List<IntSupplier> contestants) {
    int expected = contestants.get(0).getAsInt();
    for (IntSupplier contestant : contestants) {
      int seen = contestant.getAsInt();
      if (expected < count / 20 || Math.abs(seen - expected) > expected / 500) {
        throw new IllegalStateException("contestants see " + expected + " and " + seen + " shapes");
      }
    }
  }
}
