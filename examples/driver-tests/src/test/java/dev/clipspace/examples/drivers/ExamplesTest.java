package dev.clipspace.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK10.vkCreateFence;

import dev.clipspace.ClipSpace;
import dev.clipspace.Convention;
import dev.clipspace.Mat4;
import dev.clipspace.examples.opengl.OpenGlExample;
import dev.clipspace.examples.opengl.ReversedZ;
import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.Mesh;
import dev.clipspace.examples.scene.Renderer;
import dev.clipspace.examples.scene.Scene;
import dev.clipspace.examples.vulkan.VulkanDevice;
import dev.clipspace.examples.vulkan.VulkanExample;
import dev.clipspace.examples.vulkan.VulkanInstance;
import dev.clipspace.examples.vulkan.VulkanRenderer;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.vulkan.VkFenceCreateInfo;

/** The pictures that the examples draw. */
@ExtendWith(SkipWithoutDriver.class)
final class ExamplesTest {
  @ParameterizedTest
  @EnumSource(names = {"OPENGL", "VULKAN"})
  void sceneIsUprightAndFogged(Driver driver) {
    Frame frame =
        driver.render(driver == Driver.OPENGL ? OpenGlExample.scene() : VulkanExample.scene());

    assertWithMessage("sky").that(frame.rgb(20, 20)).isEqualTo(Scene.TARGET.background());
    assertWithMessage("the front of the F's top bar").that(frame.rgb(340, 95)).isEqualTo(0xD77928);
    assertWithMessage("the top of the cube").that(frame.rgb(575, 290)).isEqualTo(0x1FB5A8);
    assertWithMessage("near floor").that(frame.rgb(100, 440)).isAnyOf(0x56637A, 0x6E7C94);
    assertWithMessage("far floor")
        .that(new Color(frame.rgb(100, 175)).getRed())
        .isGreaterThan(0x90);
  }

  @Test
  void bothApisDrawTheSamePicture() {
    Frame gl = Driver.OPENGL.render(OpenGlExample.scene());
    Frame vulkan = Driver.VULKAN.render(VulkanExample.scene());

    int different = 0;
    for (int y = 0; y < gl.height(); y++) {
      for (int x = 0; x < gl.width(); x++) {
        different += looksAlike(gl.rgb(x, y), vulkan.rgb(x, y)) ? 0 : 1;
      }
    }
    System.out.println("The examples' pictures differ in " + different + " pixels");
    // A pixel whose centre is on an edge may go to either side.
    assertThat(different).isLessThan(gl.width() * gl.height() / 1000);
  }

  private static boolean looksAlike(int a, int b) {
    return Stream.of(0, 8, 16)
        .allMatch(shift -> Math.abs(((a >> shift) & 0xFF) - ((b >> shift) & 0xFF)) <= 1);
  }

  @Test
  void vulkanIsCleanFromCreationToDestruction() {
    List<String> messages = new ArrayList<>();
    try (VulkanInstance instance = Driver.validatedVulkan(messages);
        Renderer renderer = new VulkanRenderer(instance)) {
      assertThat(renderer.render(VulkanExample.scene()).rgb(575, 290)).isEqualTo(0x1FB5A8);
    }
    assertThat(messages).isEmpty();
  }

  @Test
  void validationReportsALeak() {
    List<String> messages = new ArrayList<>();
    try (VulkanInstance instance = Driver.validatedVulkan(messages);
        VulkanDevice device = new VulkanDevice(instance);
        VkFenceCreateInfo info = VkFenceCreateInfo.calloc()) {
      assertThat(vkCreateFence(device.vk(), info.sType$Default(), null, new long[1]))
          .isEqualTo(VK_SUCCESS);
    }
    assertThat(String.join("\n", messages)).contains("VkFence");
  }

  @Test
  void onlyStandardZFightsInTheSideBySide() {
    Frame standard = Driver.OPENGL.render(ReversedZ.standard());
    Frame reversed = Driver.OPENGL.render(ReversedZ.reversed());

    for (int poster = 0; poster < 4; poster++) {
      assertWithMessage("reversed %s", poster).that(isWhole(reversed, poster)).isTrue();
      assertWithMessage("standard %s", poster)
          .that(isWhole(standard, poster))
          .isEqualTo(poster == 0);
    }
  }

  /** The posters are 76 by 122 pixels, and 102 apart. */
  private static boolean isWhole(Frame frame, int poster) {
    for (int y = 26; y < 144; y++) {
      for (int x = 21; x < 93; x++) {
        if (frame.rgb(x + 102 * poster, y) != ReversedZ.POSTER) {
          return false;
        }
      }
    }
    return true;
  }

  @Test
  void vulkanRefusesADepthRangeThatItLacks() {
    Driver.VULKAN.require();
    IllegalArgumentException refusal =
        assertThrows(
            IllegalArgumentException.class,
            () ->
                Driver.VULKAN.render(
                    Rig.TARGET, ClipSpace.of(Convention.RH_NO), new Mat4(), new Mesh()));
    assertThat(refusal).hasMessageThat().contains("Use a ZO convention");
  }
}
