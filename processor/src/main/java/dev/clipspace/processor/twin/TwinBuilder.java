package dev.clipspace.processor.twin;

import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.JavaType;
import dev.clipspace.processor.model.Parameter;
import dev.clipspace.processor.model.Value;
import dev.clipspace.processor.twin.code.Node;
import dev.clipspace.processor.twin.code.Twin;
import dev.clipspace.processor.twin.code.Type;
import dev.clipspace.processor.twin.vector.HeldReads;
import dev.clipspace.processor.twin.vector.Vectorizer;
import java.util.ArrayList;
import java.util.List;

/** Builds the twin of one routine. */
final class TwinBuilder {
  private TwinBuilder() {}

  static Twin build(Routine routine, HeldReads held) {
    Outcome outcome = routine.outcome();
    List<Twin.Input> inputs = inputs(routine.method());
    Vectorizer vectorizer = new Vectorizer(inputs, held);
    vectorizer.expect(outcome.results());

    List<Twin.Result> results = new ArrayList<>();
    for (Part part : outcome.parts()) {
      List<Node> values = new ArrayList<>();
      for (int start = 0; start < part.values().size(); start += part.width()) {
        List<Expr> lanes = part.values().subList(start, start + part.width());
        values.add(part.isMatrix() ? vectorizer.matrix(lanes) : vectorizer.vector(lanes));
      }
      results.add(new Twin.Result(part.name(), values));
    }
    outcome
        .returned()
        .map(value -> vectorizer.vector(List.of(value)))
        .ifPresent(node -> results.add(new Twin.Result("inFront", List.of(node))));
    return Twin.of(routine.method().name(), outcome.summary(), inputs, results);
  }

  static List<Twin.Input> inputs(Computation method) {
    return method.parameters().stream().filter(p -> !p.isOutput()).map(TwinBuilder::input).toList();
  }

  private static Twin.Input input(Parameter parameter) {
    Value value = parameter.value();
    if (value == Value.VIEW) {
      return new Twin.Input(
          value.toString(),
          Type.MAT4,
          value.numbers().stream().<Expr>map(Expr.Variable::new).toList());
    }
    return new Twin.Input(
        value.toString(),
        parameter.type().is(JavaType.INT) ? Type.INT : Type.FLOAT,
        List.of(new Expr.Variable(value.toString())));
  }
}
