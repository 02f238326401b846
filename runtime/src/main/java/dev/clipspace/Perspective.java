package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A centred perspective lens: one of the four fields of view, and {@code aspect} or else the
 * viewport's ({@code viewportWidth} and {@code viewportHeight}, or {@code width} and {@code
 * height}).
 *
 * <p>A value set here is pinned; leave it out to hold it or pass it, under that name. On a method,
 * this replaces the interface's lens, pins included.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Perspective {
  /** The full vertical angle in radians, strictly between 0 and pi. */
  double fovY() default Double.NaN;

  /** The full horizontal angle in radians, strictly between 0 and pi. */
  double fovX() default Double.NaN;

  /** The full vertical angle in degrees, strictly between 0 and 180. */
  double fovYDegrees() default Double.NaN;

  /** The full horizontal angle in degrees, strictly between 0 and 180. */
  double fovXDegrees() default Double.NaN;

  /** Width over height, above 0. Write {@code 16.0 / 9}: {@code 16 / 9} is 1. */
  double aspect() default Double.NaN;

  /** The distance to the near plane, above 0. */
  double near() default Double.NaN;

  /** The distance to the far plane, above {@code near}; may be {@link Double#POSITIVE_INFINITY}. */
  double far() default Double.NaN;
}
