package dev.clipspace.processor.emit.java.batch;

import com.palantir.javapoet.ParameterSpec;
import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.emit.java.check.Guard;
import dev.clipspace.processor.emit.java.check.Words;
import dev.clipspace.processor.emit.java.code.MethodScope;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.Parameter;
import dev.clipspace.processor.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The arrays of a batch.
 *
 * @param columns the array behind each variable that differs from point to point
 */
public record BatchArrays(
    Map<Expr, ParameterSpec> columns, List<ParameterSpec> destinations, ParameterSpec count) {

  public static BatchArrays of(Routine routine, Function<Value, ParameterSpec> parameters) {
    Map<Expr, ParameterSpec> columns = new LinkedHashMap<>();
    for (Parameter column : routine.method().columns()) {
      columns.put(new Expr.Variable(column.value().toString()), parameters.apply(column.value()));
    }
    List<Value> destinations =
        routine.method().passes(Value.DST) ? List.of(Value.DST) : Value.BATCH_DESTINATIONS;
    return new BatchArrays(
        columns, destinations.stream().map(parameters).toList(), parameters.apply(Value.COUNT));
  }

  public String destination(int index) {
    return destinations.get(index).name();
  }

  /** A condition: whether any destination is also an input. */
  public String overlap() {
    List<String> pairs = new ArrayList<>();
    for (ParameterSpec destination : destinations) {
      columns.values().forEach(column -> pairs.add(destination.name() + " == " + column.name()));
    }
    return String.join(" || ", pairs);
  }

  public void check(MethodScope scope) {
    Guard guard = new Guard(scope);
    List<ParameterSpec> arrays = new ArrayList<>(columns.values());
    arrays.addAll(destinations);
    arrays.forEach(guard::take);
    String size = guard.take(count);
    guard.refuse(
        size + " < 0",
        new Words().text(size + " = ").value(size).text(", but it must be 0 or more."));
    for (ParameterSpec array : arrays) {
      String name = array.name();
      guard.refuseNull(name);
      guard.refuse(
          name + ".length < " + size,
          new Words()
              .text(name + " has length ")
              .value(name + ".length")
              .text(", but " + size + " = ")
              .value(size)
              .text(". Each array needs an entry for every point."));
    }
    if (destinations.size() > 1) {
      List<String> same = new ArrayList<>();
      for (int i = 0; i < destinations.size(); i++) {
        same.add(destination(i) + " == " + destination((i + 1) % destinations.size()));
      }
      String all = String.join(", ", destinations.stream().map(ParameterSpec::name).toList());
      guard.refuse(
          String.join(" || ", same),
          new Words().text("Two of " + all + " are the same array. Pass different ones."));
    }
    guard.call("arrays");
  }
}
