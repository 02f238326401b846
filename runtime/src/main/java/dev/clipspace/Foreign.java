package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A lens that is a matrix from elsewhere: any invertible {@code projection}, passed or held, in the
 * clip space given here. Results are in the interface's clip space.
 *
 * <p>On a method, this replaces the interface's lens.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Foreign {
  /** The matrix's convention. Its handedness must be the interface's. */
  Convention convention();

  /** Whether the matrix gives the near plane depth 1. */
  boolean reversedZ() default false;

  /** Whether the matrix puts the top of the picture at NDC y = -1. */
  boolean flipY() default false;
}
