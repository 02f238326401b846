package dev.clipspace.examples.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.BiConsumer;

/** An instance of a generated class, with the constants that its shaders need. */
public record Generated<T>(T instance, String glsl, int uniformBinding, int uniformBytes) {
  /** What its {@code @Uniforms} method writes now. */
  Input uniforms(BiConsumer<T, ByteBuffer> upload) {
    ByteBuffer bytes = ByteBuffer.allocateDirect(uniformBytes).order(ByteOrder.nativeOrder());
    upload.accept(instance, bytes);
    return new Input.Block(uniformBinding, bytes);
  }
}
