package dev.clipspace;

/** A language that the twins of a {@link Projection} are written in. */
public enum ShaderLanguage {
  /** The constant {@code GLSL} and a {@code .glsl} resource. They are always there. */
  GLSL,
  /** The constant {@code WGSL} and a {@code .wgsl} resource. */
  WGSL
}
