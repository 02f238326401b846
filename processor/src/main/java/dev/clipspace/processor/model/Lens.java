package dev.clipspace.processor.model;

import dev.clipspace.processor.diagnostic.Site;
import dev.clipspace.processor.read.AnnotationUse;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A kind of lens and its pins. */
public record Lens(LensKind kind, Map<Value, Pin> pins) {

  /** A value that is known at compile time. */
  public record Pin(Value value, double number, Site site, boolean truncated) {}

  static Lens of(AnnotationUse annotation, Vocabulary vocabulary) {
    return new Lens(vocabulary.lens(annotation.name()), pinsOf(annotation, vocabulary.values()));
  }

  /** Those of the values that the annotation sets, in the same order. */
  static Map<Value, Pin> pinsOf(AnnotationUse annotation, Collection<Value> values) {
    Map<Value, Pin> pins = new LinkedHashMap<>();
    for (Value value : values) {
      AnnotationUse.Attribute set = annotation.attributes().get(value.toString());
      if (set != null) {
        pins.put(value, new Pin(value, (Double) set.value(), set.site(), set.truncated()));
      }
    }
    return Collections.unmodifiableMap(pins);
  }

  public Optional<Pin> pin(Value value) {
    return Optional.ofNullable(pins.get(value));
  }

  public Optional<Double> pinned(Value value) {
    return pin(value).map(Pin::number);
  }

  /** Whether both say the same, wherever they are written. */
  boolean sameAs(Lens other) {
    return kind == other.kind
        && kind.values().stream().allMatch(value -> pinned(value).equals(other.pinned(value)));
  }
}
