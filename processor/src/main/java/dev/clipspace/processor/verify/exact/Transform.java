package dev.clipspace.processor.verify.exact;

import java.util.ArrayList;
import java.util.List;

/** A 4x4 matrix that acts on column vectors, by its rows. */
public record Transform(Tuple x, Tuple y, Tuple z, Tuple w) {
  public static final Transform IDENTITY = new Transform(Tuple.X, Tuple.Y, Tuple.Z, Tuple.W);

  /** The matrix with these 16 entries, row by row. */
  public static Transform of(List<Real> entries) {
    return new Transform(row(entries, 0), row(entries, 4), row(entries, 8), row(entries, 12));
  }

  /** Adds x, y and z of this to every point. */
  public static Transform shift(Tuple by) {
    return new Transform(
        Tuple.X.withW(by.x()), Tuple.Y.withW(by.y()), Tuple.Z.withW(by.z()), Tuple.W);
  }

  /** The 16 entries, row by row. */
  public List<Real> entries() {
    List<Real> entries = new ArrayList<>(x.xyzw());
    entries.addAll(y.xyzw());
    entries.addAll(z.xyzw());
    entries.addAll(w.xyzw());
    return entries;
  }

  public Tuple apply(Tuple point) {
    return new Tuple(x.dot(point), y.dot(point), z.dot(point), w.dot(point));
  }

  /** The plane whose points this matrix takes to the given plane. */
  public Tuple pull(Tuple plane) {
    return x.times(plane.x())
        .plus(y.times(plane.y()))
        .plus(z.times(plane.z()))
        .plus(w.times(plane.w()));
  }

  public Transform times(Transform right) {
    return new Transform(right.pull(x), right.pull(y), right.pull(z), right.pull(w));
  }

  /** By Cramer's rule: each column is the point where the other three rows are 0. */
  public Transform inverse() {
    Tuple a = meet(y, z, w, x);
    Tuple b = meet(z, w, x, y);
    Tuple c = meet(w, x, y, z);
    Tuple d = meet(x, y, z, w);
    return new Transform(
        new Tuple(a.x(), b.x(), c.x(), d.x()),
        new Tuple(a.y(), b.y(), c.y(), d.y()),
        new Tuple(a.z(), b.z(), c.z(), d.z()),
        new Tuple(a.w(), b.w(), c.w(), d.w()));
  }

  /** The inverse of a matrix whose last row is (0, 0, 0, 1). */
  public Transform affineInverse() {
    Transform inverse = inverse();
    return new Transform(inverse.x, inverse.y, inverse.z, Tuple.W);
  }

  /** The homogeneous point on three planes, scaled so that a fourth is 1 there. */
  public static Tuple meet(Tuple a, Tuple b, Tuple c, Tuple scale) {
    Tuple across = b.cross(c);
    Tuple point =
        across
            .times(a.w())
            .plus(c.cross(a).times(b.w()))
            .plus(a.cross(b).times(c.w()))
            .withW(across.dot(a).negate());
    return point.over(scale.dot(point));
  }

  private static Tuple row(List<Real> entries, int start) {
    return new Tuple(
        entries.get(start), entries.get(start + 1), entries.get(start + 2), entries.get(start + 3));
  }
}
