package dev.clipspace.examples.web;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the installed Chromium, without a window or a GPU. */
final class Browser {
  private Browser() {}

  /** Told where both programs are, Selenium downloads neither. */
  static ChromeDriver start() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(program("chromium"))
            .addArguments(
                "--headless",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver")).build(),
        options);
  }

  private static File program(String name) {
    for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
      if (Files.isExecutable(Path.of(folder, name))) {
        return new File(folder, name);
      }
    }
    String message = name + " is missing: apt-get install chromium chromium-driver";
    if (Boolean.parseBoolean(System.getenv("CLIPSPACE_REQUIRE_TOOLS"))) {
      throw new IllegalStateException(message);
    }
    System.err.println("SKIPPED. " + message);
    return abort(message);
  }
}
