package dev.clipspace;

/**
 * What a method computes. Parameters are bound by name, and a vector may stand for its numbers.
 * With a view, passed or held, points, rays and planes are in world space; without one, in eye
 * space.
 */
public enum Operation {
  /** Writes the projection P, or P * view. */
  MATRIX,

  /** Writes the inverse of {@link #MATRIX}. */
  INVERSE,

  /**
   * Writes the view matrix, from any form of the view, in the declared handedness. Needs no lens.
   */
  LOOK_AT,

  /**
   * Writes the NDC of a point. May return {@code boolean}: whether it is in front of the eye. With
   * arrays of coordinates and {@code int count}, writes to {@code dstX, dstY, dstZ} and perhaps
   * {@code dstW}.
   */
  PROJECT,

  /**
   * Writes pixelX, pixelY and depth of a point, given the viewport. Its forms are those of {@link
   * #PROJECT}.
   */
  TO_SCREEN,

  /**
   * Writes the point at {@code ndc}, {@code pixel}, {@code uv} or {@code fragCoord}, and {@code
   * ndcZ} or {@code depth}. A point at infinity comes out on its ray at distance 1e18.
   */
  UNPROJECT,

  /**
   * Writes the ray through {@code ndc}, {@code pixel}, {@code uv} or {@code fragCoord}: its origin
   * on the near plane, then its unit direction.
   */
  RAY,

  /** Returns the distance that has this {@code depth}; infinity for an infinite far plane's. */
  LINEAR_DEPTH,

  /** Returns the depth of this {@code distance}. */
  DEPTH,

  /**
   * Writes the left, right, bottom, top, near and far planes, each (a, b, c, d) with a unit normal
   * that points in. An infinite far plane is (0, 0, 0, 1).
   */
  PLANES,

  /**
   * Writes the eight corners. Corner i is right if bit 0 is set, top if bit 1, far if bit 2. Needs
   * a finite far.
   */
  CORNERS,

  /**
   * Returns false only if a point, a sphere or a box is wholly outside one plane; or returns its
   * {@link Containment}. With arrays of coordinates and {@code int count}, writes the visible
   * indices to {@code int[] dst} and returns how many there are.
   */
  VISIBLE,

  /** Writes the eye's place. Needs no lens. */
  EYE,

  /**
   * Writes u, v and depth of a point: where to sample a texture that this camera drew. May return
   * {@code boolean}, as {@link #PROJECT} does. For a {@link CubeMap}, writes what {@code
   * samplerCubeShadow} takes.
   */
  TO_TEXTURE,

  /** Writes the matrix that gives u, v and depth after the division by w. */
  TEXTURE_MATRIX,

  /** Returns the eye-space height that one pixel covers at a point or a {@code distance}. */
  PIXEL_SIZE,

  /**
   * Under {@link Cascades}, returns the slice of a point or a {@code distance}: 0 before near, and
   * {@code slices} beyond the shadow distance.
   */
  CASCADE_AT,

  /** Under {@link Cascades}, returns the distance at which slice {@code cascade} ends. */
  CASCADE_END
}
