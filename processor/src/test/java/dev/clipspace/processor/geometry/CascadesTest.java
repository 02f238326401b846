package dev.clipspace.processor.geometry;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.processor.testing.Numbers.assertClose;
import static dev.clipspace.processor.testing.Numbers.divide;
import static dev.clipspace.processor.testing.Numbers.multiply;
import static dev.clipspace.processor.testing.Numbers.transform;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import dev.clipspace.processor.testing.LensForm;
import dev.clipspace.processor.testing.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A sun's cascades, held against the corners of the player's slices. */
class CascadesTest {
  private static final int RESOLUTION = 1024;
  private static final double CASTERS = 30;
  private static final String METHODS =
      """
      @Hold void follow(org.joml.Matrix4dc view, org.joml.Vector3dc lightDirection);
      void matrix(int cascade, double[] dst);
      @Without("eye") void relative(int cascade, double[] dst);
      @Without("view") void projection(int cascade, double[] dst);
      @Compute(LOOK_AT) void lightView(int cascade, double[] dst);
      @Compute(EYE) void player(double[] dst);
      @Compute(VISIBLE) boolean casts(int cascade, org.joml.Vector3dc center);
      @Compute(PROJECT) void ndc(int cascade, org.joml.Vector3dc point, double[] dst);
      @Compute(PIXEL_SIZE) double texel(int cascade);
      @Compute(CASCADE_END) double end(int cascade);
      @Compute(CASCADE_AT) int at(org.joml.Vector3dc point);
      @Compute(CASCADE_AT) int atDistance(double distance);
      """;

  private final Random random = new Random(12);

  private static Generated sun(Space space, String annotations, String members) {
    return new Generated(
        Javac.compileCleanly(
            List.of("-parameters"),
            space.annotation()
                + annotations
                + " public interface Camera {"
                + METHODS
                + members
                + "}"),
        "p.Camera");
  }

  @Test
  void slicesEndWhereTheBlendSays() {
    Generated sun =
        sun(
            Space.all().get(0),
            "@Perspective(fovY = 1, aspect = 1) @Cascades(slices = 4, resolution = 16)",
            "@Hold void range(double near, double shadowDistance);");
    sun.call("range", 0.1, 200.0);
    assertClose(
        IntStream.range(0, 4).mapToDouble(i -> (Double) sun.call("end", i)).toArray(),
        3e-7,
        13.0203,
        28.3666,
        59.9365,
        200);
    assertThat(sun.call("end", 3)).isEqualTo(200.0);
    assertThat(
            DoubleStream.of(-5, 0.01, 13, 13.1, 59, 200, 200.001)
                .mapToObj(d -> sun.call("atDistance", d)))
        .containsExactly(0, 0, 0, 1, 2, 3, 4)
        .inOrder();
    assertThat(sun.constant("SLICES")).isEqualTo(4);

    for (Object[] bad :
        List.of(
            new Object[] {"range", 5.0, 5.0},
            new Object[] {"end", 4},
            new Object[] {"end", -1},
            new Object[] {"follow", new Matrix4d(), new Vector3d()},
            new Object[] {"follow", new Matrix4d(), new Vector3d(1, Double.NaN, 0)})) {
      assertThrows(
          IllegalArgumentException.class,
          () -> sun.call((String) bad[0], Arrays.copyOfRange(bad, 1, bad.length)));
    }
    assertThat(sun.call("end", 3)).isEqualTo(200.0);
  }

  @ParameterizedTest
  @CsvSource({"90, 9, 12.7279", "30, 5.7180, 4.7332"})
  void theSphereIsTheSmallest(int degrees, double distance, double radius) {
    Generated sun =
        sun(
            Space.all().get(0),
            "@Perspective(fovYDegrees = "
                + degrees
                + ", aspect = 1, near = 1) @Cascades(slices = 1, shadowDistance = 9, resolution ="
                + " 1000000)",
            "");
    sun.call("follow", new Matrix4d(), new Vector3d(0, -1, 0));
    assertThat((Double) sun.call("texel", 0) * 500_000).isWithin(1e-4).of(radius);
    assertClose(
        Arrays.copyOf(sun.doubles(3, "ndc", 0, new Vector3d(0, 0, -distance)), 2), 2e-5, 0, 0);
  }

  @ParameterizedTest
  @EnumSource
  void eachBoxHoldsItsSliceKeepsItsSizeAndMovesInWholeTexels(LensForm form) {
    // Two lenses have two spaces each, so that all 16 are met.
    for (int index = List.of(LensForm.values()).indexOf(form);
        index < 16;
        index += LensForm.values().length) {
      Space space = Space.all().get(index);
      Generated sun =
          sun(
              space,
              "@"
                  + form.annotation
                  + " @Cascades(slices = 3, resolution = "
                  + RESOLUTION
                  + ", casterDistance = "
                  + CASTERS
                  + ")",
              "@Hold void lens("
                  + form.parameters("double").replace("double far", "double shadowDistance")
                  + ");");
      for (int i = 0; i < 6; i++) {
        Map<String, Double> lens = new HashMap<>(form.ordinary(random));
        lens.put("shadowDistance", Math.abs(lens.get("near")) + random.nextDouble(0.5, 60));
        sun.callWith("lens", lens);
        walk(sun, space, form, lens, i % 2 == 0 ? 0 : 1e6, i == 5 ? 0.5 : 1);
      }
    }
  }

  /** The views are a game's: rotations that have been rounded to floats. */
  private void walk(
      Generated sun,
      Space space,
      LensForm form,
      Map<String, Double> lens,
      double away,
      double scale) {
    Vector3d light = random.nextInt(3) == 0 ? new Vector3d(0, -7, 0) : anywhere();
    Vector3d landmark = anywhere().add(away, 0, -away);
    int cascade = random.nextInt(3);
    double start = cascade == 0 ? lens.get("near") : (Double) sun.call("end", cascade - 1);
    List<Vector3d> corners = corners(space, form, lens, start, (Double) sun.call("end", cascade));
    double radius = smallestRadius(corners) / scale;
    Set<Double> texels = new HashSet<>();
    double[] firstPlace = null;
    for (int step = 0; step < 5; step++) {
      Vector3d eye = anywhere().add(landmark);
      Matrix4d view =
          new Matrix4d(
                  new Matrix4f()
                      .scale((float) scale)
                      .rotateXYZ(random.nextFloat(7), random.nextFloat(7), random.nextFloat(7)))
              .translate(-eye.x, -eye.y, -eye.z);
      sun.call("follow", view, light);
      double texel = (Double) sun.call("texel", cascade);
      texels.add(texel);
      assertThat(texel * RESOLUTION - 2 * radius).isIn(Range.closed(2 * texel, 4 * texel));

      double[] ndc = sun.doubles(3, "ndc", cascade, landmark);
      double[] place = {ndc[0] * RESOLUTION / 2, ndc[1] * RESOLUTION / 2};
      firstPlace = firstPlace == null ? place : firstPlace;
      for (int axis = 0; axis < 2; axis++) {
        assertThat(Math.IEEEremainder(place[axis] - firstPlace[axis], 1)).isWithin(1e-5).of(0);
      }
      Matrix4d toWorld = view.invertAffine(new Matrix4d());
      corners.forEach(
          corner ->
              assertCovers(
                  sun, space, cascade, toWorld.transformPosition(corner, new Vector3d()), light));
      Vector3d middle =
          toWorld.transformPosition(new Vector3d(corners.get(0)).lerp(corners.get(7), 0.5));
      assertThat(sun.call("at", middle)).isEqualTo(cascade);
      assertThat(
              sun.call(
                  "casts",
                  cascade,
                  new Vector3d(light).normalize(-CASTERS - 2.1 * radius).add(middle)))
          .isEqualTo(false);

      double[] matrix = sun.doubles(16, "matrix", cascade);
      assertClose(sun.doubles(3, "player"), 1e-12, eye.x, eye.y, eye.z);
      assertClose(
          multiply(sun.doubles(16, "projection", cascade), sun.doubles(16, "lightView", cascade)),
          1e-12,
          matrix);
      assertClose(
          divide(
              transform(
                  sun.doubles(16, "relative", cascade),
                  landmark.x - eye.x,
                  landmark.y - eye.y,
                  landmark.z - eye.z)),
          1e-7,
          ndc);
    }
    assertThat(texels).hasSize(1);
  }

  private static void assertCovers(
      Generated sun, Space space, int cascade, Vector3d corner, Vector3d light) {
    double[] ndc = sun.doubles(3, "ndc", cascade, corner);
    assertThat(Math.max(Math.abs(ndc[0]), Math.abs(ndc[1]))).isAtMost(1 - 2.0 / RESOLUTION);
    Vector3d caster = new Vector3d(light).normalize(-CASTERS).add(corner);
    assertThat(sun.call("casts", cascade, corner)).isEqualTo(true);
    assertThat(sun.call("casts", cascade, caster)).isEqualTo(true);
    double[] above = sun.doubles(3, "ndc", cascade, caster);
    assertClose(Arrays.copyOf(above, 2), 1e-7, ndc[0], ndc[1]);
    assertThat((ndc[2] - above[2]) * (space.farNdc() - space.nearNdc())).isGreaterThan(0);
  }

  private static List<Vector3d> corners(
      Space space, LensForm form, Map<String, Double> lens, double start, double end) {
    double[] sides = form.sides(lens).stream().mapToDouble(Number::doubleValue).toArray();
    List<Vector3d> corners = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      double distance = i < 4 ? start : end;
      double w = form.isParallel() ? 1 : distance;
      corners.add(
          new Vector3d(w * sides[i % 2], w * sides[2 + i / 2 % 2], distance * space.forward()));
    }
    return corners;
  }

  /**
   * By nested ternary searches, which know only that the distance to the farthest point is convex.
   */
  private static double smallestRadius(List<Vector3d> points) {
    return search(points, new double[3], 0);
  }

  private static double search(List<Vector3d> points, double[] centre, int axis) {
    double best = 0;
    if (axis == 3) {
      for (Vector3d point : points) {
        best = Math.max(best, point.distanceSquared(centre[0], centre[1], centre[2]));
      }
      return Math.sqrt(best);
    }
    double low = points.stream().mapToDouble(point -> point.get(axis)).min().orElseThrow();
    double high = points.stream().mapToDouble(point -> point.get(axis)).max().orElseThrow();
    for (int i = 0; i < 22; i++) {
      double step = 0.49 * (high - low);
      centre[axis] = low + step;
      double first = search(points, centre, axis + 1);
      centre[axis] = high - step;
      double second = search(points, centre, axis + 1);
      best = Math.min(first, second);
      low = first < second ? low : low + step;
      high = first < second ? centre[axis] : high;
    }
    return best;
  }

  private Vector3d anywhere() {
    return new Vector3d(random.doubles(3, -5, 5).toArray());
  }
}
