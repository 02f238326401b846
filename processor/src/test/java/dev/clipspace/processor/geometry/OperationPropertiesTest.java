package dev.clipspace.processor.geometry;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.processor.testing.Numbers.assertClose;
import static dev.clipspace.processor.testing.Numbers.divide;
import static dev.clipspace.processor.testing.Numbers.length;
import static dev.clipspace.processor.testing.Numbers.multiply;
import static dev.clipspace.processor.testing.Numbers.narrow;
import static dev.clipspace.processor.testing.Numbers.rows;
import static dev.clipspace.processor.testing.Numbers.slice;
import static dev.clipspace.processor.testing.Numbers.transform;
import static dev.clipspace.processor.testing.Numbers.widen;

import dev.clipspace.processor.testing.Family;
import dev.clipspace.processor.testing.LensForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All operations must tell one story, for lopsided lenses in all 16 clip spaces. */
class OperationPropertiesTest {
  private static final double CLOSE = 1e-8;
  private static final String MOVED = Rig.JITTER + " " + Rig.TILE + " " + Rig.ROTATION;

  private final Random random = new Random(20);
  private int seen;
  private int culled;

  @ParameterizedTest
  @CsvSource({
    "FRUSTUM, ''",
    "BOX, ''",
    "FIELD_OF_VIEW, view",
    "BOX, view " + MOVED,
    "PINHOLE, view " + MOVED,
    "FOV_X_VIEWPORT, " + Rig.CLIP,
    "BOX, view " + Rig.CLIP,
    "FRUSTUM, view " + MOVED + " " + Rig.CLIP
  })
  void operationsAgree(LensForm form, String extras) {
    boolean oblique = extras.contains("clipA");
    Family.compile("@" + form.annotation, Rig.methods(form, extras))
        .forEach(
            (space, camera) -> {
              for (int i = 0; i < 12; i++) {
                Rig rig = new Rig(camera, space, form, extras, random);
                try {
                  if (!oblique && !extras.contains("tileX")) {
                    pointsLandWhereTheLensSays(rig);
                  }
                  if (!oblique) {
                    cornersAreThoseOfNdc(rig);
                    depthAndDistanceAreInverses(rig);
                  }
                  assertClose(
                      multiply(rig.compute("inverse", 16, ""), rig.matrix()),
                      CLOSE,
                      rows("1 0 0 0 / 0 1 0 0 / 0 0 1 0 / 0 0 0 1"));
                  pointsComeBackAndRaysHitThem(rig);
                  planesPassThroughTheFacesOfNdc(rig);
                  cullingAgreesWithClipping(rig);
                } catch (AssertionError e) {
                  throw new AssertionError(rig.toString(), e);
                }
              }
            });
    assertThat(seen).isGreaterThan(100);
    assertThat(culled).isGreaterThan(100);
  }

  private double side() {
    return 2 * random.nextDouble() - 1;
  }

  private void pointsLandWhereTheLensSays(Rig rig) {
    double u = side();
    double v = side();
    double distance = rig.distanceAt(random.nextDouble());
    double near = rig.get("near");
    double far = rig.get("far");
    double share =
        rig.form.isParallel()
            ? (distance - near) / (far - near)
            : (1 / near - 1 / distance) / (1 / near - 1 / far);
    double z = rig.space.nearNdc() + share * (rig.space.farNdc() - rig.space.nearNdc());
    double[] point = rig.point(u, v, distance);
    assertClose(rig.project(point), CLOSE, u, v * rig.space.topNdc(), z);
    double[] screen = rig.toScreen(point);
    assertClose(
        slice(screen, 0, 2),
        CLOSE,
        (u + 1) / 2 * rig.get("viewportWidth"),
        (1 - v) / 2 * rig.get("viewportHeight"));
    assertThat(screen[2]).isWithin(CLOSE).of(rig.space.depthOf(z));
  }

  private void depthAndDistanceAreInverses(Rig rig) {
    double distance = rig.distanceAt(random.nextDouble());
    double depth = (Double) rig.ask("depth", "distance", distance);
    assertThat(depth).isWithin(CLOSE).of(rig.toScreen(rig.point(side(), side(), distance))[2]);
    assertClose(new double[] {(Double) rig.ask("distance", "depth", depth)}, CLOSE, distance);
  }

  private void cornersAreThoseOfNdc(Rig rig) {
    if (Double.isFinite(rig.get("far"))) {
      double[] corners = rig.compute("corners", 24, "");
      for (int i = 0; i < 8; i++) {
        assertClose(
            rig.toScreen(slice(corners, i, 3)),
            CLOSE,
            (i & 1) == 0 ? 0 : rig.get("viewportWidth"),
            (i & 2) == 0 ? rig.get("viewportHeight") : 0,
            rig.space.depthOf((i & 4) == 0 ? rig.space.nearNdc() : rig.space.farNdc()));
      }
    }
  }

  private void pointsComeBackAndRaysHitThem(Rig rig) {
    double[] point = rig.point(side(), side(), rig.distanceAt(0.3 + 0.7 * random.nextDouble()));
    double[] ndc = rig.project(point);
    double[] screen = rig.toScreen(point);
    assertClose(ndc, CLOSE, divide(transform(rig.matrix(), point)));
    assertClose(rig.compute("fromNdc", 3, "ndcX ndcY ndcZ", ndc), CLOSE, point);
    assertClose(rig.compute("fromScreen", 3, "pixelX pixelY depth", screen), CLOSE, point);

    double[] ray = rig.compute("pixelRay", 6, "pixelX pixelY", screen[0], screen[1]);
    assertClose(rig.compute("ndcRay", 6, "ndcX ndcY", ndc[0], ndc[1]), CLOSE, ray);
    assertClose(rig.project(slice(ray, 0, 3)), CLOSE, ndc[0], ndc[1], rig.space.nearNdc());
    double[] towards = {point[0] - ray[0], point[1] - ray[1], point[2] - ray[2]};
    assertClose(
        slice(ray, 1, 3), CLOSE, Arrays.stream(towards).map(c -> c / length(towards)).toArray());
  }

  private void planesPassThroughTheFacesOfNdc(Rig rig) {
    double[] planes = rig.compute("planes", 24, "");
    double width = rig.get("viewportWidth");
    double height = rig.get("viewportHeight");
    double nearDepth = rig.space.depthOf(rig.space.nearNdc());
    double[] middle = {width / 2, height / 2, 0.5};
    double[] onFace = {0, width, height, 0, nearDepth, 1 - nearDepth};
    for (int i = 0; i < 6; i++) {
      double[] plane = slice(planes, i, 4);
      if (i == 5 && Double.isInfinite(rig.get("far")) && length(plane) == 0) {
        assertClose(plane, 0, 0, 0, 0, 1);
        continue;
      }
      assertThat(length(plane)).isWithin(CLOSE).of(1);
      assertThat(distanceTo(plane, rig.compute("fromScreen", 3, "pixelX pixelY depth", middle)))
          .isGreaterThan(0);
      for (int k = 0; k < 3; k++) {
        double[] at = {
          width * random.nextDouble(), height * random.nextDouble(), 0.25 + random.nextDouble() / 2
        };
        at[i / 2] = onFace[i];
        double[] point = rig.compute("fromScreen", 3, "pixelX pixelY depth", at);
        // A tilted far plane can leave the volume open, and its face then holds no finite point.
        if (length(point) < 1e12) {
          assertThat(distanceTo(plane, point)).isWithin(CLOSE * (1 + length(point))).of(0);
        }
      }
    }
  }

  private static double distanceTo(double[] plane, double[] point) {
    return plane[0] * point[0] + plane[1] * point[1] + plane[2] * point[2] + plane[3];
  }

  private void cullingAgreesWithClipping(Rig rig) {
    // Enough for the sieve.
    int count = 64;
    double[] matrix = rig.matrix();
    double[] planes = rig.compute("planes", 24, "");
    float[][] low = new float[3][count + 1];
    float[][] high = new float[3][count + 1];
    float[] radii = new float[count];
    List<Integer> points = new ArrayList<>();
    List<Integer> spheres = new ArrayList<>();
    List<Integer> boxes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] p =
          widen(narrow(rig.point(1.4 * side(), 1.4 * side(), rig.distanceAt(0.5 + 0.7 * side()))));
      double[] clip = transform(matrix, p);
      double w = clip[3];
      boolean inside =
          Math.abs(clip[0]) <= w
              && Math.abs(clip[1]) <= w
              && clip[2] <= w
              && clip[2] >= rig.space.lowestNdcZ() * w;
      assertThat(rig.ask("point", "x y z", p[0], p[1], p[2])).isEqualTo(inside);
      assertThat(rig.ask("project", "dst", (Object) new double[3])).isEqualTo(w > 0);
      seen += inside ? 1 : 0;
      culled += inside ? 0 : 1;

      float radius = (float) (random.nextDouble() * length(p) / 8);
      radii[i] = radius;
      boolean touches =
          IntStream.range(0, 6).allMatch(k -> distanceTo(slice(planes, k, 4), p) >= -radius);
      assertThat(rig.ask("sphere", "radius", radius)).isEqualTo(touches);

      double[] q =
          widen(narrow(Arrays.stream(p).map(c -> c + radius * random.nextDouble()).toArray()));
      boolean overlaps =
          IntStream.range(0, 6).allMatch(k -> anyCornerInside(slice(planes, k, 4), p, q));
      assertThat(
              rig.ask("box", "minX minY minZ maxX maxY maxZ", p[0], p[1], p[2], q[0], q[1], q[2]))
          .isEqualTo(overlaps);

      for (int axis = 0; axis < 3; axis++) {
        low[axis][i] = (float) p[axis];
        high[axis][i] = (float) q[axis];
      }
      addIf(inside, points, i);
      addIf(touches, spheres, i);
      addIf(overlaps, boxes, i);
    }
    rig.set("count x y z radius", count, low[0], low[1], low[2], radii);
    rig.set("minX minY minZ maxX maxY maxZ", low[0], low[1], low[2], high[0], high[1], high[2]);
    assertThat(kept(rig, "points", count)).isEqualTo(points);
    assertThat(kept(rig, "spheres", count)).isEqualTo(spheres);
    assertThat(kept(rig, "boxes", count)).isEqualTo(boxes);
    projectingManyAgreesWithOne(rig, matrix, low, count);
  }

  private static void addIf(boolean wanted, List<Integer> indices, int index) {
    if (wanted) {
      indices.add(index);
    }
  }

  private static boolean anyCornerInside(double[] plane, double[] min, double[] max) {
    return IntStream.range(0, 8)
        .anyMatch(
            c ->
                distanceTo(
                        plane,
                        IntStream.range(0, 3)
                            .mapToDouble(a -> ((c >> a) & 1) == 0 ? min[a] : max[a])
                            .toArray())
                    >= 0);
  }

  private static List<Integer> kept(Rig rig, String method, int count) {
    int[] indices = new int[count + 1];
    indices[count] = -7;
    int kept = (Integer) rig.ask(method, "dst", (Object) indices);
    assertThat(indices[count]).isEqualTo(-7);
    return Arrays.stream(indices, 0, kept).boxed().toList();
  }

  /** A batch is in floats, so it is as good as the terms that it sums. */
  private static void projectingManyAgreesWithOne(
      Rig rig, double[] matrix, float[][] points, int count) {
    float[][] ndc = new float[3][count + 1];
    rig.ask("projectAll", "dstX dstY dstZ", ndc[0], ndc[1], ndc[2]);
    double[] sizes = Arrays.stream(matrix).map(Math::abs).toArray();
    for (int i = 0; i < count; i++) {
      double[] p = {points[0][i], points[1][i], points[2][i]};
      double[] single = rig.project(p);
      double[] terms = transform(sizes, Arrays.stream(p).map(Math::abs).toArray());
      double w = Math.abs(transform(matrix, p)[3]);
      // Under perspective, z is a constant plus a quotient, and the matrix may hide their sizes.
      terms[2] +=
          rig.form.isParallel() ? 0 : w * length(slice(matrix, 2, 4)) / length(slice(matrix, 3, 4));
      for (int axis = 0; axis < 3; axis++) {
        double bound = 4e-7 * (terms[axis] + Math.abs(single[axis]) * terms[3]) / w;
        assertThat((double) ndc[axis][i]).isWithin(bound).of(single[axis]);
      }
    }
    assertThat(ndc[2][count]).isEqualTo(0f);

    rig.ask(
        "projectAll",
        "x y z dstX dstY dstZ",
        points[0],
        points[1],
        points[2],
        points[2],
        points[0],
        points[1]);
    assertThat(new float[][] {points[2], points[0], points[1]}).isEqualTo(ndc);
  }
}
