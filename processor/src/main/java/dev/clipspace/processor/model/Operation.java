package dev.clipspace.processor.model;

import java.util.List;
import java.util.Set;

/**
 * What an operation takes, and what kind of thing it gives. Each is made once, beside its formula.
 */
public final class Operation {
  /** The last two are returned; the others are written to a destination. */
  public enum Output {
    MATRIX,
    POINT,
    NUMBERS,
    SCALAR,
    TRUTH
  }

  /** What sets an operation apart. */
  public enum Trait {
    NEEDS_NO_LENS,
    /** It concerns no point in space, so neither a view nor a modifier applies. */
    ALONG_THE_AXIS,
    /** It goes from the picture back into space. */
    INVERTS,
    /** Its result is the projection or its inverse. */
    BUILDS_PROJECTION,
    HAS_BATCH,
    /** It may return whether the point is in front of the eye. */
    TELLS_IF_IN_FRONT
  }

  private final String name;
  private final Output output;
  private final List<Forms> forms;
  private final List<Value> arguments;
  private final Set<Trait> traits;

  /** {@code name} is that of the runtime's constant, and {@code forms} are its own inputs. */
  public Operation(String name, Output output, List<Forms> forms, Trait... traits) {
    this.name = name;
    this.output = output;
    this.forms = forms;
    this.arguments = Forms.valuesOf(forms);
    this.traits = Set.of(traits);
  }

  public String name() {
    return name;
  }

  public Output output() {
    return output;
  }

  List<Forms> forms() {
    return forms;
  }

  /** Its own inputs, beside those of the lens. */
  List<Value> arguments() {
    return arguments;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean needsLens() {
    return !is(Trait.NEEDS_NO_LENS);
  }

  /** Whether it concerns points in space, so that a view and the modifiers apply. */
  boolean isSpatial() {
    return needsLens() && !is(Trait.ALONG_THE_AXIS);
  }

  public boolean inverts() {
    return is(Trait.INVERTS);
  }

  @Override
  public String toString() {
    return name;
  }
}
