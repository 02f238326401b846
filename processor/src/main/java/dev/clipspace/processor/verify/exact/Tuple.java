package dev.clipspace.processor.verify.exact;

import static dev.clipspace.processor.verify.exact.Real.ONE;
import static dev.clipspace.processor.verify.exact.Real.ZERO;

import java.util.List;

/** A homogeneous point or direction, a plane, or a row of a matrix. */
public record Tuple(Real x, Real y, Real z, Real w) {
  public static final Tuple X = direction(ONE, ZERO, ZERO);
  public static final Tuple Y = direction(ZERO, ONE, ZERO);
  public static final Tuple Z = direction(ZERO, ZERO, ONE);
  public static final Tuple W = point(ZERO, ZERO, ZERO);

  public static Tuple point(Real x, Real y, Real z) {
    return new Tuple(x, y, z, ONE);
  }

  public static Tuple direction(Real x, Real y, Real z) {
    return new Tuple(x, y, z, ZERO);
  }

  public Real get(int index) {
    return index == 0 ? x : index == 1 ? y : index == 2 ? z : w;
  }

  public List<Real> xyz() {
    return List.of(x, y, z);
  }

  public List<Real> xyzw() {
    return List.of(x, y, z, w);
  }

  public Tuple withW(Real other) {
    return new Tuple(x, y, z, other);
  }

  public Tuple plus(Tuple other) {
    return new Tuple(x.plus(other.x), y.plus(other.y), z.plus(other.z), w.plus(other.w));
  }

  public Tuple minus(Tuple other) {
    return plus(other.negate());
  }

  public Tuple negate() {
    return new Tuple(x.negate(), y.negate(), z.negate(), w.negate());
  }

  public Tuple abs() {
    return new Tuple(x.abs(), y.abs(), z.abs(), w.abs());
  }

  public Tuple times(Real factor) {
    return new Tuple(x.times(factor), y.times(factor), z.times(factor), w.times(factor));
  }

  public Tuple over(Real divisor) {
    return new Tuple(x.over(divisor), y.over(divisor), z.over(divisor), w.over(divisor));
  }

  /** The point that a homogeneous one stands for. */
  public Tuple divided() {
    return over(w).withW(ONE);
  }

  public Real dot(Tuple other) {
    return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z)).plus(w.times(other.w));
  }

  /** The cross product of x, y and z. */
  public Tuple cross(Tuple other) {
    return direction(
        y.times(other.z).minus(z.times(other.y)),
        z.times(other.x).minus(x.times(other.z)),
        x.times(other.y).minus(y.times(other.x)));
  }

  /** The squared length of x, y and z. */
  public Real square() {
    return withW(ZERO).dot(this);
  }

  /** Whether x, y and z are all 0. */
  public boolean vanishes() {
    return square().signum() == 0;
  }

  /** Scaled so that x, y and z have length 1. */
  public Tuple unit() {
    return over(square().sqrt());
  }
}
