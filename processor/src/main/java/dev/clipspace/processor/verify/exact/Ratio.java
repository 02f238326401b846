package dev.clipspace.processor.verify.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An exact quotient of polynomials. It is never reduced: the denominator stays a list of factors,
 * which keeps sums small, and two ratios are the same function if their difference is 0 over
 * anything.
 */
final class Ratio {
  static final Ratio ZERO = of(0);
  static final Ratio ONE = of(1);
  private static final Ratio MINUS_ONE = of(-1);

  private final Polynomial numerator;
  private final List<Polynomial> factors;

  private Ratio(Polynomial numerator, List<Polynomial> factors) {
    this.numerator = numerator;
    this.factors = factors;
  }

  static Ratio of(int whole) {
    return of(Polynomial.constant(BigInteger.valueOf(whole)));
  }

  static Ratio of(Polynomial polynomial) {
    return new Ratio(polynomial, List.of());
  }

  static Ratio of(BigFraction fraction) {
    if (fraction.isZero() || fraction.isOne()) {
      return fraction.isZero() ? ZERO : ONE;
    }
    return of(Polynomial.constant(fraction.getNumerator()))
        .over(of(Polynomial.constant(fraction.getDenominator())));
  }

  boolean isZero() {
    return numerator.isZero();
  }

  Ratio plus(Ratio other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    List<Polynomial> onlyMine = new ArrayList<>(factors);
    List<Polynomial> onlyTheirs = new ArrayList<>();
    for (Polynomial factor : other.factors) {
      if (!onlyMine.remove(factor)) {
        onlyTheirs.add(factor);
      }
    }
    Polynomial sum = product(numerator, onlyTheirs).plus(product(other.numerator, onlyMine));
    return sum.isZero() ? ZERO : new Ratio(sum, joined(factors, onlyTheirs));
  }

  Ratio negate() {
    return times(MINUS_ONE);
  }

  Ratio times(Ratio other) {
    if (this == ONE || other == ONE) {
      return this == ONE ? other : this;
    }
    return isZero() || other.isZero()
        ? ZERO
        : new Ratio(numerator.times(other.numerator), joined(factors, other.factors));
  }

  /** The divisor must not be 0. */
  Ratio over(Ratio other) {
    List<Polynomial> divisor =
        other.numerator.equals(Polynomial.ONE) ? List.of() : List.of(other.numerator);
    return times(new Ratio(product(Polynomial.ONE, other.factors), divisor));
  }

  private static Polynomial product(Polynomial first, List<Polynomial> rest) {
    Polynomial product = first;
    for (Polynomial factor : rest) {
      product = product.times(factor);
    }
    return product;
  }

  private static List<Polynomial> joined(List<Polynomial> first, List<Polynomial> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Polynomial> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
