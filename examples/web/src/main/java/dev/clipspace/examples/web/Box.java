package dev.clipspace.examples.web;

import java.util.Optional;

/** The things in the scene: cubes with sides of 2. */
enum Box {
  RED(new float[] {-4, 0, 0}, new float[] {1, 0.2f, 0.2f}),
  GREEN(new float[] {1, -1, 2}, new float[] {0.2f, 1, 0.2f}),
  BLUE(new float[] {1.5f, -1, -3}, new float[] {0.2f, 0.3f, 1}),
  YELLOW(new float[] {-1, 3, -2}, new float[] {1, 1, 0.2f});

  @SuppressWarnings("ImmutableEnumChecker") // WebGL takes arrays, and only reads them.
  final float[] center;

  @SuppressWarnings("ImmutableEnumChecker")
  final float[] colour;

  Box(float[] center, float[] colour) {
    this.center = center;
    this.colour = colour;
  }

  /** The box that a ray meets first. A ray is its origin, then its direction. */
  static Optional<Box> firstOn(double[] ray) {
    Box first = null;
    double nearest = Double.POSITIVE_INFINITY;
    for (Box box : values()) {
      double distance = box.distanceOn(ray);
      if (distance < nearest) {
        first = box;
        nearest = distance;
      }
    }
    return Optional.ofNullable(first);
  }

  /** Infinite for a miss. The ray is inside while it is between all three pairs of faces. */
  private double distanceOn(double[] ray) {
    double enters = 0;
    double leaves = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double low = (center[axis] - 1 - ray[axis]) / ray[3 + axis];
      double high = (center[axis] + 1 - ray[axis]) / ray[3 + axis];
      enters = Math.max(enters, Math.min(low, high));
      leaves = Math.min(leaves, Math.max(low, high));
    }
    return enters <= leaves ? enters : Double.POSITIVE_INFINITY;
  }
}
