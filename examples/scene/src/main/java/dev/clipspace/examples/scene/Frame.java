package dev.clipspace.examples.scene;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import javax.imageio.ImageIO;

/** Colour and depth as a window would show them: (0, 0) is at the top left. */
public final class Frame {
  /** The order in which an API hands rows back. */
  public enum Rows {
    TOP_FIRST,
    BOTTOM_FIRST
  }

  private final int width;
  private final int height;
  private final float[] channels;
  private final double[] depths;

  /** Copies four channels of colour and one depth for each pixel, in the API's order. */
  public Frame(Target target, Rows rows, ByteBuffer rgba, IntToDoubleFunction depth) {
    width = target.width();
    height = target.height();
    channels = new float[4 * width * height];
    boolean floats = target.colour() == Target.Colour.FLOATS;
    depths = new double[width * height];
    for (int y = 0; y < height; y++) {
      int row = rows == Rows.TOP_FIRST ? y : height - 1 - y;
      for (int x = 0; x < width; x++) {
        int from = row * width + x;
        for (int channel = 0; channel < 4; channel++) {
          int at = 4 * from + channel;
          channels[4 * (y * width + x) + channel] =
              floats ? rgba.getFloat(Float.BYTES * at) : Byte.toUnsignedInt(rgba.get(at)) / 255f;
        }
        depths[y * width + x] = depth.applyAsDouble(from);
      }
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Red, green, blue or alpha, for 0 to 3. */
  public float channel(int x, int y, int channel) {
    return channels[4 * (y * width + x) + channel];
  }

  /** The colour as 0xRRGGBBAA. */
  public int rgba(int x, int y) {
    int packed = 0;
    for (int channel = 0; channel < 4; channel++) {
      packed = (packed << 8) | Math.round(255 * Math.max(0, Math.min(1, channel(x, y, channel))));
    }
    return packed;
  }

  /** The colour as 0xRRGGBB. */
  public int rgb(int x, int y) {
    return rgba(x, y) >>> 8;
  }

  /** The value in the depth buffer, 0 to 1. */
  public double depth(int x, int y) {
    return depths[y * width + x];
  }

  public BufferedImage toImage() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, rgb(i % width, i / width));
    }
    return image;
  }

  /** Each pixel is the mean of four. */
  public BufferedImage toHalfSizeImage() {
    BufferedImage image = new BufferedImage(width / 2, height / 2, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(toImage(), 0, 0, image.getWidth(), image.getHeight(), null);
    pen.dispose();
    return image;
  }

  /** Writes a PNG and prints where it is. */
  public static void save(BufferedImage image, Path file) throws IOException {
    ImageIO.write(image, "png", file.toFile());
    System.out.println("Wrote " + file.toAbsolutePath());
  }
}
