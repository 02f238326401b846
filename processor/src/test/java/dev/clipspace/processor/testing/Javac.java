package dev.clipspace.processor.testing;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.clipspace.processor.ProjectionProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Runs javac with the processor, in memory. */
public final class Javac {
  /** What the generated code must be clean under. JOML's own class files would warn. */
  public static final List<String> STRICT =
      List.of("--release", "8", "-Xlint:all,-options,-path,-classfile", "-Werror");

  /** On one line, so that a snippet's line numbers are its own. */
  private static final String HEADER =
      "package p; import dev.clipspace.*; import java.nio.*;"
          + " import static dev.clipspace.Convention.*; import static dev.clipspace.Operation.*;"
          + " import static dev.clipspace.DepthFormat.*; ";

  private static final Pattern TYPE = Pattern.compile("(?:interface|class|enum) ([^\\s<{]+)");

  private Javac() {}

  /** A file in package {@code p}, with the usual imports, named after its first type. */
  public static JavaFileObject source(String declarations) {
    Matcher name = TYPE.matcher(declarations);
    if (!name.find()) {
      throw new IllegalArgumentException("no type in " + declarations);
    }
    return JavaFileObjects.forSourceString("p." + name.group(1), HEADER + declarations);
  }

  public static Compiler compiler(List<String> options) {
    return Compiler.javac().withProcessors(new ProjectionProcessor()).withOptions(options);
  }

  /** Compiles with warnings left as warnings. */
  public static Compilation compile(String... files) {
    return compiler(List.of()).compile(sources(files));
  }

  /** Compiles under {@link #STRICT} and these options, and fails on any warning. */
  public static Compilation compileCleanly(List<String> options, String... files) {
    List<String> all = new ArrayList<>(STRICT);
    all.addAll(options);
    Compilation compilation = compiler(all).compile(sources(files));
    assertThat(compilation).succeededWithoutWarnings();
    return compilation;
  }

  /** Compiles cleanly and loads the class generated for {@code p.Camera}. */
  public static Generated camera(String... files) {
    return new Generated(compileCleanly(List.of(), files), "p.Camera");
  }

  public static byte[] bytes(Compilation compilation, StandardLocation location, String path) {
    try (InputStream in =
        compilation.generatedFile(location, path).orElseThrow().openInputStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(Compilation compilation, StandardLocation location, String path) {
    return new String(bytes(compilation, location, path), UTF_8);
  }

  public static List<JavaFileObject> sources(String... files) {
    return List.of(files).stream().map(Javac::source).toList();
  }
}
