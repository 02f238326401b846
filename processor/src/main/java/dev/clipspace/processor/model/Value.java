package dev.clipspace.processor.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * One number, or one matrix, that a pin or a parameter can mean. Those that several lenses or
 * operations share are here; the others stand with their owner. Each is made once, and is equal
 * only to itself.
 */
public final class Value {
  /** What a value is about, which decides where it is accepted. */
  public enum Role {
    LENS,
    VIEWPORT,
    MODIFIER,
    VIEW,
    /** What an operation is asked about. */
    ARGUMENT,
    /** Says where the result goes, and so is no input to a formula. */
    OUTPUT
  }

  public static final Value ASPECT = lens("aspect");
  public static final Value LEFT = lens("left");
  public static final Value RIGHT = lens("right");
  public static final Value BOTTOM = lens("bottom");
  public static final Value TOP = lens("top");
  public static final Value WIDTH = lens("width");
  public static final Value HEIGHT = lens("height");
  public static final Value NEAR = lens("near");
  public static final Value FAR = lens("far");

  public static final Value VIEWPORT_WIDTH = new Value("viewportWidth", Role.VIEWPORT);
  public static final Value VIEWPORT_HEIGHT = new Value("viewportHeight", Role.VIEWPORT);
  public static final List<Value> VIEWPORT = List.of(VIEWPORT_WIDTH, VIEWPORT_HEIGHT);

  public static final List<Value> JITTER = each(Role.MODIFIER, "jitter", "X", "Y");
  public static final List<Value> TILE = each(Role.MODIFIER, "tile", "X", "Y", "Width", "Height");
  public static final List<Value> CLIP_PLANE = each(Role.MODIFIER, "clip", "A", "B", "C", "D");
  public static final Value SURFACE_ROTATION = new Value("surfaceRotation", Role.MODIFIER);

  public static final Value VIEW = new Value("view", Role.VIEW);

  public static final List<Value> POINT = each(Role.ARGUMENT, "", "x", "y", "z");
  public static final List<Value> NDC = each(Role.ARGUMENT, "ndc", "X", "Y");
  public static final List<Value> PIXEL = each(Role.ARGUMENT, "pixel", "X", "Y");
  public static final Value NDC_Z = argument("ndcZ");
  public static final Value DEPTH = argument("depth");
  public static final Value DISTANCE = argument("distance");
  public static final Value RADIUS = argument("radius");
  public static final Value COUNT = argument("count");

  public static final Value DST = new Value("dst", Role.OUTPUT);
  public static final Value OFFSET = new Value("offset", Role.OUTPUT);
  public static final List<Value> BATCH_DESTINATIONS = each(Role.OUTPUT, "dst", "X", "Y", "Z");

  /** Those that belong to no one lens or operation. */
  static final List<Value> COMMON =
      Stream.of(
              VIEWPORT,
              JITTER,
              TILE,
              CLIP_PLANE,
              List.of(SURFACE_ROTATION, VIEW, DST, OFFSET, COUNT),
              BATCH_DESTINATIONS)
          .flatMap(List::stream)
          .toList();

  private final String name;
  private final Role role;

  private Value(String name, Role role) {
    this.name = name;
    this.role = role;
  }

  public static Value lens(String name) {
    return new Value(name, Role.LENS);
  }

  public static Value argument(String name) {
    return new Value(name, Role.ARGUMENT);
  }

  /** Three arguments, whose names end in X, Y and Z. */
  public static List<Value> vector(String stem) {
    return each(Role.ARGUMENT, stem, "X", "Y", "Z");
  }

  private static List<Value> each(Role role, String stem, String... endings) {
    return Stream.of(endings).map(ending -> new Value(stem + ending, role)).toList();
  }

  public Role role() {
    return role;
  }

  /** The name as the documentation spells it. */
  @Override
  public String toString() {
    return name;
  }
}
