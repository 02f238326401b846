package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A perspective lens given by camera intrinsics as OpenCV calibrates them: pixel centres are whole
 * numbers and y grows downwards. Eye space still has y up.
 *
 * <p>A value set here is pinned; leave it out to hold it or pass it, under that name. On a method,
 * this replaces the interface's lens, pins included.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Pinhole {
  /** The horizontal focal length in pixels, above 0. */
  double fx() default Double.NaN;

  /** The vertical focal length in pixels, above 0. */
  double fy() default Double.NaN;

  /** The principal point's x; {@code (imageWidth - 1) / 2} is centred. */
  double cx() default Double.NaN;

  /** The principal point's y; {@code (imageHeight - 1) / 2} is centred. */
  double cy() default Double.NaN;

  /** The calibrated image's width in pixels, above 0. */
  double imageWidth() default Double.NaN;

  /** The calibrated image's height in pixels, above 0. */
  double imageHeight() default Double.NaN;

  /** The distance to the near plane, above 0. */
  double near() default Double.NaN;

  /** The distance to the far plane, above {@code near}; may be {@link Double#POSITIVE_INFINITY}. */
  double far() default Double.NaN;
}
