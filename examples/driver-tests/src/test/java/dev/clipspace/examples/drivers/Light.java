package dev.clipspace.examples.drivers;

import dev.clipspace.examples.drivers.World.Hit;
import dev.clipspace.examples.drivers.World.Ray;
import java.util.OptionalInt;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A light, for shadows that are worked out by casting rays. */
interface Light {
  /** From a point to the light, or to beyond all that could cast a shadow. */
  Vector3d from(Vector3dc point);

  /** Whether a point is within the light's cone. */
  default boolean reaches(Vector3dc point) {
    return true;
  }

  /**
   * 1 in the light and 0 in shadow. There is no answer within {@code margin} of a shadow's edge, as
   * the light sees it, nor on a surface that lies almost along the light.
   */
  default OptionalInt on(World world, Hit hit, double margin) {
    Vector3d towards = from(hit.point()).normalize();
    double cosine = towards.dot(hit.normal());
    if (Math.abs(cosine) < 0.1) {
      return OptionalInt.empty();
    }
    Vector3d side = towards.cross(0.3, 0.1, 0.9, new Vector3d()).normalize(margin);
    int lit = 0;
    for (int i = 0; i <= 8; i++) {
      Vector3d offset = i == 8 ? new Vector3d() : new Vector3d(side);
      offset.rotateAxis(i * Math.PI / 4, towards.x, towards.y, towards.z);
      // Along the light, back onto the surface's plane, and then just off it.
      offset.fma(-offset.dot(hit.normal()) / cosine, towards).fma(1e-6, hit.normal());
      Vector3d point = offset.add(hit.point());
      boolean clear =
          world.cast(new Ray(point, from(point))).filter(at -> at.along() < 1).isEmpty();
      lit += clear && reaches(point) ? 1 : 0;
    }
    return lit % 9 == 0 ? OptionalInt.of(lit / 9) : OptionalInt.empty();
  }
}
