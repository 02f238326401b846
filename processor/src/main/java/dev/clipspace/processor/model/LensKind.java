package dev.clipspace.processor.model;

import static dev.clipspace.processor.model.Value.FAR;
import static dev.clipspace.processor.model.Value.HEIGHT;
import static dev.clipspace.processor.model.Value.NEAR;
import static dev.clipspace.processor.model.Value.VIEWPORT_HEIGHT;
import static dev.clipspace.processor.model.Value.VIEWPORT_WIDTH;
import static dev.clipspace.processor.model.Value.WIDTH;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a lens annotation takes. Each is made once, beside its formula. */
public final class LensKind {
  /** What sets a lens apart from a plain perspective. */
  public enum Trait {
    /** Its rays are parallel, so that w is 1. */
    PARALLEL,
    /** It has no size of its own, so {@code width} and {@code height} are the viewport's. */
    SIZED_BY_VIEWPORT
  }

  private final String annotation;
  private final Optional<String> methodPrefix;
  private final List<Forms> forms;
  private final Set<Trait> traits;
  private final List<Value> values;

  /**
   * @param methodPrefix chooses this lens for a method whose name starts with it; may be empty
   * @param forms its values, beside near and far
   */
  public LensKind(String annotation, String methodPrefix, List<Forms> forms, Trait... traits) {
    this.annotation = annotation;
    this.methodPrefix = Optional.of(methodPrefix).filter(prefix -> !prefix.isEmpty());
    this.forms = forms;
    this.traits = Set.of(traits);
    this.values = Stream.concat(Forms.valuesOf(forms).stream(), Stream.of(NEAR, FAR)).toList();
  }

  /** The annotation's simple name. */
  public String annotation() {
    return annotation;
  }

  Optional<String> methodPrefix() {
    return methodPrefix;
  }

  List<Forms> forms() {
    return forms;
  }

  public boolean isParallel() {
    return traits.contains(Trait.PARALLEL);
  }

  public List<Value> values() {
    return values;
  }

  /** What a parameter of this name means under this lens. */
  Value interpret(Value value) {
    if (traits.contains(Trait.SIZED_BY_VIEWPORT) && (value == WIDTH || value == HEIGHT)) {
      return value == WIDTH ? VIEWPORT_WIDTH : VIEWPORT_HEIGHT;
    }
    return value;
  }

  @Override
  public String toString() {
    return annotation;
  }
}
