package dev.clipspace.examples.opengl;

import dev.clipspace.examples.scene.MissingDriverException;
import java.util.List;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL45C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/** An OpenGL context with nothing on screen. A program with a window has its own. */
public final class GlContext implements AutoCloseable {
  /** The part of a context that belongs to the window system. */
  interface Handle {
    /** The address of an OpenGL function, or 0. */
    long function(CharSequence name);

    void makeCurrent();

    void destroy();
  }

  private static final String PACKAGES = "libegl1 libegl-mesa0 libgl1-mesa-dri libgl1 libgles2";
  private static final String CLIP_CONTROL = "GL_EXT_clip_control";

  private final Handle handle;
  private final GLCapabilities capabilities;

  private GlContext(Handle handle) {
    this.handle = handle;
    handle.makeCurrent();
    // Functions come from the window system that made the context, not from LWJGL's own guess.
    Configuration.OPENGL_EXPLICIT_INIT.set(true);
    GL.destroy();
    GL.create(name -> handle.function(MemoryUtil.memASCII(MemoryUtil.memAddress(name))));
    capabilities = GL.createCapabilities();
    // LWJGL asks for the profile, which is an error in OpenGL ES. Reading the error clears it.
    GL11C.glGetError();
  }

  /** OpenGL 4.5: through EGL, which needs no display, or else in a hidden window. */
  public static GlContext desktop() {
    return firstOf("OpenGL 4.5", List.of(EglHandle::desktop, HiddenWindow::new));
  }

  /** OpenGL ES 3.0. It shares every function that is used here with OpenGL, and so the bindings. */
  public static GlContext embedded() {
    return firstOf("OpenGL ES 3.0", List.of(EglHandle::embedded));
  }

  private static GlContext firstOf(String what, List<Supplier<Handle>> ways) {
    MissingDriverException missing = new MissingDriverException(what, PACKAGES, null);
    for (Supplier<Handle> way : ways) {
      Handle handle;
      try {
        handle = way.get();
      } catch (IllegalStateException | LinkageError e) {
        missing.addSuppressed(e);
        continue;
      }
      return new GlContext(handle);
    }
    throw missing;
  }

  /** Makes this the calling thread's context. */
  public void makeCurrent() {
    handle.makeCurrent();
    GL.setCapabilities(capabilities);
  }

  boolean isDesktop() {
    return capabilities.OpenGL45;
  }

  /**
   * Calls {@code glClipControl}, which OpenGL ES has as an extension. Without that, only the state
   * that a context starts in can be asked for.
   */
  void clipControl(int origin, int depthRange) {
    if (isDesktop()) {
      GL45C.glClipControl(origin, depthRange);
    } else if (String.valueOf(GL11C.glGetString(GL11C.GL_EXTENSIONS)).contains(CLIP_CONTROL)) {
      JNI.callV(origin, depthRange, handle.function("glClipControlEXT"));
    } else if (origin != GL45C.GL_LOWER_LEFT || depthRange != GL45C.GL_NEGATIVE_ONE_TO_ONE) {
      throw new MissingDriverException("OpenGL ES with " + CLIP_CONTROL, PACKAGES, null);
    }
  }

  @Override
  public void close() {
    GL.setCapabilities(null);
    handle.destroy();
  }
}
