package dev.clipspace.examples.scene;

/** A rectangle of a target, counted from the top left as a window would show it. */
public record Viewport(int left, int top, int width, int height) {
  /** The whole target. */
  public static Viewport of(Target target) {
    return new Viewport(0, 0, target.width(), target.height());
  }
}
