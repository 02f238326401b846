package dev.clipspace.examples.vulkan;

import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.Generated;
import dev.clipspace.examples.scene.Renderer;
import dev.clipspace.examples.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Writes {@code scene.png} to the working directory, under the validation layer if there is one.
 */
public final class VulkanExample {
  private VulkanExample() {}

  public static void main(String[] args) throws IOException {
    try (VulkanInstance instance = new VulkanInstance(VulkanExample::report);
        Renderer renderer = new VulkanRenderer(instance)) {
      System.out.println("Vulkan on " + renderer.device() + ": " + CameraImpl.CLIP_SPACE);
      System.out.println("Validation layer: " + (instance.validates() ? "on" : "not installed"));
      Frame.save(scene().picture(renderer), Path.of("scene.png"));
    }
  }

  private static void report(String message) {
    System.err.println("Validation: " + message);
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
