package dev.clipspace.examples.vulkan;

import static dev.clipspace.examples.vulkan.Results.check;
import static dev.clipspace.examples.vulkan.Results.handle;
import static org.lwjgl.vulkan.VK13.*;

import dev.clipspace.examples.scene.Target;
import dev.clipspace.examples.scene.Target.Shape;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;

/** The colour or the depth of a {@link Target}: drawn into, sampled, or copied out. */
final class Image implements Resource {
  /** What differs between colour and depth. */
  enum Kind {
    COLOUR(VK_IMAGE_ASPECT_COLOR_BIT, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT),
    DEPTH(VK_IMAGE_ASPECT_DEPTH_BIT, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);

    private final int aspect;
    private final int usage;

    Kind(int aspect, int usage) {
      this.aspect = aspect;
      this.usage = usage;
    }
  }

  private final VkDevice vk;
  private final Kind kind;
  private final Target target;
  private final int format;
  private final long image;
  private final long memory;
  private final long wholeView;
  private final Map<Integer, Long> layerViews = new HashMap<>();
  private int layout = VK_IMAGE_LAYOUT_UNDEFINED;

  Image(VulkanDevice device, Kind kind, Target target) {
    this.vk = device.vk();
    this.kind = kind;
    this.target = target;
    format = format(kind, target);
    if (kind == Kind.DEPTH && !device.hasDepthFormat(format)) {
      throw VulkanInstance.missing("A Vulkan device with " + target.depthFormat(), null);
    }
    try (MemoryStack stack = MemoryStack.stackPush()) {
      var info =
          VkImageCreateInfo.calloc(stack)
              .sType$Default()
              .flags(target.shape() == Shape.CUBE ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0)
              .imageType(VK_IMAGE_TYPE_2D)
              .format(format)
              .extent(extent -> extent.set(target.width(), target.height(), 1))
              .mipLevels(1)
              .arrayLayers(target.layers())
              .samples(VK_SAMPLE_COUNT_1_BIT)
              .usage(kind.usage | VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
      image = handle(out -> vkCreateImage(device.vk(), info, null, out));
      VkMemoryRequirements needs = VkMemoryRequirements.malloc(stack);
      vkGetImageMemoryRequirements(vk, image, needs);
      memory = device.allocate(needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
      check(vkBindImageMemory(vk, image, memory, 0));
    }
    int type =
        switch (target.shape()) {
          case FLAT -> VK_IMAGE_VIEW_TYPE_2D;
          case ARRAY -> VK_IMAGE_VIEW_TYPE_2D_ARRAY;
          case CUBE -> VK_IMAGE_VIEW_TYPE_CUBE;
        };
    wholeView = view(type, 0, target.layers());
  }

  static int format(Kind kind, Target target) {
    if (kind == Kind.COLOUR) {
      return switch (target.colour()) {
        case NONE -> VK_FORMAT_UNDEFINED;
        case BYTES -> VK_FORMAT_R8G8B8A8_UNORM;
        case FLOATS -> VK_FORMAT_R32G32B32A32_SFLOAT;
      };
    }
    return switch (target.depthFormat()) {
      case D16 -> VK_FORMAT_D16_UNORM;
      case D24 -> VK_FORMAT_X8_D24_UNORM_PACK32;
      case D32F -> VK_FORMAT_D32_SFLOAT;
    };
  }

  private long view(int type, int firstLayer, int layers) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      var info =
          VkImageViewCreateInfo.calloc(stack)
              .sType$Default()
              .image(image)
              .viewType(type)
              .format(format)
              .subresourceRange(range -> range.set(kind.aspect, 0, 1, firstLayer, layers));
      return handle(out -> vkCreateImageView(vk, info, null, out));
    }
  }

  /** Readies a layer for drawing, and describes it in {@code info}, but for its clear value. */
  void drawInto(VkCommandBuffer commands, int layer, VkRenderingAttachmentInfo info) {
    enter(
        commands,
        kind == Kind.COLOUR
            ? VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL
            : VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL);
    boolean drawn = layerViews.containsKey(layer);
    info.sType$Default()
        .imageView(layerViews.computeIfAbsent(layer, at -> view(VK_IMAGE_VIEW_TYPE_2D, at, 1)))
        .imageLayout(layout)
        .loadOp(drawn ? VK_ATTACHMENT_LOAD_OP_LOAD : VK_ATTACHMENT_LOAD_OP_CLEAR)
        .storeOp(VK_ATTACHMENT_STORE_OP_STORE);
  }

  /** Readies it for sampling, and gives the view of all its layers. */
  long sample(VkCommandBuffer commands) {
    enter(commands, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
    return wholeView;
  }

  void copyOut(VkCommandBuffer commands, int layer, HostBuffer dst) {
    enter(commands, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      var region =
          VkBufferImageCopy.calloc(1, stack)
              .imageSubresource(layers -> layers.set(kind.aspect, 0, layer, 1))
              .imageExtent(extent -> extent.set(target.width(), target.height(), 1));
      vkCmdCopyImageToBuffer(commands, image, layout, dst.buffer, region);
      var copied =
          VkMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
              .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
      int transfer = VK_PIPELINE_STAGE_TRANSFER_BIT;
      vkCmdPipelineBarrier(commands, transfer, VK_PIPELINE_STAGE_HOST_BIT, 0, copied, null, null);
    }
  }

  /** Waits for all earlier use. A game would name the stages, and let passes overlap. */
  private void enter(VkCommandBuffer commands, int newLayout) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      var barrier =
          VkImageMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
              .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
              .image(image)
              .subresourceRange(range -> range.set(kind.aspect, 0, 1, 0, target.layers()))
              .oldLayout(layout)
              .newLayout(newLayout)
              .srcAccessMask(VK_ACCESS_MEMORY_WRITE_BIT)
              .dstAccessMask(VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT);
      int all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
      vkCmdPipelineBarrier(commands, all, all, 0, null, null, barrier);
    }
    layout = newLayout;
  }

  @Override
  public void close() {
    layerViews.values().forEach(view -> vkDestroyImageView(vk, view, null));
    vkDestroyImageView(vk, wholeView, null);
    vkDestroyImage(vk, image, null);
    vkFreeMemory(vk, memory, null);
  }
}
