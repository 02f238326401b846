package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates an implementation of this interface, and the matching GLSL.
 *
 * <pre>
 * &#64;Projection(convention = RH_ZO, reversedZ = true)
 * &#64;Perspective(near = 0.1, far = Double.POSITIVE_INFINITY)
 * public interface Camera {
 *   void matrix(float fovY, float aspect, float[] dst);
 * }
 * </pre>
 *
 * <p>This gives {@code CameraImpl.INSTANCE}, and the snippet both as {@code CameraImpl.GLSL} and as
 * the resource {@code Camera.glsl}. With a {@link Hold} method, it gives {@code new CameraImpl()}
 * instead. An interface with no abstract method gets those of {@link Projections}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Projection {
  /** The handedness of eye space and the depth range of NDC. */
  Convention convention();

  /** Whether the near plane has depth 1 and the far plane depth 0. */
  boolean reversedZ() default false;

  /** Whether the top of the picture is NDC y = -1, as Vulkan has it. */
  boolean flipY() default false;

  /** The order of a matrix's entries in arrays and buffers, for {@code dst} and {@code view}. */
  Layout layout() default Layout.COLUMN_MAJOR;

  /** What the generated methods do about a bad argument. */
  Checks checks() default Checks.THROW;

  /**
   * The graphics API to check the clip space against. Texture coordinates, {@code fragCoord} and
   * cube maps need it.
   */
  Api api() default Api.ANY;

  /**
   * The start of every GLSL name, without its trailing underscore. By default {@code ShadowCamera}
   * gives {@code shadow_camera_matrix} and {@code SHADOW_CAMERA_NEAR}.
   */
  String glslPrefix() default "";

  /** The snippet's path from the root of the class path; by default {@code p/Camera.glsl}. */
  String glslPath() default "";

  /** The shader languages to write beside GLSL. */
  ShaderLanguage[] shaders() default {};
}
