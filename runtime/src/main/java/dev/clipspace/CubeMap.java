package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The lens of a cube map's faces. Methods take {@code int face}, 0 to 5 for +x, -x, +y, -y, +z, -z,
 * and {@code eye} alone as their view. After each face is drawn with its matrix, sampling the cube
 * in a direction gives what lies that way from the eye. It needs an {@link Projection#api}.
 *
 * <p>A value set here is pinned; leave it out to hold it or pass it. On a method, this replaces the
 * interface's lens, pins included.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface CubeMap {
  /** The distance to the near plane, above 0. */
  double near() default Double.NaN;

  /** The distance to the far plane, above {@code near}; it may be infinite. */
  double far() default Double.NaN;
}
