package game;

import dev.clipspace.ClipSpace;
import dev.clipspace.Glsl;
import dev.clipspace.Mat4;

/** Uses all of the runtime and much generated code, so that platforms can be compared. */
public final class Tour {
  private Tour() {}

  public static void main(String[] args) {
    System.out.print(run());
  }

  static String run() {
    Log log = new Log();
    PassedTour.run(log);
    HeldTour.run(log);
    runtime(log);
    return log.toString();
  }

  private static void runtime(Log log) {
    ClipSpace space = PassedImpl.CLIP_SPACE;
    log.words(
        "clip space", space + " " + space.depthCompare() + " " + space.equals(space.withFlipY()));
    Mat4 half =
        new Mat4()
            .set(.5f, .5f, .5f, .5f, .5f, .5f, .5f, .5f, .5f, .5f, .5f, .5f, .5f, .5f, .5f, -12.5f);
    log.words("Mat4", half.toString().replace("\n", "").replace(' ', '_'));
    log.floats("product", half.multiply(half, half).copyTo(new float[16], 0));
    String header =
        "#pragma debug(on)\r"
            + "#define aspect 2.0\r\n"
            + "#if PASSED_FLIP_Y\n"
            + "#extension A : enable\n"
            + "#endif\n";
    for (String version :
        new String[] {"", "\uFEFF#version 300 es /* a\nb */\n", "#version 120\n"}) {
      String shader = version + header + "precision highp float;\nvoid main() {}\n";
      log.words("shader", "#" + Glsl.inject(shader, PassedImpl.GLSL).hashCode());
    }
    log.refusal("swapped", () -> Glsl.inject(PassedImpl.GLSL, "#version 100"));
  }
}
