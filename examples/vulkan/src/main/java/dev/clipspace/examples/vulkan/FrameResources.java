package dev.clipspace.examples.vulkan;

import static dev.clipspace.examples.vulkan.Results.handle;
import static org.lwjgl.vulkan.VK13.*;

import dev.clipspace.examples.scene.Input;
import dev.clipspace.examples.scene.Input.Reads;
import dev.clipspace.examples.scene.Mesh;
import dev.clipspace.examples.scene.Target;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkSamplerCreateInfo;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** The images, buffers and descriptors of one frame, each made when it is first needed. */
final class FrameResources implements Resource {
  private record Aspect(Image.Kind kind, Target target) {}

  private final VulkanDevice device;
  private final VkDevice vk;
  private final Deque<Resource> made = new ArrayDeque<>();
  private final Map<Aspect, Image> images = new HashMap<>();
  private final Map<Mesh, HostBuffer> meshes = new HashMap<>();

  FrameResources(VulkanDevice device) {
    this.device = device;
    vk = device.vk();
  }

  private <T extends Resource> T keep(T resource) {
    made.push(resource);
    return resource;
  }

  Image image(Image.Kind kind, Target target) {
    return images.computeIfAbsent(
        new Aspect(kind, target), unused -> keep(new Image(device, kind, target)));
  }

  HostBuffer buffer(int size, int usage) {
    return keep(new HostBuffer(device, size, usage));
  }

  HostBuffer vertices(Mesh mesh) {
    return meshes.computeIfAbsent(
        mesh,
        unused -> {
          HostBuffer vertices = buffer(mesh.byteSize(), VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
          mesh.copyTo(vertices.bytes.asFloatBuffer());
          return vertices;
        });
  }

  /** A descriptor set of these inputs. It readies their images, so call it outside rendering. */
  long describe(VkCommandBuffer commands, List<Input> inputs, long setLayout) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      var sizes = VkDescriptorPoolSize.calloc(inputs.size(), stack);
      for (int i = 0; i < inputs.size(); i++) {
        sizes.get(i).set(Layouts.descriptorType(inputs.get(i)), 1);
      }
      var poolInfo =
          VkDescriptorPoolCreateInfo.calloc(stack).sType$Default().maxSets(1).pPoolSizes(sizes);
      long pool = handle(out -> vkCreateDescriptorPool(vk, poolInfo, null, out));
      made.push(() -> vkDestroyDescriptorPool(vk, pool, null));
      var setInfo =
          VkDescriptorSetAllocateInfo.calloc(stack)
              .sType$Default()
              .descriptorPool(pool)
              .pSetLayouts(stack.longs(setLayout));
      long set = handle(out -> vkAllocateDescriptorSets(vk, setInfo, out));
      inputs.forEach(input -> write(commands, stack, set, input));
      return set;
    }
  }

  private void write(VkCommandBuffer commands, MemoryStack stack, long set, Input input) {
    var write =
        VkWriteDescriptorSet.calloc(1, stack)
            .sType$Default()
            .dstSet(set)
            .dstBinding(input.binding())
            .descriptorType(Layouts.descriptorType(input))
            .descriptorCount(1);
    if (input instanceof Input.Block block) {
      HostBuffer copy = buffer(block.bytes().remaining(), VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
      copy.bytes.put(block.bytes().duplicate());
      write.pBufferInfo(
          VkDescriptorBufferInfo.calloc(1, stack).buffer(copy.buffer).range(VK_WHOLE_SIZE));
    } else if (input instanceof Input.Sampler sampler) {
      Image.Kind kind = sampler.reads() == Reads.COLOUR ? Image.Kind.COLOUR : Image.Kind.DEPTH;
      write.pImageInfo(
          VkDescriptorImageInfo.calloc(1, stack)
              .sampler(sampler(stack, sampler.reads()))
              .imageView(image(kind, sampler.target()).sample(commands))
              .imageLayout(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL));
    }
    vkUpdateDescriptorSets(vk, write, null);
  }

  private long sampler(MemoryStack stack, Reads reads) {
    int filter = reads.compares() ? VK_FILTER_LINEAR : VK_FILTER_NEAREST;
    var info =
        VkSamplerCreateInfo.calloc(stack)
            .sType$Default()
            .minFilter(filter)
            .magFilter(filter)
            .addressModeU(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)
            .addressModeV(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)
            .compareEnable(reads.compares())
            .compareOp(
                reads == Reads.GREATER_OR_EQUAL
                    ? VK_COMPARE_OP_GREATER_OR_EQUAL
                    : VK_COMPARE_OP_LESS_OR_EQUAL);
    long sampler = handle(out -> vkCreateSampler(vk, info, null, out));
    made.push(() -> vkDestroySampler(vk, sampler, null));
    return sampler;
  }

  @Override
  public void close() {
    made.forEach(Resource::close);
  }
}
