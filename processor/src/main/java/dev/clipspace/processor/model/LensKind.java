package dev.clipspace.processor.model;

import static dev.clipspace.processor.model.Value.FAR;
import static dev.clipspace.processor.model.Value.NEAR;
import static dev.clipspace.processor.model.Value.WIDTH;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a lens annotation takes. Each is made once, beside its formula. */
public final class LensKind {
  /** What sets a lens apart from a plain perspective. */
  public enum Trait {
    /** Its rays are parallel, so that w is 1. */
    PARALLEL,
    /** It is a whole matrix, in a clip space of its own, with no near and far beside it. */
    PROJECTIVE,
    /** It has six faces, and a method takes one. */
    HAS_FACES
  }

  private final String annotation;
  private final Optional<String> methodPrefix;
  private final List<Forms> forms;
  private final Set<Trait> traits;
  private final List<Value> values;
  private final Optional<Value> pixelScale;

  /**
   * @param methodPrefix chooses this lens for a method whose name starts with it; may be empty
   * @param forms its values, beside near and far
   */
  public LensKind(String annotation, String methodPrefix, List<Forms> forms, Trait... traits) {
    this(
        annotation,
        Optional.of(methodPrefix).filter(prefix -> !prefix.isEmpty()),
        forms,
        Set.of(traits),
        Optional.empty());
  }

  private LensKind(
      String annotation,
      Optional<String> methodPrefix,
      List<Forms> forms,
      Set<Trait> traits,
      Optional<Value> pixelScale) {
    this.annotation = annotation;
    this.methodPrefix = methodPrefix;
    this.forms = forms;
    this.traits = traits;
    this.pixelScale = pixelScale;
    this.values =
        Value.join(
            Forms.valuesOf(forms),
            traits.contains(Trait.PROJECTIVE) ? List.of() : List.of(NEAR, FAR));
  }

  /** The same lens, whose size follows the viewport wherever this value is given. */
  public LensKind sizedByViewportWith(Value scale) {
    return new LensKind(annotation, methodPrefix, forms, traits, Optional.of(scale));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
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

  /**
   * Whether {@code width} and {@code height} are its own, beside these values, and not the
   * viewport's.
   */
  boolean hasOwnSize(Set<Value> given) {
    return values.contains(WIDTH) && pixelScale.filter(given::contains).isEmpty();
  }

  @Override
  public String toString() {
    return annotation;
  }
}
