package dev.clipspace.processor.model;

import dev.clipspace.processor.diagnostic.Site;
import dev.clipspace.processor.read.TypeRef;
import java.util.List;

/**
 * A parameter and what it means.
 *
 * @param meaning the documented name for it, whatever the user calls it
 * @param values the one value that it gives, or the several that it stands for, in the order of its
 *     type's numbers
 */
public record Parameter(
    String name,
    String meaning,
    List<Value> values,
    JavaType type,
    TypeRef declaredType,
    Site site) {
  /** Its only value, or the first of its group. */
  public Value value() {
    return values.get(0);
  }

  /** Whether it says where the result goes. */
  public boolean isOutput() {
    return value().role() == Value.Role.OUTPUT;
  }
}
