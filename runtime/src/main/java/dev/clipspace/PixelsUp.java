package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes this method's {@code pixelY}, {@code viewportY}, {@code tileY} and {@code jitterY} count up
 * from the bottom, and name bottom edges, as OpenGL's viewport does.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface PixelsUp {}
