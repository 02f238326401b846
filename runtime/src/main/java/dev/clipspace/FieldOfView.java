package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A perspective lens given by four signed angles from the view direction, as OpenXR's {@code
 * XrFovf} holds them. Each is strictly between -pi/2 and pi/2.
 *
 * <p>A value set here is pinned; leave it out to hold it or pass it, under that name. On a method,
 * this replaces the interface's lens, pins included.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface FieldOfView {
  /** The angle to the left edge in radians, usually negative. */
  double angleLeft() default Double.NaN;

  /** The angle to the right edge in radians, usually positive. */
  double angleRight() default Double.NaN;

  /** The angle to the bottom edge in radians, usually negative. */
  double angleDown() default Double.NaN;

  /** The angle to the top edge in radians, usually positive. */
  double angleUp() default Double.NaN;

  /** The distance to the near plane, above 0. */
  double near() default Double.NaN;

  /** The distance to the far plane, above {@code near}; may be {@link Double#POSITIVE_INFINITY}. */
  double far() default Double.NaN;
}
