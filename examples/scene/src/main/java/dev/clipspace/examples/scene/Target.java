package dev.clipspace.examples.scene;

import dev.clipspace.DepthFormat;

/**
 * An off-screen image of colour and depth, to draw into and then to sample.
 *
 * @param name tells two images of one size apart
 * @param background the colour that it is cleared to, as 0xRRGGBB
 * @param flipped whether the API is told to turn y over: {@code GL_UPPER_LEFT} in OpenGL, and a
 *     negative viewport height in Vulkan
 */
public record Target(
    String name,
    int width,
    int height,
    Shape shape,
    int layers,
    Colour colour,
    DepthFormat depthFormat,
    int background,
    boolean flipped) {
  /** The kind of texture. */
  public enum Shape {
    FLAT,
    ARRAY,
    CUBE
  }

  /** What it keeps of red, green, blue and alpha. */
  public enum Colour {
    NONE,
    BYTES,
    FLOATS
  }

  /** One layer of bytes, as a window has. */
  public Target(int width, int height, DepthFormat depthFormat, int background, boolean flipped) {
    this("window", width, height, Shape.FLAT, 1, Colour.BYTES, depthFormat, background, flipped);
  }

  /** A window with the API's own direction of y. */
  public Target(int width, int height, DepthFormat depthFormat, int background) {
    this(width, height, depthFormat, background, false);
  }

  /** Square layers of depth alone. */
  public static Target shadowMap(int side, Shape shape, int layers, boolean flipped) {
    return new Target(
        "shadow map", side, side, shape, layers, Colour.NONE, DepthFormat.D32F, 0, flipped);
  }

  /** The background as red, green, blue and alpha, each 0 to 1. */
  public float[] clearColour() {
    return new float[] {
      (background >> 16) / 255f, ((background >> 8) & 0xFF) / 255f, (background & 0xFF) / 255f, 1
    };
  }
}
