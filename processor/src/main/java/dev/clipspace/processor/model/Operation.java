package dev.clipspace.processor.model;

import java.util.List;
import java.util.Set;

/**
 * What an operation takes, and what kind of thing it gives. Each is made once, beside its formula.
 */
public final class Operation {
  /** What kind of thing an operation gives. */
  public enum Output {
    MATRIX,
    /** Three numbers, of which a 2-vector takes the first two. */
    POINT,
    RAY,
    PLANES,
    CORNERS,
    /** A run of floats whose length the shaders decide. */
    FLOATS,
    SCALAR,
    TRUTH,
    INDEX,
    NOTHING;

    /** Whether it goes to a destination. */
    boolean isWritten() {
      return this != SCALAR && this != TRUTH && this != INDEX && this != NOTHING;
    }
  }

  /** What sets an operation apart. */
  public enum Trait {
    /** It is about the view alone. */
    NEEDS_NO_LENS,
    /** It concerns no point in space, so neither a view nor a modifier applies. */
    ALONG_THE_AXIS,
    /** It has no meaning when the near plane is tilted. */
    NEEDS_UPRIGHT_NEAR,
    NEEDS_CASCADES,
    /** Under cascades, it is about the player's eye and not about the light. */
    ABOUT_THE_PLAYER,
    /** It divides by the size of a tile, or has no meaning where that is 0. */
    NEEDS_TILE_AREA,
    USES_TEXTURE,
    /** It goes from the picture back into space. */
    INVERTS,
    /** Its result is the projection or its inverse. */
    BUILDS_PROJECTION,
    HAS_BATCH,
    /** It may return whether the point is in front of the eye. */
    TELLS_IF_IN_FRONT
  }

  /** What a {@code @Hold} method does. */
  static final Operation HOLD =
      new Operation("@Hold", Output.NOTHING, List.of(), Trait.NEEDS_NO_LENS);

  /** What a {@code @Uniforms} method does. */
  static final Operation UNIFORMS =
      new Operation("@Uniforms", Output.FLOATS, List.of(), Trait.NEEDS_NO_LENS);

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

  /** Its own inputs, beside those of the camera. */
  List<Value> arguments() {
    return arguments;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean needsLens() {
    return !is(Trait.NEEDS_NO_LENS);
  }

  public boolean inverts() {
    return is(Trait.INVERTS);
  }

  @Override
  public String toString() {
    return name;
  }
}
