package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns a camera into a sun's shadow cascades. The lens and the view describe the player's eye, and
 * every method works for the light's orthographic box that covers slice {@code int cascade} of what
 * that eye sees. {@code lightDirection} is the way that the light travels.
 *
 * <p>A box keeps its size as the eye turns, and moves in whole texels, so shadows do not shimmer.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Cascades {
  /** The number of slices, 1 to 8. */
  int slices();

  /** The distance at which the last slice ends, beyond near. Leave it out to hold it or pass it. */
  double shadowDistance() default Double.NaN;

  /** The texels along a side of each map, at least 16. Leave it out to hold it or pass it. */
  int resolution() default 0;

  /**
   * Where the slices end: from 0, at equal steps, to 1, at equal ratios. An orthographic eye always
   * has 0.
   */
  double blend() default 0.75;

  /** How much further each box reaches towards the light; by default {@code shadowDistance}. */
  double casterDistance() default Double.NaN;
}
