package dev.clipspace.processor.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Six planes with unit normals, and shapes of floats that just reach them. A sphere is its centre
 * and radius; a box is its least corner and its greatest.
 */
public final class Planes {
  private final List<double[]> planes;

  public Planes(double[] numbers) {
    planes = IntStream.range(0, 6).mapToObj(i -> Numbers.slice(numbers, i, 4)).toList();
  }

  /** With this share of the least radius at which it is outside no plane. */
  public float[] sphere(double[] centre, double share) {
    float[] sphere = Arrays.copyOf(Numbers.narrow(centre), 4);
    sphere[3] = Math.nextUp((float) (share * Math.max(0, -clearance(sphere))));
    return sphere;
  }

  /** The same for a box, which may be a thousand times as long as it is wide. */
  public float[] box(double[] centre, double share, Random random) {
    double[] shape = random.doubles(3, -3, 0).map(power -> Math.pow(10, power)).toArray();
    double size = 0;
    for (double[] plane : planes) {
      double height = plane[3];
      double reach = 0;
      for (int axis = 0; axis < 3; axis++) {
        height += plane[axis] * centre[axis];
        reach += Math.abs(plane[axis]) * shape[axis];
      }
      size = Math.max(size, -height / reach);
    }
    float[] box = new float[6];
    for (int axis = 0; axis < 3; axis++) {
      box[axis] = Math.nextDown((float) (centre[axis] - share * size * shape[axis]));
      box[3 + axis] = Math.nextUp((float) (centre[axis] + share * size * shape[axis]));
    }
    return box;
  }

  /** How far the shape gets past the plane that it gets least past. */
  public double clearance(float[] shape) {
    boolean box = shape.length == 6;
    double least = Double.POSITIVE_INFINITY;
    for (double[] plane : planes) {
      double height = plane[3] + (box ? 0 : shape[3]);
      for (int axis = 0; axis < 3; axis++) {
        height += plane[axis] * shape[box && plane[axis] > 0 ? 3 + axis : axis];
      }
      least = Math.min(least, height);
    }
    return least;
  }
}
