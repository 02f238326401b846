package dev.clipspace.examples.scene;

import dev.clipspace.ClipSpace;
import java.nio.ByteBuffer;

/** Something that shaders read. Blocks and samplers share one set of bindings, as in Vulkan. */
public sealed interface Input {
  int binding();

  /**
   * The bytes that a {@code @Uniforms} method wrote, in a direct buffer.
   *
   * @param blockName {@code UNIFORM_BLOCK}, for GLSL that cannot state a binding
   * @param arrayName {@code UNIFORM_ARRAY}, for GLSL that has no block
   */
  record Block(int binding, ByteBuffer bytes, String blockName, String arrayName) implements Input {
    /** For GLSL that states the binding. */
    public Block(int binding, ByteBuffer bytes) {
      this(binding, bytes, "", "");
    }
  }

  /** A target that an earlier draw filled. Coordinates outside it are clamped to its edge. */
  record Sampler(int binding, String name, Target target, Reads reads) implements Input {}

  /** What a sampler gives. */
  enum Reads {
    /** The nearest texel's colour. */
    COLOUR,
    /** The nearest texel's depth. */
    DEPTH,
    /** The filtered share of four texels whose depth the given one does not exceed. */
    LESS_OR_EQUAL,
    /** The same for reversed Z. */
    GREATER_OR_EQUAL;

    /** The comparison that gives 1 in the light, for a shadow map drawn in this clip space. */
    public static Reads shadowIn(ClipSpace space) {
      return space.reversedZ() ? GREATER_OR_EQUAL : LESS_OR_EQUAL;
    }

    public boolean compares() {
      return this == LESS_OR_EQUAL || this == GREATER_OR_EQUAL;
    }
  }
}
