package dev.clipspace.processor.verify.exact;

import dev.clipspace.processor.expr.Decimals;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A real number, an infinity or NaN, of which up to three things are known.
 *
 * <ul>
 *   <li>An interval that is certain to hold it. That decides which of two numbers is less.
 *   <li>Its {@link Residue}, unless a root went into it. That decides whether two are equal.
 *   <li>Its {@link Ratio}, if it was made from symbols. That decides whether two are equal for all
 *       values of the symbols.
 * </ul>
 */
public final class Real {
  public static final Real ZERO = new Real(0, 0, Residue.of(0), Ratio.ZERO);
  public static final Real ONE = new Real(1, 0, Residue.of(1), Ratio.ONE);
  public static final Real TWO = new Real(2, 0, Residue.of(2), Ratio.of(2));

  /** Covers the rounding of a middle, and of the few steps that work out a radius. */
  private static final double ROUNDING = 0x1p-50;

  /** Roots of pins are folded to about a double's digits, so no closer match can be asked for. */
  private static final double FOLDED_ROOT = 0x1p-44;

  private final double middle;
  private final double radius;
  private final @Nullable Residue residue;
  private final @Nullable Ratio ratio;

  private Real(double middle, double radius, @Nullable Residue residue, @Nullable Ratio ratio) {
    this.middle = middle;
    this.radius = radius;
    this.residue = residue;
    this.ratio = ratio;
  }

  /** Exactly this double. */
  public static Real of(double value) {
    if (value == 0 || value == 1) {
      return value == 0 ? ZERO : ONE;
    }
    return new Real(value, 0, Double.isFinite(value) ? Residue.of(value) : null, null);
  }

  static Real of(BigFraction value) {
    if (value.isZero() || value.isOne()) {
      return value.isZero() ? ZERO : ONE;
    }
    return rounded(value.doubleValue(), 0, Residue.of(value), null);
  }

  /** 1 for true and -1 for false. */
  public static Real sign(boolean positive) {
    return positive ? ONE : ONE.negate();
  }

  Real as(Ratio meaning) {
    return new Real(middle, radius, residue, meaning);
  }

  /** A double that is close to it. */
  public double estimate() {
    return middle;
  }

  /** The farthest that it can be from its estimate. */
  public double uncertainty() {
    return radius;
  }

  public boolean isFinite() {
    return Double.isFinite(middle);
  }

  public boolean isNaN() {
    return Double.isNaN(middle);
  }

  /** Whether it is known as a function of the symbols. */
  boolean isSymbolic() {
    return ratio != null;
  }

  /** Some number that is within this much of it. */
  public Real within(double distance) {
    return rounded(middle, radius + distance, null, null);
  }

  public Real negate() {
    if (isPlainZero()) {
      return this;
    }
    return new Real(
        0 - middle,
        radius,
        residue == null ? null : residue.negate(),
        ratio == null ? null : ratio.negate());
  }

  public Real plus(Real other) {
    if (isPlainZero() || other.isPlainZero()) {
      return isPlainZero() ? other : this;
    }
    if (!isFinite() || !other.isFinite()) {
      return of(middle + other.middle);
    }
    return rounded(
        middle + other.middle,
        radius + other.radius,
        residue == null || other.residue == null ? null : residue.plus(other.residue),
        combine('+', other));
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  public Real times(Real other) {
    if (!isFinite() || !other.isFinite()) {
      return of(orSign() * other.orSign());
    }
    if (isPlainZero() || other.isPlainZero()) {
      return ZERO;
    }
    if (isPlainOne() || other.isPlainOne()) {
      return isPlainOne() ? other : this;
    }
    if (isCertainlyZero() || other.isCertainlyZero()) {
      return new Real(0, 0, ZERO.residue, combine('*', other));
    }
    return rounded(
        middle * other.middle,
        Math.abs(middle) * other.radius + radius * (Math.abs(other.middle) + other.radius),
        residue == null || other.residue == null ? null : residue.times(other.residue),
        combine('*', other));
  }

  /** As in IEEE arithmetic, where every 0 is +0. */
  public Real over(Real other) {
    if (!isFinite() || !other.isFinite() || other.isCertainlyZero()) {
      return of(orSign() / other.orSign());
    }
    if (isPlainZero() || other.isPlainOne()) {
      return this;
    }
    if (isCertainlyZero()) {
      return new Real(0, 0, residue, combine('/', other));
    }
    double quotient = middle / other.middle;
    double least = Math.max(0, Math.abs(other.middle) - other.radius);
    return rounded(
        quotient,
        (radius + Math.abs(quotient) * other.radius) / least,
        residue == null || other.residue == null ? null : residue.times(other.residue.reciprocal()),
        combine('/', other));
  }

  public Real half() {
    return over(TWO);
  }

  public Real abs() {
    if (isFinite() && !isCertainlyZero() && Math.abs(middle) <= radius) {
      return rounded(Math.abs(middle), radius, null, null);
    }
    return middle < 0 ? negate() : this;
  }

  /** The greater; NaN if either is. */
  public Real max(Real other) {
    if (isNaN() || other.isNaN()) {
      return isNaN() ? this : other;
    }
    try {
      return isBelow(other) ? other : this;
    } catch (Undecided close) {
      return rounded(Math.max(middle, other.middle), Math.max(radius, other.radius), null, null);
    }
  }

  public Real min(Real other) {
    return negate().max(other.negate()).negate();
  }

  public Real sqrt() {
    return power(0.5);
  }

  /** To a power between 0 and 1, which need only be the nearest double to what is meant. */
  public Real power(double exponent) {
    if (!isFinite() || isCertainlyZero() || exponent == 1 || middle < -radius) {
      return exponent == 1 ? this : of(Math.pow(middle, exponent));
    }
    double low = Math.max(0, middle - radius);
    double high = middle + radius;
    low = exponent == 0.5 ? Math.sqrt(low) : StrictMath.pow(low, exponent);
    high = exponent == 0.5 ? Math.sqrt(high) : StrictMath.pow(high, exponent);
    double slack = exponent == 0.5 ? ROUNDING : FOLDED_ROOT;
    return rounded((low + high) / 2, (high - low) / 2 + high * slack, null, null);
  }

  public Real floor() {
    if (!isFinite()) {
      return this;
    }
    Real nearest = of(Math.rint(middle));
    if (radius > 0.25) {
      throw new Undecided();
    }
    return isBelow(nearest) ? nearest.minus(ONE) : nearest;
  }

  /** -1, 0 or 1, for what is not NaN. */
  public int signum() {
    if (isCertainlyZero()) {
      return 0;
    }
    if (Math.abs(middle) <= radius) {
      throw new Undecided();
    }
    return middle < 0 ? -1 : 1;
  }

  public boolean isPositive() {
    return !isNaN() && signum() > 0;
  }

  public boolean isBelow(Real other) {
    return (isFinite() && other.isFinite()) ? minus(other).signum() < 0 : middle < other.middle;
  }

  public boolean isEqualTo(Real other) {
    return (isFinite() && other.isFinite()) ? minus(other).signum() == 0 : middle == other.middle;
  }

  /** How well this matches a number, which is one of a group that are at most {@code size}. */
  public Match match(Real other, double size) {
    if (!isFinite() || !other.isFinite()) {
      return Double.compare(middle, other.middle) == 0 ? Match.EQUAL : Match.DIFFERENT;
    }
    Real gap = minus(other);
    if (gap.ratio != null) {
      return gap.ratio.isZero() ? Match.IDENTICAL : Match.DIFFERENT;
    }
    if (gap.residue != null && gap.residue.denominator() != 0) {
      return gap.residue.isZero() ? Match.EQUAL : Match.DIFFERENT;
    }
    if (Math.abs(gap.middle) > gap.radius + FOLDED_ROOT * size) {
      return Match.DIFFERENT;
    }
    return gap.radius <= Match.CLOSENESS * size ? Match.CLOSE : Match.UNKNOWN;
  }

  @Override
  public String toString() {
    return Decimals.of(middle);
  }

  private boolean isCertainlyZero() {
    return middle == 0 && radius == 0;
  }

  /** Whether it is 0 whatever the symbols are. */
  @SuppressWarnings("ReferenceEquality") // No other instance is.
  private boolean isPlainZero() {
    return this == ZERO;
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  private boolean isPlainOne() {
    return this == ONE;
  }

  /** All that matters of a number beside an infinity or a division by 0. */
  private double orSign() {
    return isFinite() ? signum() : middle;
  }

  private @Nullable Ratio combine(char operator, Real other) {
    if (ratio == null || other.ratio == null) {
      return null;
    }
    try {
      return switch (operator) {
        case '+' -> ratio.plus(other.ratio);
        case '*' -> ratio.times(other.ratio);
        default -> ratio.over(other.ratio);
      };
    } catch (Polynomial.TooLarge tooDear) {
      return null;
    }
  }

  /** A finite number. If its interval has overflowed, that is now the whole line. */
  private static Real rounded(
      double middle, double radius, @Nullable Residue residue, @Nullable Ratio ratio) {
    double wider = radius + (radius + Math.abs(middle)) * ROUNDING + Double.MIN_NORMAL;
    if (residue != null && residue.isZero() && !(Math.abs(middle) > wider)) {
      return ratio != null && ratio.isZero() ? ZERO : new Real(0, 0, residue, ratio);
    }
    return wider < Double.POSITIVE_INFINITY
        ? new Real(middle, wider, residue, ratio)
        : new Real(0, Double.POSITIVE_INFINITY, residue, ratio);
  }
}
