package game;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.Vector4;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Ray;
import dev.clipspace.Mat4;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Calls each method of {@link Held} and of the interfaces in it. */
final class HeldTour {
  private HeldTour() {}

  static void run(Log log) {
    Held camera = new HeldImpl();
    log.refusal("too early", () -> camera.viewProjection(new Matrix4()));
    camera.zoom(60).resize(10, 20, 801, 601);
    log.refusal("negative size", () -> camera.resize(0, 0, -1, 601));
    camera.look(new Vector3(3, 4, 12), new Vector3(0, 1, 0));
    ask(log, camera);
    camera.turn(new Vector3(1, 2, 9), new Quaternion(0, 0.125f, 0, 1));
    camera.reflect(new Vector4(0, 1, 0, 3));
    ask(log, camera);
    shadows(log);

    Held.Guest guest = new Held_GuestImpl();
    log.refusal("singular", () -> guest.take(new float[16]));
    guest.take(new float[] {1, 0, 0, 0, 0, 2, 0, 0, 0.5f, 0, -1.25f, -1, 0, 0, -2.25f, 0});
    log.floats("foreign", guest.inverse(new float[16]));
  }

  private static void ask(Log log, Held camera) {
    log.floats("held matrix", camera.viewProjection(new Matrix4()).val);
    log.floats("sky", camera.sky(new float[16]));
    log.floats("texture matrix", camera.textureMatrix(new float[16]));
    vector(log, "eye", camera.eye(new Vector3()));
    Ray ray = new Ray();
    camera.pick(new Vector2(100, 201), ray);
    vector(log, "origin", ray.origin);
    vector(log, "direction", ray.direction);
    vector(log, "worldAt", camera.worldAt(new Vector2(100.5f, 201.5f), 0.75f, new Vector3()));
    vector(log, "texel", camera.texel(new Vector3(1, 2, 3), new Vector3()));
    log.floats("pixel size", camera.pixelSize(new Vector3(1, 2, 3)));
    Plane[] planes = new Plane[6];
    for (int i = 0; i < 6; i++) {
      planes[i] = new Plane();
    }
    camera.planes(planes);
    log.floats(
        "near plane", planes[4].normal.x, planes[4].normal.y, planes[4].normal.z, planes[4].d);
    log.words("box", camera.sees(new BoundingBox(new Vector3(-1, -1, -1), new Vector3(1, 1, 1))));

    int[] kept = new int[3];
    double[] along = {0, 500, -2};
    log.indices("cull", camera.cull(along, along, along, 1, 3, kept), kept);
    float[] x = {0, 1, 30};
    float[] w = new float[3];
    camera.toScreen(x, new float[3], new float[] {0, -5, 40}, 3, x, new float[3], new float[3], w);
    log.floats("pixels", x);
    log.floats("w", w);
    float[] uniforms = new float[HeldImpl.UNIFORM_BYTES / 4];
    camera.upload(uniforms);
    log.floats("uniforms", uniforms);
  }

  private static void shadows(Log log) {
    Held.Sun sun = new Held_SunImpl();
    sun.follow(
        2,
        150,
        new Mat4().set(0, 0, 1, 5, 0, 1, 0, -2, -1, 0, 0, 7, 0, 0, 0, 1),
        new Vector3(1, -3, 2));
    for (int cascade = 0; cascade < 3; cascade++) {
      log.floats("cascade", sun.matrix(cascade, new float[16]));
      log.numbers("slice", sun.end(cascade), sun.cascadeAt(30f * cascade));
    }
    log.refusal("no such cascade", () -> sun.end(3));
    ByteBuffer bytes =
        ByteBuffer.allocate(Held_SunImpl.UNIFORM_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    sun.upload(bytes);
    float[] uniforms = new float[bytes.capacity() / 4];
    bytes.asFloatBuffer().get(uniforms);
    log.floats("sun's uniforms", uniforms);

    Held.Lamp lamp = Held_LampImpl.INSTANCE;
    log.floats("face", lamp.matrix(3, new Vector3(1, 2, 3), new float[16]));
    Vector4 lookup = lamp.lookup(new Vector3(1, 2, 3), new Vector3(4, 0, 2), new Vector4());
    log.floats("lookup", lookup.x, lookup.y, lookup.z, lookup.w);
  }

  private static void vector(Log log, String label, Vector3 vector) {
    log.floats(label, vector.x, vector.y, vector.z);
  }
}
