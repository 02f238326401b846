package dev.clipspace.processor.docs;

import com.google.testing.compile.Compilation;
import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.Markdown;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** The Java blocks of some pages, compiled as they stand and without a warning. */
final class Pages {
  /** An instance of a generated class. */
  record Camera(Object instance) {
    /** Calls the one method of this name. */
    Object call(String name, Object... arguments) {
      Method method =
          Stream.of(instance.getClass().getMethods())
              .filter(candidate -> candidate.getName().equals(name))
              .findAny()
              .orElseThrow();
      try {
        return method.invoke(instance, arguments);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(name, e);
      }
    }

    /** Calls a method with this last argument, and returns that. */
    <T> T into(T dst, String name, Object... arguments) {
      call(name, Stream.concat(Stream.of(arguments), Stream.of(dst)).toArray());
      return dst;
    }

    Matrix4f matrix(String name, Object... arguments) {
      return into(new Matrix4f(), name, arguments);
    }
  }

  private final Compilation compilation;
  private @Nullable Generated classes;

  /** {@code imports} stands before each block. */
  Pages(String imports, Stream<String> blocks) {
    // JOML's class files have attributes that are newer than their version.
    compilation =
        Javac.compileCleanly(
            List.of("-Xlint:-classfile"),
            blocks
                .map(("import static dev.clipspace.Api.*; " + imports)::concat)
                .toArray(String[]::new));
  }

  static Stream<String> java(String... pages) {
    return Stream.of(pages).flatMap(page -> Markdown.blocks(page, "java").stream());
  }

  /** A new camera, or the only one if it holds nothing. All share one class loader. */
  Camera camera(String name) {
    if (classes == null) {
      classes = new Generated(compilation, "p." + name);
    }
    Class<?> type = classes.load("p." + name + "Impl");
    try {
      return new Camera(
          type.getConstructors().length == 0
              ? type.getField("INSTANCE").get(null)
              : type.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
