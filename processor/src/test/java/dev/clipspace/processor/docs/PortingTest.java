package dev.clipspace.processor.docs;

import static com.google.common.truth.Truth.assertThat;

import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import org.junit.jupiter.api.Test;

/** The camera that docs/porting.md gives for jMonkeyEngine, beside the engine's own. */
class PortingTest {
  private final Camera theirs = new Camera(800, 600);
  private final Pages.Camera ours =
      new Pages(
              "import com.jme3.math.*; import com.jme3.bounding.*; ",
              Pages.java("docs/porting.md").filter(block -> block.contains("interface JmeCamera")))
          .camera("JmeCamera");

  @Test
  void halfATurnGivesTheSameMatrixAndPixels() {
    theirs.setFrustumPerspective(45, 800f / 600, 1, 1000);
    theirs.setLocation(new Vector3f(3, 2, -4));
    theirs.setRotation(new Quaternion().fromAngles(0.3f, -1.1f, 0.2f));
    ours.call("resize", 800, 600);
    ours.call("follow", theirs.getLocation(), theirs.getRotation(), new Quaternion());

    assertThat(entries(ours.into(new Matrix4f(), "viewProjection")))
        .usingTolerance(1e-5)
        .containsExactly(entries(theirs.getViewProjectionMatrix()))
        .inOrder();
    Vector3f point = theirs.getWorldCoordinates(new Vector2f(120, 450), 0.9f);
    assertThat(
            ours.into(new Vector3f(), "screenCoordinates", point)
                .distance(theirs.getScreenCoordinates(point)))
        .isLessThan(1e-3f);
    assertThat(
            ours.into(new Vector3f(), "worldCoordinates", new Vector2f(120, 450), 0.9f)
                .distance(point))
        .isLessThan(1e-3f);
  }

  private static float[] entries(Matrix4f matrix) {
    float[] entries = new float[16];
    matrix.get(entries);
    return entries;
  }
}
