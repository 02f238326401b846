package dev.clipspace.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Settles the shapes of a batch that are clearly outside a plane or clearly outside none, and
 * leaves the few others to the caller's own test.
 *
 * <p>The caller gives it six {@linkplain #plane planes} and then the shapes, which ends the loan.
 * It writes to {@code dst}, in ascending order, each index that may be visible, and returns their
 * number. One in doubt is written as {@code ~index}.
 *
 * <p>HotSpot vectorises only a short loop that has one index for all its arrays, and up to JDK 17
 * none that turns floats into ints. So shapes are taken a block at a time, each block but the first
 * as a copy, and each loop does one small step.
 */
public final class Sieve {
  /** So many shapes stay in the first-level cache. */
  static final int BLOCK = 1024;

  /** A share of a shape's coordinates that is well above our roundings and the caller's margin. */
  private static final float DOUBT = 0x1p-15f;

  private static final float[] NO_RADIUS = new float[BLOCK];

  private final AtomicBoolean lent = new AtomicBoolean();
  private final int block;
  private final float[] planes = new float[24];
  private int planeNumbers;

  /** The doubt that every shape has. */
  private float leastDoubt;

  /** Room for one block of each of the caller's arrays. */
  private final float[][] copies;

  /**
   * How far each centre, or each box's best corner, is inside the plane that it is least inside.
   */
  private final float[] height;

  /** Each shape's radius plus its doubt. */
  private final float[] reach;

  /** With a block of 0 it has no state, and any number of threads may use it. */
  Sieve(int block) {
    this.block = block;
    copies = new float[6][block];
    height = new float[block];
    reach = new float[block];
  }

  boolean claim() {
    if (!lent.compareAndSet(false, true)) {
      return false;
    }
    planeNumbers = 0;
    leastDoubt = Float.MIN_NORMAL;
    return true;
  }

  /**
   * Takes the next plane. The far one comes last.
   *
   * @param a the x of its unit normal, which points in; all three are 0 if there is no such plane
   * @param b the y
   * @param c the z
   * @param d how far inside it the origin is
   * @return this sieve
   */
  public Sieve plane(double a, double b, double c, double d) {
    if (block > 0 && (a != 0 || b != 0 || c != 0)) {
      // The caller's margin grows with the distance from the camera, which the others are near.
      leastDoubt += planeNumbers < 20 ? DOUBT * (float) Math.abs(d) : 0;
      planes[planeNumbers++] = (float) a;
      planes[planeNumbers++] = (float) b;
      planes[planeNumbers++] = (float) c;
      planes[planeNumbers++] = (float) d;
    }
    return this;
  }

  /** Sifts spheres that each have a radius. */
  public int spheres(float[] x, float[] y, float[] z, float[] radius, int count, int[] dst) {
    if (block == 0) {
      return doubtAll(count, dst);
    }
    try {
      int left = 0;
      for (int from = 0, size; from < count; from += size) {
        size = Math.min(block, count - from);
        float[] radii = atZero(radius, from, size, 3);
        measureSpheres(x, y, z, radii, from, size);
        left = list(radii, from, size, dst, left);
      }
      return left;
    } finally {
      lent.set(false);
    }
  }

  /** Sifts spheres of one radius, which is 0 for points. */
  public int spheres(float[] x, float[] y, float[] z, double radius, int count, int[] dst) {
    if (block == 0) {
      return doubtAll(count, dst);
    }
    try {
      float[] radii = copies[3];
      Arrays.fill(radii, (float) radius);
      int left = 0;
      for (int from = 0, size; from < count; from += size) {
        size = Math.min(block, count - from);
        measureSpheres(x, y, z, radii, from, size);
        left = list(radii, from, size, dst, left);
      }
      return left;
    } finally {
      lent.set(false);
    }
  }

  /** Sifts boxes. */
  public int boxes(
      float[] minX,
      float[] minY,
      float[] minZ,
      float[] maxX,
      float[] maxY,
      float[] maxZ,
      int count,
      int[] dst) {
    if (block == 0) {
      return doubtAll(count, dst);
    }
    try {
      int left = 0;
      for (int from = 0, size; from < count; from += size) {
        size = Math.min(block, count - from);
        float[] lowX = atZero(minX, from, size, 0);
        float[] lowY = atZero(minY, from, size, 1);
        float[] lowZ = atZero(minZ, from, size, 2);
        float[] highX = atZero(maxX, from, size, 3);
        float[] highY = atZero(maxY, from, size, 4);
        float[] highZ = atZero(maxZ, from, size, 5);
        Arrays.fill(reach, 0, size, leastDoubt);
        reachOfBoxes(lowX, highX, size);
        reachOfBoxes(lowY, highY, size);
        reachOfBoxes(lowZ, highZ, size);
        measure(lowX, lowY, lowZ, highX, highY, highZ, size);
        left = list(NO_RADIUS, from, size, dst, left);
      }
      return left;
    } finally {
      lent.set(false);
    }
  }

  private static int doubtAll(int count, int[] dst) {
    for (int i = 0; i < count; i++) {
      dst[i] = ~i;
    }
    return count;
  }

  /** An array that starts with this block. It may be the caller's own, and so is only read. */
  private float[] atZero(float[] numbers, int from, int size, int copy) {
    if (from == 0) {
      return numbers;
    }
    System.arraycopy(numbers, from, copies[copy], 0, size);
    return copies[copy];
  }

  private void measureSpheres(float[] x, float[] y, float[] z, float[] radii, int from, int size) {
    float[] centreX = atZero(x, from, size, 0);
    float[] centreY = atZero(y, from, size, 1);
    float[] centreZ = atZero(z, from, size, 2);
    reachOfSpheres(centreX, centreY, centreZ, radii, size);
    measure(centreX, centreY, centreZ, centreX, centreY, centreZ, size);
  }

  /** What is not finite gets a doubt that is not finite either, and so is never settled. */
  private void reachOfSpheres(float[] x, float[] y, float[] z, float[] radius, int size) {
    float[] reaches = reach;
    float least = leastDoubt;
    for (int i = 0; i < size; i++) {
      float r = Math.abs(radius[i]);
      reaches[i] = least + r + DOUBT * (Math.abs(x[i]) + Math.abs(y[i]) + (Math.abs(z[i]) + r));
    }
  }

  /**
   * A min above its max makes us measure the wrong corner, which is off by no more than the gap.
   */
  private void reachOfBoxes(float[] min, float[] max, int size) {
    float[] reaches = reach;
    for (int i = 0; i < size; i++) {
      float extent = max[i] - min[i];
      reaches[i] += DOUBT * (Math.abs(min[i]) + Math.abs(max[i])) + (Math.abs(extent) - extent);
    }
  }

  /** Holds each plane against the corner that is furthest along its normal. */
  private void measure(
      float[] lowX,
      float[] lowY,
      float[] lowZ,
      float[] highX,
      float[] highY,
      float[] highZ,
      int size) {
    if (planeNumbers == 0) {
      Arrays.fill(height, 0, size, Float.POSITIVE_INFINITY);
    }
    for (int plane = 0; plane < planeNumbers; plane += 4) {
      lower(
          plane,
          planes[plane] > 0 ? highX : lowX,
          planes[plane + 1] > 0 ? highY : lowY,
          planes[plane + 2] > 0 ? highZ : lowZ,
          size);
    }
  }

  private void lower(int plane, float[] x, float[] y, float[] z, int size) {
    float[] heights = height;
    float a = planes[plane];
    float b = planes[plane + 1];
    float c = planes[plane + 2];
    float d = planes[plane + 3];
    if (plane == 0) {
      for (int i = 0; i < size; i++) {
        heights[i] = a * x[i] + b * y[i] + (c * z[i] + d);
      }
    } else {
      for (int i = 0; i < size; i++) {
        heights[i] = Math.min(heights[i], a * x[i] + b * y[i] + (c * z[i] + d));
      }
    }
  }

  private int list(float[] radius, int from, int size, int[] dst, int listed) {
    float[] heights = height;
    float[] reaches = reach;
    int left = listed;
    for (int i = 0; i < size; i++) {
      if (!(heights[i] + reaches[i] < 0)) {
        // The reach less the radius is the doubt.
        boolean sure = heights[i] + 2 * Math.abs(radius[i]) > reaches[i];
        dst[left++] = sure ? from + i : ~(from + i);
      }
    }
    return left;
  }
}
