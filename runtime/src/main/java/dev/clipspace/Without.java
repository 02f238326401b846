package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Leaves held things out of one method. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Without {
  /**
   * Any of {@code view} (work in eye space), {@code eye} (keep the view's turn, but put the eye at
   * the origin), {@code jitter}, {@code tile}, {@code clipPlane}, {@code mirror} and {@code
   * surfaceRotation}.
   */
  String[] value();
}
