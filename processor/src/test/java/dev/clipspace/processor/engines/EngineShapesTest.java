package dev.clipspace.processor.engines;

import static com.google.common.truth.Truth.assertThat;
import static dev.clipspace.processor.testing.Numbers.assertClose;
import static dev.clipspace.processor.testing.Numbers.widen;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.Vector4;
import com.badlogic.gdx.math.collision.Sphere;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Plane;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import dev.clipspace.Containment;
import dev.clipspace.processor.testing.Generated;
import dev.clipspace.processor.testing.Javac;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each engine's type means what that engine's own methods take it to mean. */
class EngineShapesTest {
  private static final Generated CAMERA =
      Javac.camera(
          """
          @Projection(convention = RH_NO) @Perspective(fovYDegrees = 90, aspect = 1, near = 1, far = 100)
          public interface Camera {
            @Hold void resize(int width, int height);
            @Hold void place(GDX.Vector3 eye, GDX.Quaternion orientation);
            @Hold void place(JME.Vector3f eye, JME.Quaternion orientation);
            @Hold void place(org.joml.Vector3f eye, org.joml.Quaternionf orientation);
            @Compute(EYE) GDX.Vector3 reflected(GDX.Plane mirror, GDX.Vector3 dst);
            @Compute(EYE) JME.Vector3f reflected(JME.Plane mirror, JME.Vector3f dst);
            @Compute(VISIBLE) Containment box(GDX.collision.BoundingBox box);
            @Compute(VISIBLE) Containment box(com.jme3.bounding.BoundingBox box);
            @Compute(VISIBLE) Containment ball(GDX.collision.Sphere sphere);
            @Compute(VISIBLE) Containment ball(com.jme3.bounding.BoundingSphere sphere);
            @Compute(RAY) GDX.collision.Ray pick(GDX.Vector2 pixel, GDX.collision.Ray dst);
            @Compute(RAY) JME.Ray pick(JME.Vector2f pixel, JME.Ray dst);
            @Compute(RAY) void pickInto(GDX.Vector3 pixel, org.joml.Vector3d dstOrigin, GDX.Vector3 dstDirection);
            @Compute(TO_SCREEN) GDX.Vector3 toScreen(GDX.Vector3 point, GDX.Vector3 dst);
            @Compute(TO_SCREEN) JME.Vector2f label(JME.Vector3f point, JME.Vector2f dst);
            @Compute(UNPROJECT) GDX.Vector3 unproject(GDX.Vector3 pixel, GDX.Vector3 dst);
            @Compute(PLANES) GDX.Plane[] planes(GDX.Plane[] dst);
            @Compute(PLANES) JME.Plane[] planes(JME.Plane[] dst);
            @Compute(PLANES) GDX.Vector4[] planes(GDX.Vector4[] dst);
            @Compute(CORNERS) JME.Vector3f[] corners(JME.Vector3f[] dst);
          }
          """
              .replace("GDX", "com.badlogic.gdx.math")
              .replace("JME", "com.jme3.math"));

  /** At (10, 0, 0), looking along -x, with -z to the right. */
  @BeforeEach
  void setUp() {
    CAMERA.anew().call("resize", 100, 100);
    CAMERA.call(
        "place", new Vector3(10, 0, 0), new com.badlogic.gdx.math.Quaternion(Vector3.Y, 90));
  }

  private static void assertAt(Vector3 actual, double... expected) {
    assertClose(new float[] {actual.x, actual.y, actual.z}, 2e-6, expected);
  }

  private static void assertAt(Vector3f actual, double... expected) {
    assertClose(actual.toArray(null), 2e-6, expected);
  }

  @Test
  void aQuaternionTurnsTheEyeAsItsEngineTurnsAVector() {
    var gdx = new com.badlogic.gdx.math.Quaternion().setEulerAngles(20, 50, -70);
    CAMERA.call("place", new Vector3(), gdx);
    Vector3 ahead = gdx.transform(new Vector3(0, 0, -1));
    assertAt(
        ((com.badlogic.gdx.math.collision.Ray)
                CAMERA.call("pick", new Vector2(50, 50), new com.badlogic.gdx.math.collision.Ray()))
            .direction,
        ahead.x,
        ahead.y,
        ahead.z);

    Quaternion jme = new Quaternion().fromAngles(0.3f, -1, 2);
    CAMERA.call("place", new Vector3f(), jme);
    assertAt(
        ((Ray) CAMERA.call("pick", new com.jme3.math.Vector2f(100, 0), new Ray())).origin,
        widen(jme.mult(new Vector3f(1, 1, -1)).toArray(null)));

    var joml = new org.joml.Quaternionf().rotateXYZ(1, 2, 3);
    CAMERA.call("place", new org.joml.Vector3f(), joml);
    org.joml.Vector3f corner = joml.transform(new org.joml.Vector3f(1, 1, -1));
    assertAt(
        ((Ray) CAMERA.call("pick", new com.jme3.math.Vector2f(100, 0), new Ray())).origin,
        corner.x,
        corner.y,
        corner.z);
  }

  @Test
  void planesGoInAndComeOutWithTheirEnginesSign() {
    assertAt(
        (Vector3)
            CAMERA.call(
                "reflected",
                new com.badlogic.gdx.math.Plane(Vector3.X, new Vector3(3, 5, 5)),
                new Vector3()),
        -4,
        0,
        0);
    assertAt(
        (Vector3f)
            CAMERA.call(
                "reflected", new Plane(Vector3f.UNIT_X, new Vector3f(3, 5, 5)), new Vector3f()),
        -4,
        0,
        0);

    var gdx =
        Stream.generate(com.badlogic.gdx.math.Plane::new)
            .limit(6)
            .toArray(com.badlogic.gdx.math.Plane[]::new);
    Plane[] jme = Stream.generate(Plane::new).limit(6).toArray(Plane[]::new);
    Vector4[] vectors = Stream.generate(Vector4::new).limit(6).toArray(Vector4[]::new);
    List.<Object>of(gdx, jme, vectors)
        .forEach(dst -> assertThat(CAMERA.call("planes", dst)).isSameInstanceAs(dst));
    double side = 10 / Math.sqrt(2);
    double[] distances = {side, side, side, side, 9, 90};
    assertClose(
        Stream.of(gdx).mapToDouble(plane -> plane.distance(Vector3.Zero)).toArray(),
        1e-6,
        distances);
    assertClose(
        Stream.of(jme).mapToDouble(plane -> plane.pseudoDistance(Vector3f.ZERO)).toArray(),
        1e-6,
        distances);
    assertClose(Stream.of(vectors).mapToDouble(plane -> plane.w).toArray(), 1e-6, distances);
    assertAt(jme[4].getNormal(), -1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "0, INSIDE",
    "8.5, CROSSING",
    "9.9, CROSSING",
    "10.1, OUTSIDE",
    "-88, INSIDE",
    "-90, CROSSING",
    "-91.1, OUTSIDE",
    "NaN, CROSSING"
  })
  void boxesAndSpheres(float x, Containment expected) {
    assertThat(
            CAMERA.call(
                "box",
                new com.badlogic.gdx.math.collision.BoundingBox(
                    new Vector3(x - 1, -0.1f, -0.2f), new Vector3(x + 1, 0.1f, 0.2f))))
        .isEqualTo(expected);
    assertThat(
            CAMERA.call(
                "box", new com.jme3.bounding.BoundingBox(new Vector3f(x, 0, 0), 1, 0.1f, 0.2f)))
        .isEqualTo(expected);
    assertThat(CAMERA.call("ball", new Sphere(new Vector3(x, 0, 0), 1))).isEqualTo(expected);
    assertThat(CAMERA.call("ball", new BoundingSphere(1, new Vector3f(x, 0, 0))))
        .isEqualTo(expected);
  }

  @Test
  void aDestinationMayBeAnInputOrShorter() {
    Vector3 both = new Vector3(6, 2, -1);
    assertAt((Vector3) CAMERA.call("toScreen", both, both), 62.5, 25, 75 / 99.0);
    assertAt((Vector3) CAMERA.call("unproject", both, both), 6, 2, -1);
    assertThat(
            ((com.jme3.math.Vector2f)
                    CAMERA.call("label", new Vector3f(6, 2, -1), new com.jme3.math.Vector2f()))
                .distance(new com.jme3.math.Vector2f(62.5f, 25)))
        .isLessThan(1e-4f);
    org.joml.Vector3d origin = new org.joml.Vector3d();
    CAMERA.call("pickInto", both.set(50, 50, 7), origin, both);
    assertThat(origin.distance(9, 0, 0)).isLessThan(1e-6);
    assertAt(both, -1, 0, 0);
  }

  @Test
  void anArrayIsCheckedWholeBeforeAnythingIsWritten() {
    Vector3f[] corners = Stream.generate(Vector3f::new).limit(8).toArray(Vector3f[]::new);
    Vector3f[] holed = corners.clone();
    holed[7] = null;
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> CAMERA.call("corners", (Object) holed)))
        .hasMessageThat()
        .contains("dst[7] is null");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> CAMERA.call("corners", (Object) Arrays.copyOf(corners, 7))))
        .hasMessageThat()
        .contains("8 objects must fit");
    assertThat(corners[0]).isEqualTo(Vector3f.ZERO);
    CAMERA.call("corners", (Object) corners);
    assertAt(corners[1], 9, -1, -1);
    assertAt(corners[6], -90, 100, 100);
  }
}
