package dev.clipspace.processor.emit.java.check;

import com.palantir.javapoet.ParameterSpec;
import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.emit.Locals;
import dev.clipspace.processor.emit.java.code.JavaPrinter;
import dev.clipspace.processor.emit.java.code.JavaPrinter.Precision;
import dev.clipspace.processor.emit.java.code.MethodScope;
import dev.clipspace.processor.emit.java.code.Operand;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Graphs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Prints a check of numbers. What it shares with the method's result, the JIT computes once. */
public final class CheckEmitter {
  private CheckEmitter() {}

  /** The expressions that a check needs, those that it shows first. */
  public static List<Expr> roots(Check check) {
    List<Expr> roots = new ArrayList<>();
    check.subjects().forEach(subject -> roots.add(subject.value()));
    roots.add(check.condition());
    return roots;
  }

  public static void emit(Check check, Map<String, Operand> operands, MethodScope scope) {
    List<Expr> roots = roots(check);
    Map<Expr, Operand> used = new LinkedHashMap<>();
    Graphs.variables(roots)
        .forEach(
            name -> used.put(new Expr.Variable(name), Objects.requireNonNull(operands.get(name))));
    boolean inFloats = check.coarse() && used.values().stream().allMatch(Operand::isNarrow);

    Guard guard = new Guard(scope);
    JavaPrinter printer =
        new JavaPrinter(
            new Locals(roots),
            guard.names,
            guard.body,
            scope.helpers(),
            inFloats ? Precision.FLOAT : Precision.DOUBLE);
    used.forEach(
        (variable, operand) -> {
          ParameterSpec parameter =
              ParameterSpec.builder(operand.type(), ((Expr.Variable) variable).name()).build();
          printer.bind(
              variable, guard.take(parameter, operand.name()), operand.isNarrow() && !inFloats);
        });
    Words words = new Words();
    for (int i = 0; i < check.subjects().size(); i++) {
      Expr subject = roots.get(i);
      Operand operand = used.get(subject);
      words.text(check.leadIn(i));
      if (subject instanceof Expr.Constant) {
        words.text(printer.print(subject));
      } else {
        // Narrowed again, 0.1f is not shown as 0.10000000149.
        words.value(
            operand != null && operand.widened()
                ? printer.asFloat(subject)
                : printer.print(subject));
      }
    }
    guard.add(
        printer.print(check.condition()),
        printer.negated(check.condition()),
        words.text(check.ending()));
    guard.call(check.name());
  }
}
