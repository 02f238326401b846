package dev.clipspace.processor.verify.exact;

import dev.clipspace.processor.expr.Functions;
import dev.clipspace.processor.expr.Op;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Makes the numbers that one calculation starts from, with or without symbols. */
public final class Numbers {
  private record Tangent(Real angle, boolean degrees, Real value) {}

  private final boolean symbolic;
  private final List<Tangent> tangents = new ArrayList<>();
  private char symbols;

  public Numbers(boolean symbolic) {
    this.symbolic = symbolic;
  }

  public boolean isSymbolic() {
    return symbolic;
  }

  /** This number and no other. */
  public Real constant(double value) {
    return symbolic && Double.isFinite(value)
        ? constant(value == (int) value ? BigFraction.of((int) value) : BigFraction.from(value))
        : Real.of(value);
  }

  public Real constant(BigFraction value) {
    Real number = Real.of(value);
    return symbolic && !number.isSymbolic() ? number.as(Ratio.of(value)) : number;
  }

  /** Any number, of which this one is an example that decides each choice. */
  public Real any(double example) {
    Real number = Real.of(example);
    return symbolic ? number.as(Ratio.of(Polynomial.symbol(++symbols))) : number;
  }

  /**
   * A symbol, the same one for the same angle. What is shown of it holds for any odd function in
   * its place, so its example need only be near the true tangent.
   */
  public Real tangent(Real angle, boolean degrees) {
    if (angle.estimate() < 0) {
      return tangent(angle.negate(), degrees).negate();
    }
    for (Tangent known : tangents) {
      if (known.degrees() == degrees && known.angle().isEqualTo(angle)) {
        return known.value();
      }
    }
    double radians = degrees ? Math.toRadians(angle.estimate()) : angle.estimate();
    Real value = Double.isFinite(radians) ? any(StrictMath.tan(radians)) : Real.of(Double.NaN);
    tangents.add(new Tangent(angle, degrees, value));
    return value;
  }

  /** The fraction that the tangent of a pinned angle is folded to. */
  public Real pinnedTangent(double angle, boolean degrees) {
    return constant(Functions.tangent(degrees ? Op.TAN_DEGREES : Op.TAN, BigFraction.from(angle)));
  }
}
