package dev.clipspace.processor.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the scripts in {@code src/test/node}. */
final class NodeJs {
  private static final Path HOME = Path.of("src/test/node").toAbsolutePath();

  private NodeJs() {}

  /** Runs a script that needs this package, with a folder and these numbers as its arguments. */
  static Tools.Result run(String script, String needs, Path folder, int... numbers) {
    String node = Tools.program("node", "install nodejs 18 or later");
    if (!Files.isDirectory(HOME.resolve("node_modules").resolve(needs))) {
      throw Tools.missing(needs, "run npm install in processor/src/test/node");
    }
    List<String> command =
        new ArrayList<>(List.of(node, HOME.resolve(script).toString(), folder.toString()));
    IntStream.of(numbers).mapToObj(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("EGL_PLATFORM", "surfaceless");
    return Tools.run(builder);
  }
}
