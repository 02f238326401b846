package dev.clipspace.processor.expr;

/** The operators. Subtraction and negation are their own, so that printed code reads naturally. */
public enum Op {
  NEGATE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  ABS,
  SQRT,
  MIN,
  MAX,
  FLOOR,
  /** Its second argument is a constant. */
  POWER,
  /** The nearest 32-bit float. */
  TO_FLOAT,
  /** The four tangents are defined only strictly within a right angle of 0. */
  TAN,
  COT,
  TAN_DEGREES,
  COT_DEGREES,
  /** Its arguments are a condition, the value if true and the value if false. */
  SELECT,
  LESS,
  LESS_OR_EQUAL,
  EQUAL,
  AND,
  OR,
  NOT,
  IS_NAN;

  /** Whether the result is true or false, and not a number. */
  public boolean isCondition() {
    return switch (this) {
      case LESS, LESS_OR_EQUAL, EQUAL, AND, OR, NOT, IS_NAN -> true;
      default -> false;
    };
  }

  public boolean isTangent() {
    return this == TAN || this == COT || inDegrees();
  }

  public boolean isCotangent() {
    return this == COT || this == COT_DEGREES;
  }

  public boolean inDegrees() {
    return this == TAN_DEGREES || this == COT_DEGREES;
  }

  /** For a tangent, the one whose value is one over this one's. */
  public Op reciprocal() {
    return switch (this) {
      case TAN -> COT;
      case COT -> TAN;
      case TAN_DEGREES -> COT_DEGREES;
      case COT_DEGREES -> TAN_DEGREES;
      default -> throw new IllegalStateException(this + " is not a tangent");
    };
  }
}
