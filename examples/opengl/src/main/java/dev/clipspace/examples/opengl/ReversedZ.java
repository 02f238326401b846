package dev.clipspace.examples.opengl;

import static dev.clipspace.Convention.RH_ZO;

import dev.clipspace.ClipSpace;
import dev.clipspace.DepthFormat;
import dev.clipspace.Mat4;
import dev.clipspace.Perspective;
import dev.clipspace.Projection;
import dev.clipspace.examples.scene.Draw;
import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.FrontFace;
import dev.clipspace.examples.scene.Mesh;
import dev.clipspace.examples.scene.Point;
import dev.clipspace.examples.scene.Renderer;
import dev.clipspace.examples.scene.Shaders;
import dev.clipspace.examples.scene.Target;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * Draws blue posters 5 cm in front of orange walls, at four distances, with standard and with
 * reversed Z. Nothing else differs. Orange inside a poster is z-fighting.
 */
public final class ReversedZ {
  @Projection(convention = RH_ZO)
  @Perspective(fovYDegrees = 30, near = 0.1, far = 1000)
  interface Standard {
    Mat4 matrix(int width, int height, Mat4 dst);
  }

  @Projection(convention = RH_ZO, reversedZ = true)
  @Perspective(fovYDegrees = 30, near = 0.1, far = 1000)
  interface Reversed extends Standard {}

  public static final int POSTER = 0x2F8FE8;

  private static final int WALL = 0xF58A2E;
  private static final double GAP = 0.05;
  private static final List<Integer> DISTANCES = List.of(30, 350, 600, 900);
  private static final Target PANEL = new Target(420, 170, DepthFormat.D32F, 0x14181F);
  private static final int TITLE_HEIGHT = 34;
  private static final int FOOTER_HEIGHT = 44;
  private static final int GUTTER = 24;

  /** The tangent of half the field of view, per pixel of half the panel. */
  private static final double SLOPE_PER_PIXEL =
      Math.tan(Math.toRadians(15)) / (PANEL.height() / 2.0);

  private ReversedZ() {}

  public static Draw standard() {
    return draw(ReversedZ_StandardImpl.INSTANCE, ReversedZ_StandardImpl.CLIP_SPACE);
  }

  public static Draw reversed() {
    return draw(ReversedZ_ReversedImpl.INSTANCE, ReversedZ_ReversedImpl.CLIP_SPACE);
  }

  /** Both pictures, labelled. */
  static BufferedImage sideBySide(Renderer renderer) {
    int width = 2 * PANEL.width() + GUTTER;
    int height = TITLE_HEIGHT + PANEL.height() + FOOTER_HEIGHT;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setBackground(new Color(PANEL.background()));
    pen.clearRect(0, 0, width, height);
    panel(pen, 0, "Standard Z", renderer.render(standard()));
    panel(pen, PANEL.width() + GUTTER, "reversedZ = true", renderer.render(reversed()));
    pen.setColor(new Color(0xAAB4C4));
    label(
        pen,
        "Each blue poster hangs 5 cm in front of an orange wall. Both sides: near 0.1 m, far 1000"
            + " m, D32F.",
        14,
        width / 2,
        height - 12);
    pen.setColor(new Color(0x3A4554));
    pen.drawLine(width / 2, 12, width / 2, height - FOOTER_HEIGHT + 6);
    pen.dispose();
    return image;
  }

  private static void panel(Graphics2D pen, int left, String title, Frame frame) {
    pen.drawImage(frame.toImage(), left, TITLE_HEIGHT, null);
    pen.setColor(Color.WHITE);
    label(pen, title, 19, left + PANEL.width() / 2, TITLE_HEIGHT - 4);
    for (int i = 0; i < DISTANCES.size(); i++) {
      int x = left + PANEL.width() / 2 + centre(i);
      label(pen, DISTANCES.get(i) + " m", 14, x, TITLE_HEIGHT + PANEL.height() + 2);
    }
  }

  private static void label(Graphics2D pen, String text, int size, int centre, int baseline) {
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
    pen.drawString(text, centre - pen.getFontMetrics().stringWidth(text) / 2, baseline);
  }

  private static Draw draw(Standard camera, ClipSpace space) {
    Mesh mesh = new Mesh();
    for (int i = 0; i < DISTANCES.size(); i++) {
      rectangle(mesh, WALL, centre(i), 45, 68, DISTANCES.get(i), 0);
      rectangle(mesh, POSTER, centre(i), 38, 61, DISTANCES.get(i), GAP);
    }
    Mat4 matrix = camera.matrix(PANEL.width(), PANEL.height(), new Mat4());
    return new Draw(PANEL, space, matrix, Shaders.PLAIN, FrontFace.COUNTER_CLOCKWISE, mesh);
  }

  /** How many pixels right of the middle this wall stands. */
  private static int centre(int wall) {
    return 102 * wall - 153;
  }

  /**
   * Sizes are in pixels, so that all walls look alike. Each leans a little, and so crosses several
   * steps of the depth buffer.
   */
  private static void rectangle(
      Mesh mesh, int rgb, int centre, int halfWidth, int halfHeight, double distance, double lift) {
    double metresPerPixel = distance * SLOPE_PER_PIXEL;
    Point[] corners = new Point[4];
    for (int i = 0; i < 4; i++) {
      double x = (i == 1 || i == 2 ? halfWidth : -halfWidth) * metresPerPixel;
      double y = (i >= 2 ? halfHeight : -halfHeight) * metresPerPixel;
      corners[i] = new Point(centre * metresPerPixel + x, y, lift - distance + 0.008 * (x + y));
    }
    mesh.quad(rgb, corners[0], corners[1], corners[2], corners[3]);
  }
}
