package dev.clipspace.processor.expr;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable number or condition. Equal expressions are the same subexpression, and are printed
 * once. Every builder method folds, so {@code x.times(ONE)} is {@code x}.
 */
public sealed interface Expr permits Apply, Expr.Constant, Expr.Variable, Expr.Special {

  /** An exact number. It is rounded once, when it is printed. */
  record Constant(BigFraction value) implements Expr {
    public static final Expr ZERO = new Constant(BigFraction.ZERO);
    public static final Expr ONE = new Constant(BigFraction.ONE);
  }

  /** A number that is known only at run time. Its name alone identifies it. */
  record Variable(String name, boolean alwaysFinite) implements Expr {
    private static final String HELD = "this.";

    /** The number that is kept under this name. */
    public static Variable held(String name) {
      return new Variable(HELD + name);
    }

    public boolean isHeld() {
      return name.startsWith(HELD);
    }

    /** Its name as an identifier, which a held and a passed number may share. */
    public String bareName() {
      return isHeld() ? name.substring(HELD.length()) : name;
    }

    public Variable(String name) {
      this(name, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** The constants that are no fractions. */
  enum Special implements Expr {
    TRUE,
    FALSE,
    INFINITY,
    /** A relative error above what a short formula gathers in the language it is printed in. */
    ROUNDING_MARGIN,
    /** The same for a formula in floats, also where it is part of a term that is kept in double. */
    FLOAT_MARGIN
  }

  static Expr truth(boolean value) {
    return value ? Special.TRUE : Special.FALSE;
  }

  /** The choice that a whole number picks, from 0. One out of range picks the nearest. */
  static Expr pick(Expr index, List<Expr> choices) {
    Expr chosen = choices.get(choices.size() - 1);
    for (int i = choices.size() - 2; i >= 0; i--) {
      if (!choices.get(i).equals(choices.get(i + 1))) {
        chosen = index.isBelow(of(i + 1)).select(choices.get(i), chosen);
      }
    }
    return chosen;
  }

  /** Exactly this number, which must be finite or positive infinity. */
  static Expr of(double value) {
    if (value == Double.POSITIVE_INFINITY) {
      return Special.INFINITY;
    }
    return new Constant(
        value == (int) value ? BigFraction.of((int) value) : BigFraction.from(value));
  }

  default List<Expr> arguments() {
    return List.of();
  }

  /** Gives printers a name for this value. The first name stays; leaves need none. */
  default Expr named(String name) {
    return this;
  }

  /** The same under another name. */
  default Expr relabelled(String name) {
    return this;
  }

  /** Names this value without its sign, for a name that implies none. */
  default Expr namedUnsigned(String name) {
    return isBareSign() ? negate().named(name).negate() : named(name);
  }

  /** Whether it is a negation with no name of its own. Folding moves such signs, and no others. */
  default boolean isBareSign() {
    return false;
  }

  default boolean is(Op op) {
    return false;
  }

  /** Whether it is printed as it stands, with no variable or local behind it. */
  default boolean isLiteral() {
    return this instanceof Constant || this instanceof Special;
  }

  default Expr negate() {
    return Sums.negate(this);
  }

  default Expr plus(Expr other) {
    return Sums.add(this, other);
  }

  default Expr plus(double other) {
    return plus(of(other));
  }

  default Expr minus(Expr other) {
    return plus(other.negate());
  }

  default Expr minus(double other) {
    return minus(of(other));
  }

  default Expr times(Expr other) {
    return Products.multiply(this, other);
  }

  default Expr times(double other) {
    return times(of(other));
  }

  default Expr over(Expr other) {
    return Products.divide(this, other);
  }

  default Expr over(double other) {
    return over(of(other));
  }

  default Expr abs() {
    return Functions.abs(this);
  }

  default Expr sqrt() {
    return Functions.sqrt(this);
  }

  default Expr squared() {
    return times(this);
  }

  default Expr min(Expr other) {
    return Functions.extreme(Op.MIN, this, other);
  }

  default Expr max(Expr other) {
    return Functions.extreme(Op.MAX, this, other);
  }

  default Expr floor() {
    return Functions.floor(this);
  }

  /** The root of this degree, of a positive number. */
  default Expr root(int degree) {
    return Functions.power(this, BigFraction.of(1, degree));
  }

  default Expr toFloat() {
    return this instanceof Constant constant
        ? of(constant.value().floatValue())
        : new Apply(Op.TO_FLOAT, this);
  }

  default Expr isNaN() {
    return isLiteral() ? Special.FALSE : new Apply(Op.IS_NAN, this);
  }

  /** Whether it is true or false, and not a number. */
  default boolean isCondition() {
    return this instanceof Apply apply
        ? apply.op().isCondition()
        : this == Special.TRUE || this == Special.FALSE;
  }

  /** Applies one of the four tangents. */
  default Expr tangent(Op tangent) {
    return Functions.tangent(tangent, this);
  }

  default Expr isBelow(Expr other) {
    return Conditions.compare(Op.LESS, this, other);
  }

  default Expr isAbove(Expr other) {
    return other.isBelow(this);
  }

  default Expr isAtMost(Expr other) {
    return Conditions.compare(Op.LESS_OR_EQUAL, this, other);
  }

  default Expr isEqualTo(Expr other) {
    return Conditions.compare(Op.EQUAL, this, other);
  }

  default Expr isFinite() {
    return abs().isBelow(Special.INFINITY);
  }

  default Expr and(Expr other) {
    return Conditions.join(Op.AND, this, other);
  }

  default Expr or(Expr other) {
    return Conditions.join(Op.OR, this, other);
  }

  /** The conditions of which this one is the "or", in order; or just itself. */
  default List<Expr> alternatives() {
    return is(Op.OR)
        ? arguments().stream().flatMap(part -> part.alternatives().stream()).toList()
        : List.of(this);
  }

  default Expr not() {
    return Conditions.not(this);
  }

  /** On a condition: {@code this ? ifTrue : ifFalse}. */
  default Expr select(Expr ifTrue, Expr ifFalse) {
    return Conditions.select(this, ifTrue, ifFalse);
  }
}
