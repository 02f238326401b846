package dev.clipspace.examples.scene;

import org.joml.Vector3d;

/** A position, which is rounded to floats when it joins a {@link Mesh}. */
public record Point(double x, double y, double z) {
  public Vector3d vector() {
    return new Vector3d(x, y, z);
  }
}
