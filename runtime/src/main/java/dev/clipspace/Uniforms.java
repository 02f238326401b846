package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method write all that the shader twins need of the held values, to a {@code float[]},
 * {@code FloatBuffer}, {@code ByteBuffer} or {@code MemorySegment}. The snippet declares the
 * uniform that reads them.
 *
 * <p>The generated class then has {@code UNIFORM_BYTES}, {@code UNIFORM_BINDING}, and the names to
 * look up, {@code UNIFORM_BLOCK} and {@code UNIFORM_ARRAY}. The layout of the bytes is private.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Uniforms {
  /** The descriptor set or bind group, for Vulkan and WGSL. */
  int set() default 0;

  /**
   * The binding. GLSL below 420 and 310 es cannot say it, and needs {@code glUniformBlockBinding}.
   */
  int binding() default 0;

  /**
   * Whether it is a std140 block, or else a plain {@code uniform vec4} array. GLSL 100 to 130
   * always get the array, and Vulkan and WGSL never.
   */
  boolean block() default true;
}
