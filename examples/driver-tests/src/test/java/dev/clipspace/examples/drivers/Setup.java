package dev.clipspace.examples.drivers;

/** The rows of "Set-up for each API" in {@code docs/drivers.md} that have a driver here. */
enum Setup {
  OPENGL(Driver.OPENGL, "OPENGL", false, false),
  OPENGL_CLIP_CONTROL(Driver.OPENGL, "OPENGL_CLIP_CONTROL", true, false),
  OPENGL_UPPER_LEFT(Driver.OPENGL, "OPENGL_UPPER_LEFT", true, true),
  OPENGL_ES(Driver.OPENGL_ES, "OPENGL_ES", false, false),
  ES_CLIP_CONTROL(Driver.OPENGL_ES, "OPENGL_CLIP_CONTROL", true, false),
  ES_UPPER_LEFT(Driver.OPENGL_ES, "OPENGL_UPPER_LEFT", false, true),
  VULKAN(Driver.VULKAN, "VULKAN", true, false),
  VULKAN_NEGATIVE_HEIGHT(Driver.VULKAN, "VULKAN_NEGATIVE_HEIGHT", true, true);

  final Driver driver;
  final String api;
  final boolean zeroToOne;

  /** Whether the API is told to turn y over. */
  final boolean flipped;

  Setup(Driver driver, String api, boolean zeroToOne, boolean flipped) {
    this.driver = driver;
    this.api = api;
    this.zeroToOne = zeroToOne;
    this.flipped = flipped;
  }

  /** Whether a window shows NDC y = -1 at its top. */
  boolean showsYDown() {
    return (driver == Driver.VULKAN) != flipped;
  }
}
