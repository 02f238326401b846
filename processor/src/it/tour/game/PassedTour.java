package game;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.clipspace.Mat4;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/** Calls each method of {@link Passed}. Every input is exact as a float. */
final class PassedTour {
  private static final Passed CAMERA = PassedImpl.INSTANCE;

  private PassedTour() {}

  static void run(Log log) {
    Mat4 view = CAMERA.lookAt(3, 4, 12, 0, 1, 0, 0, 1, 0, new Mat4());
    log.floats("lookAt", view.copyTo(new float[16], 0));
    matrices(log, view);
    points(log, view);
    batches(log, view);
    log.refusal("degrees as radians", () -> CAMERA.matrix(60, 1, new float[16]));
    log.refusal("NaN", () -> CAMERA.matrix(1, Float.NaN, new float[16]));
    log.refusal("small dst", () -> CAMERA.matrix(1, 1, new float[15]));
    log.refusal("no dst", () -> CAMERA.inverse(1, 1, view, null));
  }

  private static void matrices(Log log, Mat4 view) {
    log.floats("matrix", CAMERA.matrix(1, 2, new float[16]));
    log.floats(
        "engine matrix",
        CAMERA.matrix(1, 2, new Matrix4(view.copyTo(new float[16], 0)), new Matrix4()).val);
    ByteBuffer bytes = ByteBuffer.allocate(72).order(ByteOrder.LITTLE_ENDIAN);
    CAMERA.matrix(1, 2, view.copyTo(FloatBuffer.allocate(16)), bytes, 8);
    log.floats("bytes", bytes.getFloat(8), bytes.getFloat(28), bytes.getFloat(68));
    log.floats("frustum", CAMERA.portal(-1, 2, -3, 4, FloatBuffer.allocate(16)).array());
    log.numbers("orthographic", CAMERA.hud(801, 601, DoubleBuffer.allocate(16)).array());
    log.numbers("field of view", CAMERA.eye(-0.9, 0.7, -0.8, 0.75, new double[16]));
    log.floats("pinhole", CAMERA.calibrated(525, 525.5f, 319.5f, 241.25f, new float[16]));
    log.numbers(
        "modified",
        CAMERA.modified(
            70, 801, 601, 0, 0.5f, -1, -2, 0.25f, -0.5f, 10, 20, 301, 201, 270, new double[16]));
    log.floats("inverse", CAMERA.inverse(1, 2, view, new Mat4()).copyTo(new float[16], 0));
    log.floats("plain", Passed_PlainImpl.INSTANCE.perspective(1, 2, 1, 9, new float[16]));
  }

  private static void points(Log log, Mat4 view) {
    float[] ndc = new float[3];
    log.words("in front", CAMERA.project(1, 2, 1, 2, 5, ndc));
    log.floats("project", ndc);
    Vector3 pixel = CAMERA.toScreen(1, 801, 601, 1, 2, -5, new Vector3());
    log.floats("toScreen", pixel.x, pixel.y, pixel.z);
    log.numbers("unproject", CAMERA.unproject(1, 2, 0.5f, -0.25f, 0.125f, new double[3]));
    log.numbers("ray", CAMERA.pick(1, 801, 601, view, 100, 201, new double[6]));
    log.numbers("depths", CAMERA.distance(1), CAMERA.distance(0.25f), CAMERA.depth(7));
    log.floats("planes", CAMERA.planes(1, 2, view, new float[24]));
    log.floats("corners", CAMERA.corners(1, 2, view, new float[24]));
    log.words("sees", CAMERA.sees(1, 2, 0, 0, -5, 1) + " " + CAMERA.sees(1, 2, 0, 0, 5, 1));
  }

  /** A row across the picture, long enough for the runtime's sieve. */
  private static void crowd(Log log) {
    float[] x = new float[100];
    float[] z = new float[100];
    for (int i = 0; i < 100; i++) {
      x[i] = 2 * (i - 50);
      z[i] = -5;
    }
    float[] zero = new float[100];
    int[] kept = new int[100];
    log.indices("crowd", CAMERA.spheres(1, 2, x, zero, z, zero, 100, kept), kept);
  }

  private static void batches(Log log, Mat4 view) {
    float[] x = {0, 50, 0, Float.NaN, -6};
    float[] y = {0, 0, 0, 0, 0};
    float[] z = {-5, -5, 5, -5, -5};
    float[] radius = {1, 1, 1, 1, -2};
    int[] kept = new int[5];
    log.indices("spheres", CAMERA.spheres(1, 2, x, y, z, radius, 5, kept), kept);
    log.indices("boxes", CAMERA.boxes(1, 2, x, y, z, x, radius, z, 5, kept), kept);
    crowd(log);
    CAMERA.project(1, 2, view, x, y, z, 5, x, y, z);
    log.floats("batch x", x);
    log.floats("batch z", z);
  }
}
