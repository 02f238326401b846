package dev.clipspace;

/**
 * A graphics API. The declared clip space is checked against it at compile time, and it says where
 * textures and {@code gl_FragCoord} have their first row.
 */
public enum Api {
  /** No check. */
  ANY,
  /** OpenGL as it starts up: NDC z from -1 to 1. */
  OPENGL,
  /** OpenGL or OpenGL ES with {@code glClipControl} set to match: either depth range. */
  OPENGL_CLIP_CONTROL,
  /** OpenGL ES and WebGL: NDC z from -1 to 1. */
  OPENGL_ES,
  /** Vulkan: NDC z from 0 to 1, y down. */
  VULKAN,
  /** Direct3D: NDC z from 0 to 1. */
  DIRECT3D,
  /** Metal: NDC z from 0 to 1. */
  METAL,
  /** WebGPU: NDC z from 0 to 1. */
  WEBGPU,
  /** Vulkan with a negative viewport height: NDC z from 0 to 1, y up. */
  VULKAN_NEGATIVE_HEIGHT,
  /** OpenGL with {@code glClipControl} set to the upper left origin: either depth range. */
  OPENGL_UPPER_LEFT
}
