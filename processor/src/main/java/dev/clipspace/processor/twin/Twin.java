package dev.clipspace.processor.twin;

import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.JavaType;
import dev.clipspace.processor.model.Parameter;
import dev.clipspace.processor.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The shader function for one method, in no language.
 *
 * @param parts the vectors and matrices that it gives
 * @param returned the number or condition that it gives
 */
public record Twin(String summary, List<Input> inputs, List<Part> parts, Optional<Expr> returned) {
  /** What an input holds. */
  public enum Kind {
    INT,
    FLOAT,
    MATRIX
  }

  /**
   * A parameter. It has its documented name and not the user's, which a language might reserve.
   *
   * @param variables what it stands for in the formulas; a matrix row by row
   */
  public record Input(String name, Kind kind, List<Expr> variables) {}

  public static Twin of(Routine routine) {
    Outcome outcome = routine.outcome();
    List<Input> inputs =
        routine.method().parameters().stream().filter(p -> !p.isOutput()).map(Twin::input).toList();
    return new Twin(outcome.summary(), inputs, outcome.parts(), outcome.returned());
  }

  /** All that it gives. */
  public List<Expr> results() {
    List<Expr> all = new ArrayList<>();
    parts.forEach(part -> all.addAll(part.values()));
    returned.ifPresent(all::add);
    return all;
  }

  private static Input input(Parameter parameter) {
    Value value = parameter.value();
    if (value == Value.VIEW) {
      return new Input(
          value.toString(),
          Kind.MATRIX,
          IntStream.range(0, 16).<Expr>mapToObj(i -> View.entry(i / 4, i % 4)).toList());
    }
    return new Input(
        value == Value.DISTANCE ? "eyeDistance" : value.toString(),
        parameter.type().is(JavaType.INT) ? Kind.INT : Kind.FLOAT,
        List.of(new Expr.Variable(value.toString())));
  }
}
