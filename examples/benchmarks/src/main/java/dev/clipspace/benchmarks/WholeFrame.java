package dev.clipspace.benchmarks;

import static dev.clipspace.Convention.RH_NO;
import static dev.clipspace.Operation.RAY;
import static dev.clipspace.Operation.TO_SCREEN;
import static dev.clipspace.Operation.VISIBLE;

import dev.clipspace.Cascades;
import dev.clipspace.Compute;
import dev.clipspace.Hold;
import dev.clipspace.NoTwin;
import dev.clipspace.Perspective;
import dev.clipspace.PixelsUp;
import dev.clipspace.Projection;
import dev.clipspace.Uniforms;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * All of a frame's camera work: an update, four cascades, their uniforms, 10,000 spheres culled for
 * all five views, 200 labels and one pick.
 */
@Warmup(iterations = 7, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class WholeFrame extends HeldContest {
  static final int SLICES = 4;
  static final int RESOLUTION = 2048;
  static final float SHADOW_DISTANCE = 80;
  private static final int SPHERES = 10_000;
  private static final int LABELS = 200;

  @Projection(convention = RH_NO)
  @Perspective
  interface Player {
    @Hold
    void set(
        float fovY,
        int width,
        int height,
        float near,
        float far,
        Vector3fc eye,
        Vector3fc target,
        Vector3fc up);

    void matrix(float[] dst);

    @Compute(VISIBLE)
    int cull(float[] x, float[] y, float[] z, float[] radius, int count, int[] dst);

    @NoTwin
    @PixelsUp
    @Compute(TO_SCREEN)
    void label(float x, float y, float z, Vector3f dst);

    @NoTwin
    @PixelsUp
    @Compute(RAY)
    void pick(float pixelX, float pixelY, Vector3f dstOrigin, Vector3f dstDirection);

    @Uniforms
    void upload(ByteBuffer dst);
  }

  @Projection(convention = RH_NO)
  @Perspective
  @Cascades(slices = SLICES, shadowDistance = SHADOW_DISTANCE, resolution = RESOLUTION)
  interface Sun {
    @Hold
    void follow(
        float fovY,
        float aspect,
        float near,
        Vector3fc eye,
        Vector3fc target,
        Vector3fc up,
        Vector3fc lightDirection);

    void matrix(int cascade, float[] dst);

    @Compute(VISIBLE)
    int cull(int cascade, float[] x, float[] y, float[] z, float[] radius, int count, int[] dst);

    @Uniforms(binding = 1)
    void upload(ByteBuffer dst);
  }

  private Player player = new WholeFrame_PlayerImpl();
  private Sun sun = new WholeFrame_SunImpl();
  private JomlCascades jomlSun = new JomlCascades();
  private Matrix4f projection = new Matrix4f();

  private Vector3f light = new Vector3f(-0.4f, -1, -0.3f);
  private float[] x = uniform(SPHERES, -far, far);
  private float[] y = uniform(SPHERES, -far / 4, far / 4);
  private float[] z = uniform(SPHERES, -far, far);
  private float[] radius = uniform(SPHERES, 0.5f, 2);

  private ByteBuffer uniforms = ByteBuffer.allocateDirect(1024).order(ByteOrder.nativeOrder());
  private int[][] indices = new int[1 + SLICES][SPHERES];
  private int[] counts = new int[1 + SLICES];
  private Vector3f[] labels = new Vector3f[LABELS];
  private Vector3f origin = new Vector3f();
  private Vector3f direction = new Vector3f();

  @Setup
  public void check() {
    Arrays.setAll(labels, unused -> new Vector3f());
    clipspace();
    int[] expected = counts.clone();
    Vector3f label = new Vector3f(labels[LABELS - 1]);
    Vector3f heading = new Vector3f(direction);
    joml();
    for (int i = 0; i < counts.length; i++) {
      if (expected[i] < LABELS / 20 || Math.abs(counts[i] - expected[i]) > 1 + expected[i] / 200) {
        throw new IllegalStateException(
            "view " + i + " sees " + expected[i] + " and " + counts[i] + " spheres");
      }
    }
    if (!(label.distance(labels[LABELS - 1]) < 0.01 && heading.distance(direction) < 1e-3)) {
      throw new IllegalStateException("contestants differ on a label or the pick");
    }
  }

  @Benchmark
  public void clipspace() {
    player.set(fovY, width, height, near, far, eye, target, up);
    player.upload(uniforms.position(0));
    sun.follow(fovY, aspect, near, eye, target, up, light);
    sun.upload(uniforms.position(256));
    counts[0] = player.cull(x, y, z, radius, SPHERES, indices[0]);
    for (int cascade = 0; cascade < SLICES; cascade++) {
      counts[1 + cascade] = sun.cull(cascade, x, y, z, radius, SPHERES, indices[1 + cascade]);
    }
    for (int label = 0; label < LABELS; label++) {
      int i = indices[0][label];
      player.label(x[i], y[i], z[i], labels[label]);
    }
    player.pick(700, 400, origin, direction);
  }

  @Benchmark
  public void joml() {
    view.setLookAt(eye, target, up);
    projection
        .setPerspective(fovY, aspect, near, far)
        .mulPerspectiveAffine(view, joml)
        .get(0, uniforms);
    counts[0] = cull(joml, indices[0]);
    jomlSun.follow(fovY, aspect, near, view, light);
    for (int cascade = 0; cascade < SLICES; cascade++) {
      jomlSun.matrices[cascade].get(256 + 64 * cascade, uniforms);
      counts[1 + cascade] = cull(jomlSun.matrices[cascade], indices[1 + cascade]);
    }
    for (int label = 0; label < LABELS; label++) {
      int i = indices[0][label];
      joml.project(x[i], y[i], z[i], viewport, labels[label]);
    }
    projection
        .invertPerspectiveView(view, jomlInverse)
        .unprojectInvRay(700, 400, viewport, origin, direction);
    direction.normalize();
  }

  private int cull(Matrix4fc matrix, int[] dst) {
    FrustumIntersection frustum = jomlFrustum.set(matrix);
    int kept = 0;
    for (int i = 0; i < SPHERES; i++) {
      if (frustum.testSphere(x[i], y[i], z[i], radius[i])) {
        dst[kept++] = i;
      }
    }
    return kept;
  }
}
