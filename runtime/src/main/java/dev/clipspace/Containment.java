package dev.clipspace;

/** Where a shape is, as {@link Operation#VISIBLE} tells it when a method returns this type. */
public enum Containment {
  /** Wholly outside one plane. */
  OUTSIDE,
  /** Neither of the others. It may be visible. */
  CROSSING,
  /** Wholly inside every plane, so that its parts need no test. */
  INSIDE
}
