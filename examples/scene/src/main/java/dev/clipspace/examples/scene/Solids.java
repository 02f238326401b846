package dev.clipspace.examples.scene;

import org.joml.Vector3d;

/** Adds rounded things to a mesh, with normals that point outwards. */
final class Solids {
  private static final int SEGMENTS = 32;

  /** The two triangles of a patch. Bit 0 of a corner goes round, and bit 1 goes up. */
  private static final int[] CORNERS = {0, 1, 3, 0, 3, 2};

  private Solids() {}

  /** A ball that stands on {@code foot}, stretched to this height. */
  static void ball(Mesh mesh, int rgb, Point foot, double radius, double height) {
    for (int patch = 0; patch < SEGMENTS * SEGMENTS; patch++) {
      int ring = patch / SEGMENTS;
      for (int corner : CORNERS) {
        double up = Math.PI * (ring + (corner >> 1)) / SEGMENTS;
        Vector3d unit = outwards(patch + (corner & 1)).mul(Math.sin(up)).add(0, -Math.cos(up), 0);
        Point at =
            new Point(
                foot.x() + radius * unit.x,
                foot.y() + height / 2 * (1 + unit.y),
                foot.z() + radius * unit.z);
        mesh.vertex(rgb, at, unit.div(radius, height / 2, radius).normalize());
      }
    }
  }

  /** The side of a cone that stands on {@code foot}, cut off where it has the upper radius. */
  static void shaft(Mesh mesh, int rgb, Point foot, double lower, double upper, double height) {
    for (int patch = 0; patch < SEGMENTS; patch++) {
      for (int corner : CORNERS) {
        Vector3d out = outwards(patch + (corner & 1));
        double radius = corner < 2 ? lower : upper;
        double y = foot.y() + (corner < 2 ? 0 : height);
        Point at = new Point(foot.x() + radius * out.x, y, foot.z() + radius * out.z);
        mesh.vertex(rgb, at, out.add(0, (lower - upper) / height, 0).normalize());
      }
    }
  }

  /** A wall along z between these corners, less a half circle that spans its foot. */
  static void arch(Mesh mesh, int rgb, Point min, Point max) {
    double radius = (max.z() - min.z()) / 2;
    for (int i = 0; i < SEGMENTS; i++) {
      double from = Math.PI * i / SEGMENTS;
      double to = Math.PI * (i + 1) / SEGMENTS;
      double z0 = min.z() + radius * (1 - Math.cos(from));
      double z1 = min.z() + radius * (1 - Math.cos(to));
      double y0 = min.y() + radius * Math.sin(from);
      double y1 = min.y() + radius * Math.sin(to);
      Point a = new Point(min.x(), y0, z0);
      Point b = new Point(min.x(), y1, z1);
      Point c = new Point(max.x(), y0, z0);
      Point d = new Point(max.x(), y1, z1);
      mesh.quad(rgb, a, c, d, b)
          .quad(rgb, a, b, new Point(min.x(), max.y(), z1), new Point(min.x(), max.y(), z0))
          .quad(rgb, d, c, new Point(max.x(), max.y(), z0), new Point(max.x(), max.y(), z1));
    }
  }

  private static Vector3d outwards(int segment) {
    double angle = 2 * Math.PI * (segment % SEGMENTS) / SEGMENTS;
    return new Vector3d(Math.sin(angle), 0, Math.cos(angle));
  }
}
