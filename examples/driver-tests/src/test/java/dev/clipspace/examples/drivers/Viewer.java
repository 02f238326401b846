package dev.clipspace.examples.drivers;

import dev.clipspace.examples.drivers.World.Ray;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;

/**
 * An upright eye that sees 60 degrees from top to bottom, as plain geometry. Places count from the
 * picture's top left, in pixels.
 */
record Viewer(Vector3f eye, Vector3f target, int width, int height, boolean rightHanded) {
  private static final double TAN = Math.tan(Math.toRadians(30));

  /** The one that looks at {@link World#YARD}. */
  static Viewer ofYard(Stage stage, int width, int height) {
    return new Viewer(
        new Vector3f(4, 3.5f, 9), new Vector3f(0.5f, 1.5f, 0), width, height, stage.rightHanded());
  }

  /** Gives its size and view to a camera that has {@code resize} and {@code look}. */
  Held aim(Held camera) {
    camera.call("resize", width, height);
    camera.call("look", eye, target);
    return camera;
  }

  Vector3d forward() {
    return new Vector3d(target).sub(eye).normalize();
  }

  private Vector3d right() {
    return forward().cross(0, rightHanded ? 1 : -1, 0).normalize();
  }

  private Vector3d up() {
    Vector3d forward = forward();
    return new Vector3d(0, 1, 0).fma(-forward.y, forward).normalize();
  }

  /** One length of its direction is one unit of distance along the view. */
  Ray ray(double x, double y) {
    double perPixel = 2 * TAN / height;
    return new Ray(
        new Vector3d(eye),
        forward()
            .fma((x - width / 2.0) * perPixel, right())
            .fma((height / 2.0 - y) * perPixel, up()));
  }

  Vector2d place(Vector3dc point) {
    Vector3d offset = new Vector3d(point).sub(eye);
    double perPixel = 2 * TAN / height * offset.dot(forward());
    return new Vector2d(
        width / 2.0 + offset.dot(right()) / perPixel, height / 2.0 - offset.dot(up()) / perPixel);
  }
}
