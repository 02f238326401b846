package dev.clipspace.examples.quickstart;

import dev.clipspace.Mat4;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Prints the camera's matrix and GLSL, and draws a wire-frame scene through it into a PNG. */
public final class Quickstart {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 540;

  private final Camera camera;
  private final float[] from = new float[3];
  private final float[] to = new float[3];
  private final Graphics2D pen;

  private Quickstart(Camera camera, Graphics2D pen) {
    this.camera = camera;
    this.pen = pen;
  }

  /** Takes the path of the picture to write. */
  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Camera camera = new CameraImpl();
    camera.resize(WIDTH, HEIGHT);
    camera.look(6, 4, 10, 0, 0.5f, 0);
    System.out.println(CameraImpl.GLSL);
    System.out.println("The matrix for " + CameraImpl.CLIP_SPACE + ":");
    System.out.println(camera.viewProjection(new Mat4()));

    Path file = Path.of(args.length > 0 ? args[0] : "quickstart.png");
    ImageIO.write(render(camera), "png", file.toFile());
    System.out.println("\nWrote " + file);
  }

  private static BufferedImage render(Camera camera) {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(new Color(0x14181f));
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    new Quickstart(camera, pen).scene();
    pen.dispose();
    return image;
  }

  private void scene() {
    pen.setColor(new Color(0x3a4554));
    for (int i = -5; i <= 5; i++) {
      line(i, 0, -5, i, 0, 5);
      line(-5, 0, i, 5, 0, i);
    }
    pen.setStroke(new BasicStroke(2));
    box(Color.ORANGE, -1, -1, 2, 2);
    box(Color.CYAN, 2, 1, 1, 1);
    box(Color.PINK, -4, -3, 1, 4);
  }

  /** Each of a box's 12 edges joins two corners whose numbers differ in one bit. */
  private void box(Color colour, int x, int z, int side, int height) {
    pen.setColor(colour);
    for (int a = 0; a < 8; a++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        int b = a | bit;
        if (b != a) {
          line(
              x + side * (a & 1),
              height * ((a >> 1) & 1),
              z + side * (a >> 2),
              x + side * (b & 1),
              height * ((b >> 1) & 1),
              z + side * (b >> 2));
        }
      }
    }
  }

  private void line(int x0, int y0, int z0, int x1, int y1, int z1) {
    if (camera.toScreen(x0, y0, z0, from) && camera.toScreen(x1, y1, z1, to)) {
      pen.draw(new Line2D.Float(from[0], from[1], to[0], to[1]));
    }
  }
}
