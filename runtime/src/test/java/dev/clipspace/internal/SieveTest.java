package dev.clipspace.internal;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected answers are distances from planes, in double. */
class SieveTest {
  /** Two blocks and a part of a third. */
  private static final int COUNT = 2 * Sieve.BLOCK + 77;

  private final Random random = new Random(3);
  private final Sieves sieves = new Sieves(2);
  private final double[][] planes = new double[6][4];
  private final float[][] low = new float[3][COUNT];
  private final float[][] high = new float[3][COUNT];
  private final float[] radius = new float[COUNT];

  @ParameterizedTest
  @ValueSource(doubles = {0, 300, -1e4})
  void settlesTheSpheresThatAreNotCloseToAPlane(double away) {
    scatter(away);
    for (int i = 0; i < COUNT; i += 3) {
      radius[i] = (float) Math.copySign(Math.min(height(i, low), 0), radius[i]);
    }
    IntToDoubleFunction clearance = i -> height(i, low) + Math.abs(radius[i]);

    assertSifted(spheres(), clearance, away);

    int[] dst = new int[COUNT];
    int left = borrow().spheres(low[0], low[1], low[2], -2.5, COUNT, dst);
    assertSifted(Arrays.copyOf(dst, left), i -> height(i, low) + 2.5, away);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 300, -1e4})
  void settlesTheBoxesThatAreNotCloseToAPlane(double away) {
    scatter(away);
    for (int i = 0; i < COUNT; i += 3) {
      // Onto the first plane, as nearly as floats allow.
      double gap = height(planes[0], i, high);
      for (int axis = 0; axis < 3; axis++) {
        low[axis][i] -= (float) (gap * planes[0][axis]);
        high[axis][i] -= (float) (gap * planes[0][axis]);
      }
    }

    assertSifted(boxes(low, high), i -> height(i, high), away);
  }

  @Test
  void neverMisjudgesABoxThatIsInsideOut() {
    scatter(0);

    assertSound(boxes(high, low), i -> height(i, high));
    float[][] min = {low[0], high[1], low[2]};
    assertSound(boxes(min, new float[][] {high[0], low[1], high[2]}), i -> height(i, high));
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
  void doubtsWhatIsNotFinite(float endless) {
    scatter(0);
    int[] all = IntStream.range(0, COUNT).map(i -> ~i).toArray();

    IntStream.range(0, COUNT).forEach(i -> (i % 4 == 3 ? radius : low[i % 4])[i] = endless);
    assertThat(spheres()).isEqualTo(all);

    IntStream.range(0, COUNT).filter(i -> i % 4 == 3).forEach(i -> high[i % 3][i] = endless);
    assertThat(boxes(low, high)).isEqualTo(all);
  }

  @Test
  void aPlaneThatIsMissingOrFarOffAddsNoDoubt() {
    scatter(0);

    planes[5][3] = 1e9;
    assertSifted(spheres(), i -> height(i, low) + Math.abs(radius[i]), 0);

    int[] withFarOff = spheres();
    planes[5] = new double[] {0, 0, 0, 1e-9};
    assertThat(spheres()).isEqualTo(withFarOff);
  }

  @Test
  void withoutPlanesKeepsAllWhateverItSiftedBefore() {
    scatter(0);
    assertThat(spheres().length).isLessThan(COUNT / 2);

    Arrays.setAll(planes, unused -> new double[4]);
    assertThat(spheres()).isEqualTo(IntStream.range(0, COUNT).toArray());
  }

  @Test
  void onlyReadsTheCallersShapes() {
    scatter(0);
    Object[] shapes = {low, high, radius};
    String before = Arrays.deepToString(shapes);

    spheres();
    boxes(low, high);
    borrow().spheres(low[0], low[1], low[2], 1, COUNT, new int[COUNT]);

    assertThat(Arrays.deepToString(shapes)).isEqualTo(before);
  }

  @Test
  void isUsedOnlyWhereTheJitVectorisesIt() {
    // This JVM is one: the origin is dropped, where an idle sieve would doubt it.
    Sieve shared = Sieves.SHARED.borrow(COUNT).plane(1, 0, 0, -9);
    assertThat(shared.spheres(radius, radius, radius, 0, 1, new int[1])).isEqualTo(0);
    assertThat(Sieves.countFor("OpenJDK 64-Bit Server VM", "17")).isGreaterThan(0);
    assertThat(Sieves.countFor("Java HotSpot(TM) 64-Bit Server VM", "25")).isGreaterThan(0);
    assertThat(Sieves.countFor("OpenJDK 64-Bit Server VM", "11")).isEqualTo(0);
    assertThat(Sieves.countFor("OpenJDK 64-Bit Server VM", "9")).isEqualTo(0);
    assertThat(Sieves.countFor("Substrate VM", "21")).isEqualTo(0);
    assertThat(Sieves.countFor("Dalvik", "0.9")).isEqualTo(0);
  }

  @Test
  void doubtsAllOfASmallBatch() {
    assertThat(sieves.borrow(Sieves.FEWEST - 1)).isSameInstanceAs(sieves.borrow(0));
    assertThat(sieves.borrow(Sieves.FEWEST)).isNotSameInstanceAs(sieves.borrow(0));

    Sieve idle = sieves.borrow(3).plane(1, 0, 0, -9);
    int[][] dst = new int[3][4];
    assertThat(idle.spheres(radius, radius, radius, radius, 3, dst[0])).isEqualTo(3);
    assertThat(idle.spheres(radius, radius, radius, 1, 3, dst[1])).isEqualTo(3);
    assertThat(idle.boxes(radius, radius, radius, radius, radius, radius, 3, dst[2])).isEqualTo(3);
    for (int[] listed : dst) {
      assertThat(listed).isEqualTo(new int[] {~0, ~1, ~2, 0});
    }
  }

  @Test
  void isLentToOneCallAtATimeAndComesBackEvenIfThatFails() {
    Sieve first = sieves.borrow(COUNT);
    assertThat(sieves.borrow(COUNT)).isNotSameInstanceAs(first);
    assertThat(sieves.borrow(COUNT)).isSameInstanceAs(sieves.borrow(0));

    float[] few = new float[1];
    int[] dst = new int[COUNT];
    for (Runnable call :
        Arrays.<Runnable>asList(
            () -> first.spheres(few, few, few, few, COUNT, dst),
            () -> first.spheres(few, few, few, 1, COUNT, dst),
            () -> first.boxes(few, few, few, few, few, few, COUNT, dst))) {
      assertThrows(IndexOutOfBoundsException.class, call::run);
      assertThat(sieves.borrow(COUNT)).isSameInstanceAs(first);
    }
  }

  @Test
  void moreThreadsThanSievesDoNotDisturbEachOther()
      throws InterruptedException, ExecutionException {
    scatter(0);
    List<int[]> allowed =
        Arrays.asList(spheres(), IntStream.range(0, COUNT).map(i -> ~i).toArray());
    Callable<Boolean> work =
        () ->
            IntStream.range(0, 1000)
                .mapToObj(unused -> spheres())
                .allMatch(listed -> allowed.stream().anyMatch(one -> Arrays.equals(one, listed)));

    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      for (Future<Boolean> undisturbed : threads.invokeAll(Collections.nCopies(6, work))) {
        assertThat(undisturbed.get()).isTrue();
      }
    } finally {
      threads.shutdown();
    }
  }

  /** Six planes, each 10 from a point that far away along every axis; and shapes around it. */
  private void scatter(double away) {
    for (double[] plane : planes) {
      Arrays.setAll(plane, unused -> random.nextGaussian());
      double length = Math.hypot(plane[0], Math.hypot(plane[1], plane[2]));
      Arrays.setAll(plane, axis -> plane[axis] / length);
      plane[3] = 10 - away * (plane[0] + plane[1] + plane[2]);
    }
    for (int i = 0; i < COUNT; i++) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis][i] = (float) (away + 15 * random.nextGaussian());
        high[axis][i] = low[axis][i] + 8 * random.nextFloat();
      }
      radius[i] = (float) (3 * random.nextGaussian());
    }
  }

  private Sieve borrow() {
    Sieve sieve = sieves.borrow(COUNT);
    for (double[] plane : planes) {
      sieve = sieve.plane(plane[0], plane[1], plane[2], plane[3]);
    }
    return sieve;
  }

  private int[] spheres() {
    int[] dst = new int[COUNT];
    return Arrays.copyOf(dst, borrow().spheres(low[0], low[1], low[2], radius, COUNT, dst));
  }

  private int[] boxes(float[][] min, float[][] max) {
    int[] dst = new int[COUNT];
    return Arrays.copyOf(
        dst, borrow().boxes(min[0], min[1], min[2], max[0], max[1], max[2], COUNT, dst));
  }

  /**
   * How far the box from {@code low} to {@code far} gets into the plane that it gets least into.
   */
  private double height(int i, float[][] far) {
    return Arrays.stream(planes).mapToDouble(plane -> height(plane, i, far)).min().getAsDouble();
  }

  private double height(double[] plane, int i, float[][] far) {
    double height = plane[3];
    for (int axis = 0; axis < 3; axis++) {
      height += Math.max(plane[axis] * low[axis][i], plane[axis] * far[axis][i]);
    }
    return height;
  }

  /** What is within a caller's margin of a plane is in doubt, and nothing that is far from all. */
  private static void assertSifted(int[] listed, IntToDoubleFunction clearance, double away) {
    double scale = 30 + 3 * Math.abs(away);
    int[] verdicts = assertSound(listed, clearance);
    for (int i = 0; i < COUNT; i++) {
      double off = Math.abs(clearance.applyAsDouble(i));
      if (off < 1e-5 * scale || off > 3e-4 * scale) {
        assertWithMessage("shape %s, off by %s", i, off)
            .that(verdicts[i] < 0)
            .isEqualTo(off < 1e-5 * scale);
      }
    }
    assertThat(verdicts).asList().containsAtLeast(0, 1);
  }

  /** Gives 0 for each shape that is dropped, 1 for one that is kept, and -1 for one in doubt. */
  private static int[] assertSound(int[] listed, IntToDoubleFunction clearance) {
    int[] verdicts = new int[COUNT];
    assertThat(Arrays.stream(listed).map(i -> Math.max(i, ~i)).toArray())
        .asList()
        .isInStrictOrder();
    Arrays.stream(listed).forEach(i -> verdicts[Math.max(i, ~i)] = i < 0 ? -1 : 1);
    for (int i = 0; i < COUNT; i++) {
      if (verdicts[i] >= 0) {
        assertWithMessage("shape %s", i)
            .that(verdicts[i] == 1)
            .isEqualTo(clearance.applyAsDouble(i) >= 0);
      }
    }
    return verdicts;
  }
}
