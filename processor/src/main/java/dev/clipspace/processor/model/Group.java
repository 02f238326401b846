package dev.clipspace.processor.model;

import static dev.clipspace.processor.model.Value.CLIP_PLANE;
import static dev.clipspace.processor.model.Value.DEPTH;
import static dev.clipspace.processor.model.Value.DIRECTION;
import static dev.clipspace.processor.model.Value.EYE;
import static dev.clipspace.processor.model.Value.FRAG_COORD;
import static dev.clipspace.processor.model.Value.JITTER;
import static dev.clipspace.processor.model.Value.LIGHT_DIRECTION;
import static dev.clipspace.processor.model.Value.MAX;
import static dev.clipspace.processor.model.Value.MIN;
import static dev.clipspace.processor.model.Value.MIRROR;
import static dev.clipspace.processor.model.Value.NDC;
import static dev.clipspace.processor.model.Value.NDC_Z;
import static dev.clipspace.processor.model.Value.ORIENTATION;
import static dev.clipspace.processor.model.Value.PIXEL;
import static dev.clipspace.processor.model.Value.POINT;
import static dev.clipspace.processor.model.Value.RADIUS;
import static dev.clipspace.processor.model.Value.TARGET;
import static dev.clipspace.processor.model.Value.UP;
import static dev.clipspace.processor.model.Value.UV;

import dev.clipspace.processor.model.JavaType.Kind;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A name that stands for several values, when its parameter is a vector or another engine type.
 *
 * @param shortest the fewest numbers that its vector may have
 * @param optional what a further number means, for an operation that takes it
 * @param kinds the kinds of type that it may have
 */
record Group(
    String name, List<Value> values, int shortest, Optional<Value> optional, Set<Kind> kinds) {
  private static final Group POINT_GROUP = vector("point", POINT, 2);
  private static final Group EYE_GROUP = vector("eye", EYE, 2);
  private static final Group TARGET_GROUP = vector("target", TARGET, 3);

  static final List<Group> ALL =
      List.of(
          POINT_GROUP,
          vector("position", POINT, 2),
          vector("center", POINT, 2),
          vector("min", MIN, 3),
          vector("max", MAX, 3),
          EYE_GROUP,
          TARGET_GROUP,
          vector("up", UP, 3),
          vector("direction", DIRECTION, 3),
          vector("lightDirection", LIGHT_DIRECTION, 3),
          vector("jitter", JITTER, 2),
          place("pixel", PIXEL, DEPTH),
          place("fragCoord", FRAG_COORD, DEPTH),
          place("uv", UV, DEPTH),
          place("ndc", NDC, NDC_Z),
          object("clipPlane", CLIP_PLANE, Kind.VECTOR, Kind.PLANE),
          object("mirror", MIRROR, Kind.VECTOR, Kind.PLANE),
          object("orientation", ORIENTATION, Kind.QUATERNION),
          object("box", Value.join(MIN, MAX), Kind.BOX),
          object("sphere", Value.join(POINT, List.of(RADIUS)), Kind.SPHERE));

  /**
   * Where a method is about the view, {@code position} is the eye and {@code center} the target.
   */
  static Optional<Group> named(String name, boolean aboutTheView) {
    if (aboutTheView && (name.equalsIgnoreCase("position") || name.equalsIgnoreCase("center"))) {
      return Optional.of(name.equalsIgnoreCase("center") ? TARGET_GROUP : EYE_GROUP);
    }
    return ALL.stream().filter(group -> group.name.equalsIgnoreCase(name)).findAny();
  }

  private static Group vector(String name, List<Value> values, int shortest) {
    return new Group(name, values, shortest, Optional.empty(), Set.of(Kind.VECTOR));
  }

  private static Group place(String name, List<Value> values, Value third) {
    return new Group(name, values, 2, Optional.of(third), Set.of(Kind.VECTOR));
  }

  private static Group object(String name, List<Value> values, Kind... kinds) {
    return new Group(name, values, values.size(), Optional.empty(), Set.of(kinds));
  }

  private int longest() {
    return values.size() + (optional.isPresent() ? 1 : 0);
  }

  boolean mayHave(JavaType type) {
    return kinds.contains(type.kind()) && type.size() >= shortest && type.size() <= longest();
  }

  /** Completes "Make it". */
  String allowedTypes() {
    String types;
    if (kinds.contains(Kind.BOX)) {
      types = "libGDX's or jMonkeyEngine's BoundingBox";
    } else if (kinds.contains(Kind.SPHERE)) {
      types = "libGDX's Sphere or jMonkeyEngine's BoundingSphere";
    } else {
      String sizes =
          shortest == longest() ? shortest + "-vector" : shortest + "- or " + longest() + "-vector";
      types =
          "a "
              + (kinds.contains(Kind.QUATERNION) ? "quaternion" : sizes)
              + (kinds.contains(Kind.PLANE) ? " or Plane" : "")
              + " of JOML, libGDX or jMonkeyEngine";
    }
    return types + "; or pass " + Forms.list(values);
  }

  /** For a message: the values, with each whole group under its own name. */
  static List<String> shorten(Collection<Value> values) {
    Set<String> names = new LinkedHashSet<>();
    for (Value value : values) {
      names.add(
          ALL.stream()
              .filter(group -> group.values.contains(value) && values.containsAll(group.values))
              .findFirst()
              .map(group -> group.name + " (" + Forms.list(group.values) + ")")
              .orElse(value.toString()));
    }
    return List.copyOf(names);
  }
}
