package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A parallel lens: four bounds; or a centred {@code width} and {@code height}; or {@code height}
 * with {@code aspect} or the viewport's. Mirrored bounds mirror the picture.
 *
 * <p>A value set here is pinned; leave it out to hold it or pass it, under that name. On a method,
 * this replaces the interface's lens, pins included.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Orthographic {
  /** The x that maps to the left edge. */
  double left() default Double.NaN;

  /** The x that maps to the right edge; not {@code left}. */
  double right() default Double.NaN;

  /** The y that maps to the bottom edge. */
  double bottom() default Double.NaN;

  /** The y that maps to the top edge; not {@code bottom}. */
  double top() default Double.NaN;

  /** The width of a centred volume; not 0. */
  double width() default Double.NaN;

  /** The height of a centred volume; not 0. */
  double height() default Double.NaN;

  /** Width over height, above 0. */
  double aspect() default Double.NaN;

  /**
   * The size of one pixel, above 0. The volume then follows the viewport: centred; or with {@code
   * left} and {@code bottom} or {@code top}, growing away from that corner.
   */
  double unitsPerPixel() default Double.NaN;

  /** The distance to the near plane: finite, of either sign. */
  double near() default Double.NaN;

  /** The distance to the far plane: finite, and not {@code near}. */
  double far() default Double.NaN;
}
