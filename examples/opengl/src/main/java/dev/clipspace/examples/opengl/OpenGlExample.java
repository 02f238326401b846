package dev.clipspace.examples.opengl;

import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.Generated;
import dev.clipspace.examples.scene.Renderer;
import dev.clipspace.examples.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;

/** Writes {@code scene.png} and {@code reversed-z.png} to the working directory. */
public final class OpenGlExample {
  private OpenGlExample() {}

  public static void main(String[] args) throws IOException {
    try (Renderer renderer = new GlRenderer(GlContext.desktop())) {
      System.out.println("OpenGL on " + renderer.device() + ": " + CameraImpl.CLIP_SPACE);
      Frame.save(scene().picture(renderer), Path.of("scene.png"));
      Frame.save(ReversedZ.sideBySide(renderer), Path.of("reversed-z.png"));
    }
  }

  public static Scene scene() {
    return new Scene(
        CameraImpl.CLIP_SPACE,
        new Generated<>(
            new CameraImpl(),
            CameraImpl.GLSL,
            CameraImpl.UNIFORM_BINDING,
            CameraImpl.UNIFORM_BYTES),
        new Generated<>(
            new SunImpl(), SunImpl.GLSL, SunImpl.UNIFORM_BINDING, SunImpl.UNIFORM_BYTES));
  }
}
