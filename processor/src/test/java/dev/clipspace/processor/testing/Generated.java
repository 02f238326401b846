package dev.clipspace.processor.testing;

import com.google.testing.compile.Compilation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.tools.StandardLocation;

/** A generated class, loaded so that tests can run it. */
public final class Generated {
  private final Compilation compilation;
  private final String path;
  private final ClassLoader loader;
  private final Class<?> type;
  private Object instance;
  private final Map<String, List<Method>> methods = new ConcurrentHashMap<>();

  /** {@code stem} is the class's name without {@code Impl}. */
  public Generated(Compilation compilation, String stem) {
    this.compilation = compilation;
    this.path = stem.replace('.', '/');
    loader =
        new ClassLoader(Generated.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            String file = name.replace('.', '/') + ".class";
            if (compilation.generatedFile(StandardLocation.CLASS_OUTPUT, file).isEmpty()) {
              throw new ClassNotFoundException(name);
            }
            byte[] bytes = Javac.bytes(compilation, StandardLocation.CLASS_OUTPUT, file);
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    loader.setDefaultAssertionStatus(true);
    type = load(stem + "Impl");
  }

  public Class<?> type() {
    return type;
  }

  /** What calls go to: the only instance, or one that is made on first use. */
  public Object instance() {
    try {
      if (instance == null) {
        instance =
            type.getConstructors().length == 0
                ? constant("INSTANCE")
                : type.getConstructor().newInstance();
      }
      return instance;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(path, e);
    }
  }

  /** Forgets all that has been held. */
  public Generated anew() {
    instance = null;
    return this;
  }

  /** Any class of the same compilation. */
  public Class<?> load(String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  public String java() {
    return Javac.text(compilation, StandardLocation.SOURCE_OUTPUT, path + "Impl.java");
  }

  /** The resource at the default path. */
  public String glsl() {
    return Javac.text(compilation, StandardLocation.CLASS_OUTPUT, path + ".glsl");
  }

  public Object constant(String name) {
    try {
      var field = type.getField(name);
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Calls the overload that fits. Each number is converted to its parameter's type. */
  public Object call(String name, Object... arguments) {
    Method method =
        overloads(name).stream()
            .filter(candidate -> fits(candidate, arguments))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no overload of " + name + " fits"));
    Object[] converted = arguments.clone();
    for (int i = 0; i < converted.length; i++) {
      Class<?> wanted = method.getParameterTypes()[i];
      if (wanted == float.class) {
        converted[i] = ((Number) converted[i]).floatValue();
      } else if (wanted == int.class) {
        converted[i] = ((Number) converted[i]).intValue();
      }
    }
    try {
      method.setAccessible(true);
      return method.invoke(instance(), converted);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  /** Calls a method of a class compiled with {@code -parameters}, picking arguments by name. */
  public Object callWith(String name, Map<String, ?> values) {
    Object[] arguments =
        Stream.of(overloads(name).get(0).getParameters())
            .map(
                parameter ->
                    Objects.requireNonNull(values.get(parameter.getName()), parameter.getName()))
            .toArray();
    return call(name, arguments);
  }

  /** Calls a method whose last parameter is a {@code float[] dst}, and gives what it wrote. */
  public float[] floats(int count, String name, Object... arguments) {
    float[] dst = new float[count];
    Arrays.fill(dst, Float.NaN);
    call(name, Stream.concat(Stream.of(arguments), Stream.of((Object) dst)).toArray());
    return dst;
  }

  /** The same for a {@code double[] dst}. */
  public double[] doubles(int count, String name, Object... arguments) {
    double[] dst = new double[count];
    Arrays.fill(dst, Double.NaN);
    call(name, Stream.concat(Stream.of(arguments), Stream.of((Object) dst)).toArray());
    return dst;
  }

  private List<Method> overloads(String name) {
    return methods.computeIfAbsent(
        name,
        n ->
            Stream.of(type.getMethods())
                .filter(m -> m.getName().equals(n) && !m.isBridge())
                .toList());
  }

  private static boolean fits(Method method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    boolean fits = types.length == arguments.length;
    for (int i = 0; fits && i < types.length; i++) {
      fits =
          types[i].isPrimitive()
              ? arguments[i] instanceof Number
              : arguments[i] == null || types[i].isInstance(arguments[i]);
    }
    return fits;
  }
}
