package dev.clipspace.processor.verify.exact;

/** How well two numbers are known to agree, from worst to best. */
public enum Match {
  /** They certainly do not. */
  DIFFERENT,
  /** Their intervals overlap, but are too wide for that to mean much. */
  UNKNOWN,
  /** Their intervals overlap, and are narrow: see {@link #CLOSENESS}. */
  CLOSE,
  /** They are the same fraction. */
  EQUAL,
  /** They are the same function of the symbols. */
  IDENTICAL;

  /** The widest that intervals may be, beside the largest number of a result, to count as close. */
  static final double CLOSENESS = 1e-6;

  public Match orWorse(Match other) {
    return compareTo(other) < 0 ? this : other;
  }
}
