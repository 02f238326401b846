package dev.clipspace.examples.libgdx;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.clipspace.examples.libgdx.Backend.HEIGHT;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Ray;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Against {@code PerspectiveCamera}, in a viewport away from the corner. For its rays and its
 * frustum, its far plane is kept close, so that it stays accurate.
 */
final class LensTest {
  private static final int X = 40;
  private static final int Y = 25;
  private static final int W = 300;
  private static final int H = 200;

  private final Lens ours = new LensImpl();
  private final PerspectiveCamera theirs = new PerspectiveCamera(LensImpl.FOV_Y_DEGREES, W, H);
  private final Random random = new Random(1);

  @BeforeAll
  static void startBackend() {
    Backend.startWithoutOpenGl();
  }

  @BeforeEach
  void aim() {
    theirs.near = LensImpl.NEAR;
    theirs.far = LensImpl.FAR;
    theirs.position.set(3, 2, -4);
    theirs.lookAt(-1, 0.5f, 2);
    theirs.rotate(theirs.direction, 20);
    theirs.update();
    ours.resize(X, Y, W, H, HEIGHT);
    ours.look(theirs.position, theirs.direction, theirs.up);
  }

  @Test
  void hasTheSameMatrix() {
    assertThat(combined().val).usingTolerance(1e-5).containsExactly(theirs.combined.val).inOrder();
  }

  @Test
  void projectsToTheSamePixelAndDepth() {
    for (int i = 0; i < 200; i++) {
      Vector3 point = within(3).mulAdd(theirs.direction, 8).add(theirs.position);
      Vector3 expected = theirs.project(point.cpy(), X, Y, W, H);
      Vector3 actual = ours.project(point, point);

      assertThat(actual.dst(expected)).isLessThan(1e-3f);
      assertThat(actual.z).isWithin(1e-6f).of(expected.z);
    }
  }

  @Test
  void unprojectsToTheSamePoint() {
    for (int i = 0; i < 200; i++) {
      Vector3 touch = touch();
      Vector3 expected = theirs.unproject(touch.cpy(), X, Y, W, H);

      assertThat(ours.unproject(touch, touch).dst(expected)).isLessThan(1e-4f);
    }
  }

  @Test
  void picksTheSameRay() {
    theirs.far = 20;
    theirs.update();
    for (int i = 0; i < 200; i++) {
      Vector3 touch = touch();
      Ray expected = theirs.getPickRay(touch.x, touch.y, X, Y, W, H);
      Ray actual = ours.pick(touch.x, touch.y, new Ray());

      assertThat(actual.origin.dst(expected.origin)).isLessThan(1e-5f);
      assertThat(actual.direction.dst(expected.direction)).isLessThan(1e-5f);
    }
  }

  @Test
  void cullsTheSameBoxes() {
    theirs.far = 40;
    theirs.update();
    int kept = 0;
    for (int i = 0; i < 2000; i++) {
      Vector3 corner = within(15).add(theirs.position);
      BoundingBox box = new BoundingBox(corner, within(3).add(corner));

      assertWithMessage("%s", box)
          .that(ours.sees(box))
          .isEqualTo(theirs.frustum.boundsInFrustum(box));
      kept += ours.sees(box) ? 1 : 0;
    }
    assertThat(kept).isGreaterThan(200);
    assertThat(kept).isLessThan(1000);
  }

  @Test
  void cullsAtItsDistantFarPlane() {
    Ray ahead = new Ray(theirs.position, theirs.direction);
    Vector3 before = ahead.getEndPoint(new Vector3(), 99_999);
    Vector3 beyond = ahead.getEndPoint(new Vector3(), 100_001);

    assertThat(ours.sees(new BoundingBox(before, before))).isTrue();
    assertThat(ours.sees(new BoundingBox(beyond, beyond))).isFalse();
  }

  @Test
  void survivesAMinimisedWindow() {
    ours.resize(0, 0, 7, 7, 7);
    Matrix4 square = combined();
    ours.resize(0, 0, 0, 0, 0);

    assertThat(combined().val).isEqualTo(square.val);
  }

  private Matrix4 combined() {
    Matrix4 matrix = new Matrix4();
    ours.combined(matrix);
    return matrix;
  }

  private Vector3 within(float reach) {
    return new Vector3(random.nextFloat(), random.nextFloat(), random.nextFloat())
        .sub(0.5f)
        .scl(2 * reach);
  }

  private Vector3 touch() {
    return new Vector3(
        X + random.nextFloat(W), HEIGHT - Y - random.nextFloat(H), random.nextFloat(0.9f));
  }
}
