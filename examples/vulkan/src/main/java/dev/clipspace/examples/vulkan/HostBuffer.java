package dev.clipspace.examples.vulkan;

import static dev.clipspace.examples.vulkan.Results.check;
import static dev.clipspace.examples.vulkan.Results.handle;
import static org.lwjgl.vulkan.VK13.*;

import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkMemoryRequirements;

/** A buffer that Java reads and writes through {@link #bytes}. */
final class HostBuffer implements Resource {
  final long buffer;
  final ByteBuffer bytes;

  private final VkDevice vk;
  private final long memory;

  HostBuffer(VulkanDevice device, int size, int usage) {
    vk = device.vk();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      var info =
          VkBufferCreateInfo.calloc(stack).sType$Default().size(Math.max(1, size)).usage(usage);
      buffer = handle(out -> vkCreateBuffer(device.vk(), info, null, out));
      VkMemoryRequirements needs = VkMemoryRequirements.malloc(stack);
      vkGetBufferMemoryRequirements(vk, buffer, needs);
      memory =
          device.allocate(
              needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
      check(vkBindBufferMemory(vk, buffer, memory, 0));
      PointerBuffer address = stack.mallocPointer(1);
      check(vkMapMemory(vk, memory, 0, VK_WHOLE_SIZE, 0, address));
      bytes = address.getByteBuffer(0, size);
    }
  }

  @Override
  public void close() {
    vkDestroyBuffer(vk, buffer, null);
    vkFreeMemory(vk, memory, null);
  }
}
