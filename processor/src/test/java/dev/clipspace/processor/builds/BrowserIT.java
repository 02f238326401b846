package dev.clipspace.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.clipspace.processor.builds.Installed.RUNTIME;
import static dev.clipspace.processor.builds.Project.QUICK_START;
import static dev.clipspace.processor.builds.Project.path;
import static dev.clipspace.processor.builds.Project.succeeded;

import dev.clipspace.processor.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runtime and generated code, translated to JavaScript and run in Chromium. */
final class BrowserIT {
  /**
   * Both translators keep a float variable as a double, so some of the JVM's roundings are left
   * out.
   */
  private static final double FLOAT_ROUNDINGS = 0x1p-21;

  private static String chromium;

  @TempDir private Path folder;

  @BeforeAll
  static void findChromium() {
    chromium = Tools.program("chromium", "apt-get install chromium");
  }

  @Test
  void gwt() throws IOException {
    Tour tour = Tour.build(folder, Library.GWT, "gwt");
    String classPath = path("src", "generated", "classes", RUNTIME, Library.GWT.classPath());

    tour.project()
        .run(
            Jdk.CURRENT,
            "java",
            QUICK_START,
            "-XX:+UseSerialGC",
            "-cp",
            classPath,
            "-Dgwt.persistentunitcache=false",
            "com.google.gwt.dev.Compiler",
            "-strict",
            "-war",
            "war",
            "game.Game");

    tour.assertSameResults(open(tour.project(), "war/game/game.nocache.js", ""), FLOAT_ROUNDINGS);
  }

  @Test
  void teaVm() throws IOException {
    Tour tour = Tour.build(folder, Library.TEAVM, "teavm");
    String classPath = path("classes", RUNTIME, Library.GDX.classPath(), Library.TEAVM.classPath());

    assertThat(
            tour.project()
                .run(Jdk.CURRENT, "java", QUICK_START, "-cp", classPath, "game.Translate"))
        .isEmpty();

    tour.assertSameResults(open(tour.project(), "classes.js", "main([])"), FLOAT_ROUNDINGS);
  }

  /** The lines that a script leaves on an empty page. */
  private static List<String> open(Project project, String script, String start)
      throws IOException {
    project.write(
        "index.html",
        """
        <!DOCTYPE html><meta charset="utf-8"><pre id="log"></pre>
        <script src="%s"></script><script>%s</script>
        """
            .formatted(script, start));
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + project.root().resolve("profile"),
                "--virtual-time-budget=10000",
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root without it.
    }
    command.add(project.root().resolve("index.html").toUri().toString());
    String output = succeeded(Tools.run(project.root(), command));
    String log = Jsoup.parse(output).select("#log").first().wholeText();
    assertWithMessage("%s", output).that(log).isNotEmpty();
    return log.lines().toList();
  }
}
