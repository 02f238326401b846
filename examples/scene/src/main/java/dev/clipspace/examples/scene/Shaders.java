package dev.clipspace.examples.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clipspace.Glsl;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The source of two stages. The vertex stage takes the position at location 0, the colour at
 * location 1, the normal at location 2, and perhaps a {@code mat4} called {@code matrix}: a
 * uniform, or Vulkan's push constant.
 */
public record Shaders(String vertex, String fragment) {
  /** Draws through {@code matrix}, in the mesh's own colours. */
  public static final Shaders PLAIN = load("plain");

  /** Reads a pair of this package's resources. They compile for both APIs. */
  static Shaders load(String name) {
    return new Shaders(read(name + ".vert"), read(name + ".frag"));
  }

  /** These shaders with a snippet in both stages. */
  Shaders with(String snippet) {
    return new Shaders(Glsl.inject(vertex, snippet), Glsl.inject(fragment, snippet));
  }

  private static String read(String file) {
    try (InputStream in = Objects.requireNonNull(Shaders.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
