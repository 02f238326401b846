package dev.clipspace.processor.calls;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in the interpreter, where no escape analysis can hide an allocation. */
class AllocationTest {
  private static final String CAMERA =
      """
      @Projection(convention = LH_NO, flipY = true)
      @Perspective(near = 0.1, far = 100)
      public interface Camera {
        void matrix(float fovY, float aspect, float[] dst);
        void matrix(double fovY, double aspect, double[] dst, int offset);
        void matrix(float fovY, float aspect, FloatBuffer dst);
        void matrix(float fovY, float aspect, DoubleBuffer dst);
        void matrix(float fovY, float aspect, ByteBuffer dst);
        void moved(float fovXDegrees, int width, int height, float jitterX, float jitterY, int surfaceRotation,
            float clipA, float clipB, float clipC, float clipD, Mat4 view, Mat4 dst);
        @Compute(INVERSE) void inverse(float fovY, float aspect, Mat4 view, Mat4 dst);
        @Compute(LOOK_AT) void lookAt(float eyeX, float eyeY, float eyeZ, float targetX, float targetY,
            float targetZ, float upX, float upY, float upZ, Mat4 dst);
        @Compute(PROJECT) void project(float x, float y, float z, float fovY, float aspect, float[] dst);
        @Compute(TO_SCREEN) void toScreen(float x, float y, float z, float fovY, int width, int height, float[] dst);
        @Compute(UNPROJECT) void unproject(float ndcX, float ndcY, float depth, float fovY, float aspect, float[] dst);
        @Compute(RAY) void ray(float ndcX, float ndcY, float fovY, float aspect, Mat4 view, float[] dst);
        @Compute(LINEAR_DEPTH) float distance(float depth);
        @Compute(DEPTH) float depth(float distance);
        @Compute(PLANES) void planes(float fovY, float aspect, Mat4 view, float[] dst);
        @Compute(CORNERS) void corners(float fovY, float aspect, Mat4 view, float[] dst);
        @Compute(VISIBLE) boolean visible(float x, float y, float z, float fovY, float aspect);
        @Compute(VISIBLE) int cull(float[] x, float[] y, float[] z, int count, float fovY, float aspect, int[] dst);
        @Compute(PROJECT) void projectAll(float[] x, float[] y, float[] z, int count, float fovY, float aspect,
            float[] dstX, float[] dstY, float[] dstZ);
      }
      """;

  private static final String CALLS =
      """
      Camera c = CameraImpl.INSTANCE;
      float[] f = new float[24], g = new float[24], h = new float[24], p = new float[99];
      double[] d = new double[17];
      int[] indices = new int[99];
      ByteBuffer bytes = ByteBuffer.allocateDirect(128);
      FloatBuffer floats = bytes.asFloatBuffer();
      DoubleBuffer doubles = DoubleBuffer.allocate(16);
      Mat4 view = new Mat4(), m = new Mat4();
      Runnable calls = () -> {
        c.matrix(1f, 2f, f); c.matrix(1, 2, d, 1); c.matrix(1, 2, floats); c.matrix(1, 2, doubles);
        c.matrix(1, 2, bytes); c.lookAt(1, 2, 3, 0, 0, 0, 0, 1, 0, view);
        c.moved(80, 8, 6, 0, 1, 90, 0, 0, 1, -1, view, m); c.inverse(1, 2, view, m);
        c.project(1, 2, 3, 1, 2, f); c.toScreen(1, 2, 3, 1, 8, 6, f); c.unproject(0, 0, 1, 1, 2, f);
        c.ray(0, 0, 1, 2, view, f); c.distance(1); c.depth(1); c.planes(1, 2, view, f);
        c.corners(1, 2, view, f); c.visible(1, 2, 3, 1, 2); c.cull(p, p, p, 99, 1, 2, indices);
        c.projectAll(p, p, p, 24, 1, 2, f, g, h); m.multiply(view, m).copyTo(f, 0); m.copyTo(floats);
      };
      """;

  private static final String MAIN =
      """
      public class Main {
        public static void main(String[] args) {
          CALLS
          long control = allocated(() -> new Mat4().get(0, 0));
          System.out.print("calls " + allocated(calls) + ", control " + (control > 0));
        }

        static long allocated(Runnable work) {
          com.sun.management.ThreadMXBean bean =
              (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
          work.run();
          long before = bean.getCurrentThreadAllocatedBytes();
          for (int i = 0; i < 100; i++) {
            work.run();
          }
          return bean.getCurrentThreadAllocatedBytes() - before;
        }
      }
      """;

  @Test
  void noCallAllocates(@TempDir Path folder) throws IOException {
    assertNothingIsAllocated(CAMERA, CALLS, folder);
  }

  /** {@code calls} are statements that end by declaring {@code Runnable calls}. */
  static void assertNothingIsAllocated(String camera, String calls, Path folder)
      throws IOException {
    Compilation compilation = Javac.compile(camera, MAIN.replace("CALLS", calls));
    Files.createDirectory(folder.resolve("p"));
    for (JavaFileObject file : compilation.generatedFiles()) {
      String name = file.getName().substring(file.getName().indexOf("/p/") + 1);
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Files.write(
            folder.resolve(name), Javac.bytes(compilation, StandardLocation.CLASS_OUTPUT, name));
      }
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    assertThat(Tools.run(folder, List.of(java, "-Xint", "-cp", classPath, "p.Main")).output())
        .endsWith("calls 0, control true");
  }
}
