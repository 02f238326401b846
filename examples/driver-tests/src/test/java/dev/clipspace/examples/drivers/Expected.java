package dev.clipspace.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The three numbers that geometry gives each pixel of a picture. A pixel may differ by as much as
 * they change within a small reach of its centre, so an error is bounded in pixels, near and far
 * alike.
 */
final class Expected {
  /** What a picture shows at a place, or nothing. */
  interface Source {
    Optional<Vector3dc> at(double x, double y);
  }

  /** The answer where geometry leaves it open. */
  static final Vector3dc OPEN = new Vector3d(Double.NaN);

  /** The reach for a position that a shader works out, in pixels. */
  static final double EXACT = 0.02;

  /** The reach for a colour that was stored in texels, and read at {@code mediump}. */
  static final double SAMPLED = 0.2;

  /** A judged pixel, which has no value if nothing may be drawn there. */
  record Pixel(int x, int y, Optional<Vector3dc> value, double tolerance) {}

  private final int width;
  private final int height;
  private final List<Pixel> pixels = new ArrayList<>();

  Expected(int width, int height, double reach, Source source) {
    this.width = width;
    this.height = height;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Optional<Vector3dc> centre = source.at(x + 0.5, y + 0.5);
        double spread = 0;
        for (int corner = 0; corner < 4; corner++) {
          double across = corner % 2 == 0 ? -reach : reach;
          double down = corner < 2 ? -reach : reach;
          spread = Math.max(spread, gap(centre, source.at(x + 0.5 + across, y + 0.5 + down)));
        }
        if (!Double.isNaN(spread)) {
          pixels.add(new Pixel(x, y, centre, spread + reach / 100));
        }
      }
    }
  }

  /** The places in the world that a viewer sees. */
  static Expected positions(World world, Viewer viewer) {
    return new Expected(
        viewer.width(),
        viewer.height(),
        EXACT,
        (x, y) -> world.cast(viewer.ray(x, y)).map(World.Hit::point));
  }

  private static double gap(Optional<Vector3dc> a, Optional<Vector3dc> b) {
    if (a.isPresent() && b.isPresent()) {
      return a.get().distance(b.get());
    }
    return a.isPresent() || b.isPresent() ? Double.NaN : 0;
  }

  /** The judged pixels in which something is drawn. */
  List<Pixel> drawn() {
    return pixels.stream().filter(pixel -> pixel.value().isPresent()).toList();
  }

  /** Requires the picture in this part of the frame, and that most of it could be judged. */
  void assertShown(Frame frame, Viewport area, boolean upright) {
    assertWithMessage("judged pixels").that(pixels.size()).isGreaterThan(width * height / 2);
    assertWithMessage("drawn pixels").that(drawn().size()).isGreaterThan(width * height / 5);
    List<String> wrong = mistakes(frame, area, upright);
    assertWithMessage("%s wrong pixels, such as", wrong.size())
        .that(wrong.subList(0, Math.min(5, wrong.size())))
        .isEmpty();
  }

  /** The same for a picture that fills the frame. */
  void assertShown(Frame frame, boolean upright) {
    assertShown(frame, new Viewport(0, 0, frame.width(), frame.height()), upright);
  }

  List<String> mistakes(Frame frame, Viewport area, boolean upright) {
    assertThat(List.of(area.width(), area.height())).containsExactly(width, height).inOrder();
    List<String> wrong = new ArrayList<>();
    for (Pixel pixel : pixels) {
      int y = area.top() + (upright ? pixel.y() : height - 1 - pixel.y());
      Optional<Vector3dc> shown = shown(frame, area.left() + pixel.x(), y);
      double error = gap(shown, pixel.value());
      if (Double.isNaN(error) || error > pixel.tolerance()) {
        wrong.add(pixel + " shows " + shown);
      }
    }
    return wrong;
  }

  /** What a {@link Pass} wrote. One that writes zeros says that it found nothing. */
  static Optional<Vector3dc> shown(Frame frame, int x, int y) {
    Vector3d value =
        new Vector3d(frame.channel(x, y, 0), frame.channel(x, y, 1), frame.channel(x, y, 2));
    return frame.channel(x, y, 3) == Pass.DRAWN && !value.equals(0, 0, 0)
        ? Optional.of(value)
        : Optional.empty();
  }
}
