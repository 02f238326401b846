package dev.clipspace.processor.emit.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.clipspace.processor.derive.Deriver;
import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.emit.Lines;
import dev.clipspace.processor.emit.Locals;
import dev.clipspace.processor.emit.Names;
import dev.clipspace.processor.emit.java.batch.BatchArrays;
import dev.clipspace.processor.emit.java.batch.BatchLoops;
import dev.clipspace.processor.emit.java.check.CheckEmitter;
import dev.clipspace.processor.emit.java.code.Helpers;
import dev.clipspace.processor.emit.java.code.JavaPrinter;
import dev.clipspace.processor.emit.java.code.JavaPrinter.Precision;
import dev.clipspace.processor.emit.java.code.MethodScope;
import dev.clipspace.processor.emit.java.code.Operand;
import dev.clipspace.processor.emit.java.code.Tangents;
import dev.clipspace.processor.emit.java.code.TypeNames;
import dev.clipspace.processor.emit.java.storage.Storage;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.expr.Graphs;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Parameter;
import dev.clipspace.processor.model.Settings;
import dev.clipspace.processor.model.Settings.Checks;
import dev.clipspace.processor.model.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.apache.commons.lang3.StringUtils;

/**
 * Prints one method. Every check and every read comes before the first write, so a failure leaves
 * {@code dst} untouched, and {@code dst} may be {@code view}.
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

  private final Routine routine;
  private final Computation method;
  private final Outcome outcome;
  private final Settings settings;
  private final MethodScope scope;
  private final Map<Value, ParameterSpec> parameters = new LinkedHashMap<>();
  private final Map<String, Operand> operands = new HashMap<>();
  private final JavaPrinter printer;

  MethodEmitter(Routine routine, Settings settings, Helpers helpers) {
    this.routine = routine;
    this.method = routine.method();
    this.outcome = routine.outcome();
    this.settings = settings;
    Lines out = Helpers.newBody();
    scope =
        new MethodScope(
            out, new Names(Helpers.RESERVED), helpers, settings.checks(), settings.rowMajor());
    boolean fast = !method.givesDoubles() && Tangents.fastWillDo(outcome.results());
    Precision precision = fast ? Precision.DOUBLE_WITH_FAST_TANGENT : Precision.DOUBLE;
    printer =
        new JavaPrinter(new Locals(outcome.results()), scope.names(), out, helpers, precision);
  }

  MethodSpec emit() {
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(method.name())
            .addJavadoc("$L", MethodDoc.of(routine, settings.space()))
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .varargs(method.source().varArgs());
    for (Parameter parameter : method.parameters()) {
      String name = scope.names().claim(parameter.name());
      ParameterSpec declared =
          ParameterSpec.builder(TypeNames.of(parameter.declaredType()), name).build();
      parameters.put(parameter.value(), declared);
      spec.addParameter(declared);
      bind(parameter.value().toString(), new Operand(name, declared.type(), false));
    }
    boolean returnsDst = outcome.returned().isEmpty() && !method.returns("void");
    spec.returns(
        returnsDst ? parameter(Value.DST).type() : TypeNames.of(method.source().returnType()));

    if (method.isBatch()) {
      batch();
    } else {
      single();
    }
    if (returnsDst) {
      scope.out().add("return " + parameter(Value.DST).name() + ";");
    }
    return spec.addCode("$L", scope.out().toString()).build();
  }

  private void single() {
    Optional<Storage> dst = storage(Value.DST, Optional.ofNullable(parameters.get(Value.OFFSET)));
    dst.ifPresent(storage -> storage.open(outcome.written().size(), true));
    readAndCheckInputs();
    outcome.results().forEach(printer::prepare);
    if (dst.isPresent()) {
      List<String> values = outcome.written().stream().map(this::rounded).toList();
      dst.get().write(values, outcome.parts().get(0).isMatrix());
    }
    if (outcome.returned().isPresent()) {
      Expr value = outcome.returned().get();
      String text = method.returns("boolean") ? printer.print(value) : rounded(value);
      scope.out().add("return " + text + ";");
    }
  }

  private void batch() {
    BatchArrays arrays = BatchArrays.of(routine, this::parameter);
    arrays.check(scope);
    readAndCheckInputs();
    BatchLoops.emit(outcome, arrays, scope, printer);
  }

  private String rounded(Expr value) {
    return method.givesDoubles() ? printer.print(value) : printer.asFloat(value);
  }

  private void readAndCheckInputs() {
    List<Check> checks = settings.checks() == Checks.NONE ? List.of() : outcome.checks();
    Set<String> checked =
        Graphs.variables(
            checks.stream().flatMap(check -> CheckEmitter.roots(check).stream()).toList());
    storage(Value.VIEW, Optional.empty()).ifPresent(view -> readView(view, checked));
    widen(checked);
    checks.forEach(check -> CheckEmitter.emit(check, operands, scope));
  }

  private void readView(Storage view, Set<String> checked) {
    view.open(16, false);
    Set<String> used = Graphs.variables(outcome.results());
    boolean doubles = method.parameter(Value.VIEW).orElseThrow().type().holdsDoubles();
    for (int i = 0; i < 16; i++) {
      String entry = View.entry(i / 4, i % 4).name();
      if (used.contains(entry) || checked.contains(entry)) {
        declare(
            entry,
            new Operand(
                scope.names().claim(entry), doubles ? TypeName.DOUBLE : TypeName.FLOAT, false),
            view.read(i));
      }
    }
  }

  /**
   * A float that a check may still need cannot be widened in its own register. JDK 17 then widens
   * it into one that it must wait for, which can chain each call to the end of the one before.
   */
  private void widen(Set<String> checked) {
    for (Value value : Deriver.VOCABULARY.values()) {
      ParameterSpec parameter = parameters.get(value);
      if (parameter != null
          && parameter.type().equals(TypeName.FLOAT)
          && checked.contains(value.toString())) {
        String name = scope.names().claim("wide" + StringUtils.capitalize(value.toString()));
        declare(value.toString(), new Operand(name, TypeName.DOUBLE, true), parameter.name());
      }
    }
  }

  private void declare(String variable, Operand local, String value) {
    scope.out().add(local.type() + " " + local.name() + " = " + value + ";");
    bind(variable, local);
  }

  private void bind(String variable, Operand operand) {
    operands.put(variable, operand);
    printer.bind(new Expr.Variable(variable), operand.name(), operand.isNarrow());
  }

  private Optional<Storage> storage(Value value, Optional<ParameterSpec> offset) {
    return method
        .parameter(value)
        .map(found -> Storage.of(found.type(), parameter(value), offset, scope));
  }

  private ParameterSpec parameter(Value value) {
    return Objects.requireNonNull(parameters.get(value));
  }
}
