package dev.clipspace.processor.read;

import dev.clipspace.processor.diagnostic.Site;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One of our annotations where it is written, with only the attributes that are set there. */
public record AnnotationUse(String name, Site site, Map<String, Attribute> attributes) {

  /**
   * A value that is set.
   *
   * @param value a {@code Double}, a {@code Boolean}, a {@code String} (also an enum's name) or a
   *     list of strings
   * @param truncated whether the source computes it by an integer division with a remainder
   */
  public record Attribute(Object value, Site site, boolean truncated) {}

  public Optional<String> text(String attribute) {
    return value(attribute).map(String.class::cast);
  }

  public Optional<Double> number(String attribute) {
    return value(attribute).map(Double.class::cast);
  }

  public boolean flag(String attribute) {
    return flag(attribute, false);
  }

  public boolean flag(String attribute, boolean byDefault) {
    return value(attribute).map(Boolean.class::cast).orElse(byDefault);
  }

  /** An array of strings or of an enum's names. */
  public List<String> words(String attribute) {
    return value(attribute).stream()
        .flatMap(list -> ((List<?>) list).stream())
        .map(String.class::cast)
        .toList();
  }

  /** Where the attribute is set, or else where the annotation is. */
  public Site siteOf(String attribute) {
    Attribute found = attributes.get(attribute);
    return found == null ? site : found.site();
  }

  private Optional<Object> value(String attribute) {
    return Optional.ofNullable(attributes.get(attribute)).map(Attribute::value);
  }
}
