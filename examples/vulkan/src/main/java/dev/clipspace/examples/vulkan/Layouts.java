package dev.clipspace.examples.vulkan;

import static dev.clipspace.examples.vulkan.Results.handle;
import static org.lwjgl.vulkan.VK13.*;

import dev.clipspace.examples.scene.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPushConstantRange;

/** Makes and keeps layouts: a draw's inputs in set 0, and a matrix pushed to the vertex stage. */
final class Layouts implements Resource {
  record Layout(long set, long pipeline) {}

  private record Slot(int binding, int type) {}

  private final VkDevice vk;
  private final Map<List<Slot>, Layout> layouts = new HashMap<>();

  Layouts(VkDevice vk) {
    this.vk = vk;
  }

  static int descriptorType(Input input) {
    return input instanceof Input.Block
        ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
        : VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
  }

  Layout get(List<Input> inputs) {
    return layouts.computeIfAbsent(
        inputs.stream().map(input -> new Slot(input.binding(), descriptorType(input))).toList(),
        this::create);
  }

  private Layout create(List<Slot> slots) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      var bindings = VkDescriptorSetLayoutBinding.calloc(slots.size(), stack);
      for (int i = 0; i < slots.size(); i++) {
        bindings
            .get(i)
            .binding(slots.get(i).binding())
            .descriptorType(slots.get(i).type())
            .descriptorCount(1)
            .stageFlags(VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT);
      }
      var setInfo =
          VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings);
      long set = handle(out -> vkCreateDescriptorSetLayout(vk, setInfo, null, out));
      var matrix =
          VkPushConstantRange.calloc(1, stack)
              .stageFlags(VK_SHADER_STAGE_VERTEX_BIT)
              .size(16 * Float.BYTES);
      var info =
          VkPipelineLayoutCreateInfo.calloc(stack)
              .sType$Default()
              .pSetLayouts(stack.longs(set))
              .pPushConstantRanges(matrix);
      return new Layout(set, handle(out -> vkCreatePipelineLayout(vk, info, null, out)));
    }
  }

  @Override
  public void close() {
    for (Layout layout : layouts.values()) {
      vkDestroyPipelineLayout(vk, layout.pipeline(), null);
      vkDestroyDescriptorSetLayout(vk, layout.set(), null);
    }
  }
}
