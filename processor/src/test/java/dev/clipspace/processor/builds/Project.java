package dev.clipspace.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clipspace.processor.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A folder outside the repository, in which real compilers run. They read {@code src}, and write to
 * {@code classes} and {@code generated}.
 */
record Project(Path root) {
  /** Where the outside projects' files are kept. Tests run in the processor's folder. */
  static final Path FIXTURES = Path.of("src/it").toAbsolutePath();

  /** Short-lived JVMs start faster without the optimising compiler. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  /** What the program printed; fails the test with that if the program failed. */
  static String succeeded(Tools.Result result) {
    assertWithMessage("%s", result.output()).that(result.exitCode()).isEqualTo(0);
    return result.output();
  }

  Project copy(String fixture, String to) throws IOException {
    Path from = FIXTURES.resolve(fixture);
    for (Path file : files(from)) {
      Path copy = root.resolve(to).resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return this;
  }

  Project write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
    return this;
  }

  String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  Project edit(String file, String from, String to) throws IOException {
    String text = read(file);
    assertThat(text).contains(from);
    return write(file, text.replace(from, to));
  }

  Tools.Result javac(Jdk jdk, String... options) throws IOException {
    return compile(List.of(jdk.tool("javac"), "-J" + QUICK_START), options);
  }

  Tools.Result compile(List<String> compiler, String... options) throws IOException {
    Files.createDirectories(root.resolve("classes"));
    Files.createDirectories(root.resolve("generated"));
    List<String> command = new ArrayList<>(compiler);
    command.addAll(List.of(options));
    if (!command.contains("-processorpath")) {
      // After the class path: Eclipse's compiler forgets a processor path that comes before it.
      command.addAll(List.of("-processorpath", Installed.PROCESSOR));
    }
    command.addAll(List.of("-d", "classes", "-s", "generated"));
    files(root.resolve("src")).stream()
        .map(file -> root.relativize(file).toString())
        .filter(file -> file.endsWith(".java"))
        .forEach(command::add);
    return Tools.run(root, command);
  }

  /** Runs one of a JDK's programs, which must succeed, and gives the lines that it printed. */
  List<String> run(Jdk jdk, String tool, String... arguments) {
    List<String> command = Stream.concat(Stream.of(jdk.tool(tool)), Stream.of(arguments)).toList();
    return succeeded(Tools.run(root, command)).lines().toList();
  }

  /** All that the processor wrote, by path, one character to a byte. */
  Map<String, String> generated() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path folder : List.of(root.resolve("generated"), root.resolve("classes"))) {
      for (Path file : files(folder)) {
        if (!file.toString().endsWith(".class")) {
          String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
          texts.put(name, Files.readString(file, ISO_8859_1));
        }
      }
    }
    return texts;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
