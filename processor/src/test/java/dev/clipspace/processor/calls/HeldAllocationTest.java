package dev.clipspace.processor.calls;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that holds, asks or uploads allocates, with any engine's types. */
class HeldAllocationTest {
  private static final String CAMERA =
      """
      @Projection(convention = RH_ZO, api = Api.WEBGPU) @Perspective(near = 0.1, far = 100)
      public interface Camera {
        @Hold void lens(float fovY, int width, int height, org.joml.Vector2fc jitter);
        @Hold void look(org.joml.Vector3fc eye, org.joml.Vector3fc target);
        @Hold void place(JME.Vector3f eye, JME.Quaternion orientation, JME.Plane mirror);
        @Hold void move(org.joml.Matrix4x3fc cameraToWorld);
        void matrix(org.joml.Matrix4f dst);
        @Compute(VISIBLE) Containment box(com.jme3.bounding.BoundingBox box);
        @Compute(VISIBLE) Containment box(GDX.collision.BoundingBox box);
        @Compute(VISIBLE) boolean ball(com.jme3.bounding.BoundingSphere sphere);
        @Compute(VISIBLE) int cull(float[] x, float[] y, float[] z, int count, int[] dst);
        @Compute(RAY) void pick(float u, float v, JME.Ray dst);
        @Compute(PLANES) void planes(JME.Plane[] dst);
        @Compute(TO_SCREEN) void label(GDX.Vector3 point, GDX.Vector2 dst);
        @Foreign(convention = RH_NO) @Compute(INVERSE) void guest(org.joml.Matrix4fc projection, float[] dst);
        @Uniforms void upload(ByteBuffer dst);

        @Projection(convention = RH_ZO, api = Api.WEBGPU) @Perspective(fovY = 1, aspect = 1) @Cascades(slices = 3, resolution = 64)
        interface Sun {
          @Hold void follow(float near, float shadowDistance, org.joml.Vector3fc lightDirection);
          void matrix(int cascade, float[] dst);
          @Uniforms void upload(ByteBuffer dst);
        }
      }
      """;
  private static final String CALLS =
      """
      Camera c = new CameraImpl();
      Camera.Sun sun = new Camera_SunImpl();
      org.joml.Vector2f two = new org.joml.Vector2f();
      org.joml.Vector3f eye = new org.joml.Vector3f(1, 2, 3), origin = new org.joml.Vector3f();
      org.joml.Matrix4f matrix = new org.joml.Matrix4f();
      org.joml.Matrix4x3f pose = new org.joml.Matrix4x3f();
      JME.Plane[] planes = new JME.Plane[6];
      java.util.Arrays.fill(planes, new JME.Plane());
      JME.Plane water = new JME.Plane(JME.Vector3f.UNIT_Y, -1);
      JME.Ray ray = new JME.Ray();
      com.jme3.bounding.BoundingBox box = new com.jme3.bounding.BoundingBox();
      com.jme3.bounding.BoundingSphere sphere = new com.jme3.bounding.BoundingSphere();
      GDX.collision.BoundingBox otherBox = new GDX.collision.BoundingBox();
      GDX.Vector2 label = new GDX.Vector2();
      float[] f = new float[99];
      int[] indices = new int[99];
      ByteBuffer bytes = ByteBuffer.allocateDirect(4096);
      Runnable calls = () -> {
        c.lens(1, 8, 6, two); c.look(eye, origin); c.place(JME.Vector3f.ZERO, JME.Quaternion.IDENTITY, water); c.move(pose);
        c.matrix(matrix); c.box(box); c.box(otherBox); c.ball(sphere); c.cull(f, f, f, 16, indices); c.cull(f, f, f, 99, indices); c.pick(0, 0, ray);
        c.planes(planes); c.label(GDX.Vector3.Z, label); c.guest(matrix, f); c.upload(bytes);
        sun.follow(1, 50, eye); sun.matrix(2, f); sun.upload(bytes);
      };
      """;

  @Test
  void noCallAllocates(@TempDir Path folder) throws IOException {
    UnaryOperator<String> spell =
        text -> text.replace("GDX", "com.badlogic.gdx.math").replace("JME", "com.jme3.math");
    AllocationTest.assertNothingIsAllocated(spell.apply(CAMERA), spell.apply(CALLS), folder);
  }
}
