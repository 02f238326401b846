package dev.clipspace.processor.model;

import dev.clipspace.processor.read.Declaration;
import java.util.List;
import java.util.Optional;

/**
 * One method to generate.
 *
 * @param lens absent only for an operation that needs none
 */
public record Computation(
    Declaration.Method source,
    Operation operation,
    Optional<Lens> lens,
    List<Parameter> parameters,
    List<Budget> budgets) {

  public String name() {
    return source.name();
  }

  public Optional<Parameter> parameter(Value value) {
    return parameters.stream().filter(parameter -> parameter.values().contains(value)).findAny();
  }

  public boolean passes(Value value) {
    return parameter(value).isPresent();
  }

  public boolean returns(String canonicalType) {
    return source.returnType().canonical().equals(canonicalType);
  }

  public boolean isOblique() {
    return Value.CLIP_PLANE.stream().anyMatch(this::passes);
  }

  /** Whether it works on many points at once. */
  public boolean isBatch() {
    return passes(Value.COUNT)
        || Value.BATCH_DESTINATIONS.stream().anyMatch(this::passes)
        || !columns().isEmpty();
  }

  /** The parameters that hold one number for each point of a batch. */
  public List<Parameter> columns() {
    return parameters.stream()
        .filter(p -> p.type().is(JavaType.FLOAT_ARRAY) && operation.arguments().contains(p.value()))
        .toList();
  }

  /** Whether the caller gets all the digits of a double. */
  public boolean givesDoubles() {
    return returns("double")
        || parameter(Value.DST).filter(dst -> dst.type().holdsDoubles()).isPresent();
  }
}
