package dev.clipspace.examples.web;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The page in Chromium. Where a point must be is worked out here, from the page's eye and lens. */
class PageTest {
  private static ChromeDriver browser;

  private int width;
  private int height;
  private int scale;

  /** A point of the scene as the eye sees it, in CSS pixels. */
  private record Seen(int x, int y, double distance) {}

  @BeforeAll
  static void start() {
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void open() {
    browser.get(Path.of("target/page/index.html").toUri().toString());
  }

  @ParameterizedTest
  @CsvSource({"800, 500, 1", "500, 400, 2"})
  void eachBoxIsDrawnAndPickedWhereGeometryPutsIt(int width, int height, int scale)
      throws IOException {
    resize(width, height, scale);
    Seen red = see(-4, 1, 0);
    Seen green = see(1, 0, 2);
    Seen blue = see(1.5, 0, -3);
    Seen yellow = see(-1, 2.7, -1);

    // Tops have all the light, and fronts 0.8 of it.
    assertColour(red, 1, 0.2, 0.2);
    assertColour(green, 0.2, 1, 0.2);
    assertColour(blue, 0.2, 0.3, 1);
    assertColour(yellow, 0.8, 0.8, 0.16);

    assertThat(click(red)).isEqualTo("The red box.");
    assertColour(red, 1, 1, 1);
    assertThat(click(blue)).isEqualTo("The blue box.");
    assertThat(click(yellow)).isEqualTo("The yellow box.");
    assertColour(red, 1, 0.2, 0.2);
  }

  @ParameterizedTest
  @CsvSource({"800, 500, 1", "500, 400, 2"})
  void thePickEndsWhereThePictureDoes(int width, int height, int scale) throws IOException {
    resize(width, height, scale);
    // Each is two or three pixels from the red box's left edge.
    Seen outside = see(-5.06, 0, 1);
    Seen inside = see(-4.94, 0, 1);
    // The ray through this point of the green box's top goes on into the blue box.
    Seen overlap = see(1, 0, 1.1);

    assertColour(outside, 0, 0, 0);
    assertColour(inside, 0.8, 0.16, 0.16);
    assertThat(click(outside)).isEqualTo("Nothing there.");
    assertThat(click(inside)).isEqualTo("The red box.");
    assertThat(click(overlap)).isEqualTo("The green box.");
  }

  private void resize(int width, int height, int scale) {
    this.width = width;
    this.height = height;
    this.scale = scale;
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", scale, "mobile", false));
    // Waits for the page's own answer to the event.
    browser.executeAsyncScript(
        """
        const [wanted, done] = arguments;
        const look = () => picture.width === wanted ? done() : requestAnimationFrame(look);
        look();
        """,
        width * scale);
  }

  /** The eye at (0, 5, 12) is 13 from its target, the origin. It sees 45 degrees. */
  private Seen see(double x, double y, double z) {
    double up = (12 * y - 5 * z) / 13;
    double distance = 13 - (5 * y + 12 * z) / 13;
    double pixelsPerUnit = height / 2.0 / Math.tan(Math.PI / 8) / distance;
    return new Seen(
        (int) (width / 2.0 + x * pixelsPerUnit),
        (int) (height / 2.0 - up * pixelsPerUnit),
        distance);
  }

  /** The haze takes all the colour at 50, so this checks the shader's distance too. */
  private void assertColour(Seen point, double... colour) throws IOException {
    byte[] png = browser.getScreenshotAs(OutputType.BYTES);
    Files.write(Path.of("target/page.png"), png);
    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png));
    float[] drawn =
        new Color(picture.getRGB(point.x() * scale, point.y() * scale)).getRGBColorComponents(null);
    for (int i = 0; i < 3; i++) {
      assertWithMessage("channel %s at %s, in target/page.png", i, point)
          .that((double) drawn[i])
          .isWithin(0.01)
          .of(colour[i] * (1 - point.distance() / 50));
    }
  }

  private static String click(Seen point) {
    new Actions(browser, Duration.ZERO).moveToLocation(point.x(), point.y()).click().perform();
    return browser.findElement(By.id("status")).getText();
  }
}
