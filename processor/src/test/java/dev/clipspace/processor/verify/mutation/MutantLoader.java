package dev.clipspace.processor.verify.mutation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Loads the processor and its tests afresh, with the formulas rewritten by a {@link Mutator}. */
final class MutantLoader extends ClassLoader {
  private static final String PROCESSOR = "dev.clipspace.processor.";

  final Mutator mutator = new Mutator();

  MutantLoader() {
    super(MutantLoader.class.getClassLoader());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(PROCESSOR)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      bytes = name.startsWith(PROCESSOR + "derive.") ? mutator.rewrite(bytes) : bytes;
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
