package dev.clipspace.examples.scene;

import static dev.clipspace.Operation.EYE;
import static dev.clipspace.Operation.LINEAR_DEPTH;

import dev.clipspace.Compute;
import dev.clipspace.Hold;
import dev.clipspace.Mat4;
import dev.clipspace.Uniforms;
import java.nio.ByteBuffer;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** What the scene needs of a camera. Each example extends it, and declares its own clip space. */
public interface SceneCamera {
  @Hold
  void look(float aspect, Vector3fc eye, Vector3fc target);

  void viewProjection(Mat4 dst);

  @Compute(EYE)
  void eye(Vector3f dst);

  @Compute(LINEAR_DEPTH)
  float distance(float depth);

  @Uniforms(binding = 0)
  void upload(ByteBuffer dst);
}
