package dev.clipspace.processor.emit.java;

import static dev.clipspace.processor.model.Value.CASCADE;

import com.palantir.javapoet.MethodSpec;
import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.hold.Terms;
import dev.clipspace.processor.emit.java.batch.BatchArrays;
import dev.clipspace.processor.emit.java.batch.BatchLoops;
import dev.clipspace.processor.emit.java.code.Helpers;
import dev.clipspace.processor.emit.java.code.JavaPrinter.Precision;
import dev.clipspace.processor.emit.java.code.Tangents;
import dev.clipspace.processor.emit.java.code.TypeNames;
import dev.clipspace.processor.emit.java.hold.Fields;
import dev.clipspace.processor.emit.java.hold.Readiness;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Graphs;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Operation;
import dev.clipspace.processor.model.Parameter;
import dev.clipspace.processor.model.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Prints a method that answers a question.
 *
 * <pre>
 * public void matrix(float aspect, float[] dst) {
 *   checkDst(dst, 16);
 *   double wideAspect = aspect;
 *   checkAspect(wideAspect);
 *   double scaleX = 1.7320508075688774 / wideAspect;
 *   dst[0] = (float) scaleX;
 *   ...
 * }
 * </pre>
 */
final class MethodEmitter {
  private static final List<String> CONTAINMENTS = List.of("OUTSIDE", "CROSSING", "INSIDE");

  private final Routine routine;
  private final Computation method;
  private final Outcome outcome;
  private final Settings settings;
  private final List<Check> checks;
  private final List<Check> stateChecks;
  private final Set<Expr> terms = new LinkedHashSet<>();

  MethodEmitter(Routine routine, Settings settings) {
    this.routine = routine;
    this.method = routine.method();
    this.outcome = routine.outcome();
    this.settings = settings;
    boolean checked = settings.checks() != Settings.Checks.NONE;
    checks = checked ? outcome.checks() : List.of();
    stateChecks = checked ? routine.stateChecks() : List.of();
    if (!method.held().isEmpty()) {
      terms.addAll(Terms.of(outcome.results()));
      for (Check check : checks) {
        terms.addAll(Terms.of(List.of(check.condition())));
        Graphs.nodes(check.roots(), terms::contains).stream()
            .filter(Terms::isHeld)
            .forEach(terms::add);
      }
    }
  }

  Fields.Reads reads() {
    List<Expr> roots = new ArrayList<>(outcome.results());
    checks.forEach(check -> roots.addAll(check.roots()));
    return new Fields.Reads(method.name(), terms, roots).with(stateChecks);
  }

  MethodSpec emit(Fields fields, Helpers helpers) {
    boolean fast = !method.givesDoubles() && Tangents.fastWillDo(outcome.results());
    MethodBuilder body =
        new MethodBuilder(
            method,
            outcome.results(),
            fast ? Precision.DOUBLE_WITH_FAST_TANGENT : Precision.DOUBLE,
            settings,
            helpers);
    Readiness.test(stateChecks, fields, body.scope);
    if (method.isBatch()) {
      BatchArrays arrays = BatchArrays.of(method, body::parameter);
      arrays.check(body.scope);
      readAll(body, fields);
      BatchLoops.emit(outcome, arrays, body.scope, body.printer);
    } else {
      single(body, fields);
    }
    String doc = MethodDoc.of(routine, settings.space());
    return outcome.returned().isPresent()
        ? body.build(doc, TypeNames.of(method.source().returnType()))
        : body.buildWriter(doc);
  }

  private void single(MethodBuilder body, Fields fields) {
    Consumer<List<String>> write =
        body.openDestinations(
            outcome.written().size(), method.operation().output() == Operation.Output.MATRIX);
    readAll(body, fields);
    outcome.results().forEach(body.printer::prepare);
    // Of two destinations, either may be the one that holds doubles.
    List<String> values = new ArrayList<>();
    List<Parameter> destinations = method.destinations();
    for (Expr value : outcome.written()) {
      boolean doubles =
          destinations
              .get(values.size() * destinations.size() / outcome.written().size())
              .type()
              .holdsDoubles();
      values.add(doubles ? body.printer.print(value) : body.printer.asFloat(value));
    }
    write.accept(values);
    outcome
        .returned()
        .ifPresent(value -> body.scope.out().add("return " + returned(value, body) + ";"));
  }

  /** The slice is looked up only once its index has been checked. */
  private void readAll(MethodBuilder body, Fields fields) {
    terms.stream()
        .filter(term -> !fields.isTable(term))
        .forEach(term -> body.bind(term, fields.operand(term)));
    body.readAndCheckInputs(checks);
    if (terms.stream().anyMatch(fields::isTable)) {
      String slice =
          fields.declareSlice(body.parameter(CASCADE).name(), body.scope.names(), body.scope.out());
      terms.stream()
          .filter(fields::isTable)
          .forEach(term -> body.printer.bind(term, fields.access(term, slice), false));
    }
  }

  private String returned(Expr value, MethodBuilder body) {
    if (method.returnsContainment()) {
      String type = body.scope.helpers().ofRuntime("Containment");
      return body.printer.choice(value, number -> type + "." + CONTAINMENTS.get(number));
    } else if (method.returns("int")) {
      return body.printer.choice(value, Integer::toString);
    }
    return method.returns("float") ? body.printer.asFloat(value) : body.printer.print(value);
  }
}
