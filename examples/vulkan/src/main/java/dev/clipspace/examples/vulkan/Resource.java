package dev.clipspace.examples.vulkan;

/** Vulkan objects that must be destroyed once the queue is done with them. */
interface Resource extends AutoCloseable {
  @Override
  void close();
}
