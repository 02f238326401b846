package dev.clipspace.examples.scene;

import java.util.List;

/** A graphics API that draws off screen. It belongs to the thread that opened it. */
public interface Renderer extends AutoCloseable {
  /** The driver's name for its device. */
  String device();

  /**
   * Draws these in order, and reads back the layer of the last, which must have colour. The first
   * draw into a layer clears it. Targets last for one call.
   */
  Frame render(List<Draw> draws);

  default Frame render(Draw draw) {
    return render(List.of(draw));
  }

  @Override
  void close();
}
