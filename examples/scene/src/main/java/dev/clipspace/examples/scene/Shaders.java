package dev.clipspace.examples.scene;

/**
 * The source of two stages. The vertex stage takes the position at location 0, the colour at
 * location 1, the normal at location 2, and a {@code mat4} called {@code matrix}: a uniform, or
 * Vulkan's push constant.
 */
public record Shaders(String vertex, String fragment) {}
