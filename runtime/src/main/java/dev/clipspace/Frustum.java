package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A perspective lens given by its window on the near plane: four bounds, or a centred {@code width}
 * and {@code height}. Mirrored bounds mirror the picture.
 *
 * <p>A value set here is pinned; leave it out to hold it or pass it, under that name. On a method,
 * this replaces the interface's lens, pins included.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Frustum {
  /** The x that maps to the left edge on the near plane. */
  double left() default Double.NaN;

  /** The x that maps to the right edge on the near plane; not {@code left}. */
  double right() default Double.NaN;

  /** The y that maps to the bottom edge on the near plane. */
  double bottom() default Double.NaN;

  /** The y that maps to the top edge on the near plane; not {@code bottom}. */
  double top() default Double.NaN;

  /** The width of a centred window on the near plane; not 0. */
  double width() default Double.NaN;

  /** The height of a centred window on the near plane; not 0. */
  double height() default Double.NaN;

  /** The distance to the near plane, above 0. */
  double near() default Double.NaN;

  /** The distance to the far plane, above {@code near}; may be {@link Double#POSITIVE_INFINITY}. */
  double far() default Double.NaN;
}
