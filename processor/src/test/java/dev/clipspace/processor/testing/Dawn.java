package dev.clipspace.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs WGSL on Dawn, the WebGPU of Chromium. It first draws a picture, if there are vertices, and
 * then runs the compute stage. Any message about the shader is a failure.
 *
 * @param output what the compute stage wrote
 * @param pixels the picture's RGBA bytes, from its first row on
 */
public record Dawn(FloatBuffer output, ByteBuffer pixels) {
  /** The picture's width and height. */
  public static final int SIDE = 64;

  /** Where the uniforms are bound. */
  public static final String UNIFORMS = "@Uniforms(set = 1, binding = 2)";

  private static final int NO_ADAPTER = 3;
  private static final String BINDINGS =
      """
      @group(0) @binding(0) var<storage> input: array<f32>;
      @group(0) @binding(1) var<storage, read_write> output: array<f32>;
      @group(0) @binding(2) var picture: texture_2d<f32>;
      @group(0) @binding(3) var nearest: sampler;
      """;

  /** The compute stage runs {@code invocations} times, and writes {@code outputs} floats in all. */
  public static Dawn run(
      String wgsl, float[] uniforms, float[] input, int vertices, int invocations, int outputs) {
    try {
      Path folder = Files.createTempDirectory(Path.of("target"), "dawn");
      Files.writeString(folder.resolve("shader.wgsl"), BINDINGS + wgsl);
      Files.write(folder.resolve("uniforms"), bytes(uniforms));
      Files.write(folder.resolve("input"), bytes(input));
      Tools.Result result =
          NodeJs.run("dawn.mjs", "webgpu", folder, invocations, 4 * outputs, vertices);
      if (result.exitCode() == NO_ADAPTER) {
        throw Tools.missing("OpenGL ES", "install libegl1 libegl-mesa0 libgl1-mesa-dri libgles2");
      }
      assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
      return new Dawn(read(folder, "output").asFloatBuffer(), read(folder, "picture"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One channel of a pixel, from 0 to 1. */
  public double pixel(int column, int row, int channel) {
    return Byte.toUnsignedInt(pixels.get(4 * (row * SIDE + column) + channel)) / 255.0;
  }

  private static byte[] bytes(float[] floats) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * floats.length).order(LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(floats);
    return bytes.array();
  }

  private static ByteBuffer read(Path folder, String name) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name))).order(LITTLE_ENDIAN);
  }
}
