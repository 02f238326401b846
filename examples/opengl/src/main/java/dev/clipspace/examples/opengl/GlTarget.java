package dev.clipspace.examples.opengl;

import static org.lwjgl.opengl.GL45C.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.clipspace.examples.scene.Frame;
import dev.clipspace.examples.scene.Input.Reads;
import dev.clipspace.examples.scene.Target;
import dev.clipspace.examples.scene.Target.Colour;
import dev.clipspace.examples.scene.Target.Shape;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.BitSet;
import org.lwjgl.BufferUtils;

/** The two textures of a {@link Target}, made with calls that OpenGL ES 3.0 has too. */
final class GlTarget {
  private final Target target;
  private final int kind;
  private final int colour;
  private final int depth;
  private final BitSet drawnLayers = new BitSet();

  GlTarget(Target target) {
    this.target = target;
    kind =
        switch (target.shape()) {
          case FLAT -> GL_TEXTURE_2D;
          case ARRAY -> GL_TEXTURE_2D_ARRAY;
          case CUBE -> GL_TEXTURE_CUBE_MAP;
        };
    colour =
        switch (target.colour()) {
          case NONE -> 0;
          case BYTES -> texture(GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE);
          case FLOATS -> texture(GL_RGBA32F, GL_RGBA, GL_FLOAT);
        };
    depth =
        switch (target.depthFormat()) {
          case D16 -> texture(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT);
          case D24 -> texture(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);
          case D32F -> texture(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT);
        };
  }

  private int texture(int stored, int format, int type) {
    int texture = glGenTextures();
    int width = target.width();
    int height = target.height();
    glBindTexture(kind, texture);
    if (target.shape() == Shape.ARRAY) {
      glTexImage3D(kind, 0, stored, width, height, target.layers(), 0, format, type, NULL);
    } else {
      for (int layer = 0; layer < target.layers(); layer++) {
        glTexImage2D(face(layer), 0, stored, width, height, 0, format, type, NULL);
      }
    }
    glTexParameteri(kind, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(kind, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
  }

  private int face(int layer) {
    return target.shape() == Shape.CUBE ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer : GL_TEXTURE_2D;
  }

  /** Makes a layer the framebuffer's, and clears it if it is new. */
  void drawInto(int layer, float clearDepth) {
    attach(GL_COLOR_ATTACHMENT0, colour, layer);
    attach(GL_DEPTH_ATTACHMENT, depth, layer);
    if (!drawnLayers.get(layer)) {
      drawnLayers.set(layer);
      glClearBufferfv(GL_COLOR, 0, target.clearColour());
      glClearBufferfv(GL_DEPTH, 0, new float[] {clearDepth});
    }
  }

  private void attach(int attachment, int texture, int layer) {
    if (target.shape() == Shape.ARRAY) {
      glFramebufferTextureLayer(GL_FRAMEBUFFER, attachment, texture, 0, layer);
    } else {
      glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, face(layer), texture, 0);
    }
  }

  void sampleAt(int unit, Reads reads) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(kind, reads == Reads.COLOUR ? colour : depth);
    int filter = reads.compares() ? GL_LINEAR : GL_NEAREST;
    glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(kind, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(
        kind, GL_TEXTURE_COMPARE_MODE, reads.compares() ? GL_COMPARE_REF_TO_TEXTURE : GL_NONE);
    glTexParameteri(
        kind, GL_TEXTURE_COMPARE_FUNC, reads == Reads.GREATER_OR_EQUAL ? GL_GEQUAL : GL_LEQUAL);
  }

  /**
   * Reads the layer that was drawn last. OpenGL ES reads depth only with {@code GL_NV_read_depth},
   * and as floats only from D32F.
   */
  Frame readBack() {
    int width = target.width();
    int height = target.height();
    boolean floats = target.colour() == Colour.FLOATS;
    ByteBuffer colours = BufferUtils.createByteBuffer((floats ? 16 : 4) * width * height);
    FloatBuffer depths = BufferUtils.createFloatBuffer(width * height);
    glReadPixels(0, 0, width, height, GL_RGBA, floats ? GL_FLOAT : GL_UNSIGNED_BYTE, colours);
    glReadPixels(0, 0, width, height, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    int error = glGetError();
    if (error != GL_NO_ERROR) {
      throw new IllegalStateException("OpenGL error 0x" + Integer.toHexString(error));
    }
    return new Frame(target, Frame.Rows.BOTTOM_FIRST, colours, depths::get);
  }

  void delete() {
    glDeleteTextures(new int[] {colour, depth});
  }
}
