package dev.clipspace.processor.emit.glsl;

import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.derive.base.Outcome;
import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.derive.view.View;
import dev.clipspace.processor.emit.Lines;
import dev.clipspace.processor.emit.Locals;
import dev.clipspace.processor.emit.Names;
import dev.clipspace.processor.expr.Apply;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.JavaType;
import dev.clipspace.processor.model.Parameter;
import dev.clipspace.processor.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The GLSL function for one method. Its parameters take the documented names and not the user's,
 * which GLSL might reserve.
 *
 * <pre>
 * CAMERA_HIGHP float camera_distance(CAMERA_HIGHP float depth) {
 *   return 0.1 / depth;
 * }
 * </pre>
 */
final class Twin {
  /** Built-in functions that one of our own names would otherwise hide. */
  private static final List<String> BUILT_IN = List.of("distance", "length", "step");

  private final Outcome outcome;
  private final String highp;
  private final Lines out = new Lines(100);
  private final Names names = new Names(BUILT_IN);
  private final GlslPrinter printer;
  private final List<String> parameters = new ArrayList<>();
  private final List<String> types = new ArrayList<>();

  /** What tells it from its overloads in GLSL. */
  final String signature;

  final String text;

  Twin(Routine routine, String name, String highp) {
    this.outcome = routine.outcome();
    this.highp = highp;
    printer = new GlslPrinter(new Locals(outcome.results()), names, out, highp);
    routine.method().parameters().stream().filter(p -> !p.isOutput()).forEach(this::input);

    List<Part> parts = outcome.parts();
    boolean returnsPart =
        outcome.returned().isEmpty() && parts.size() == 1 && parts.get(0).count() == 1;
    List<String> outputs = new ArrayList<>();
    for (Part part : returnsPart ? List.<Part>of() : parts) {
      outputs.add(output(part));
    }
    signature = name + "(" + String.join(", ", types) + ")";

    out.verbatim("// " + outcome.summary());
    out.open(returnType(returnsPart) + " " + name + "(" + String.join(", ", parameters) + ")");
    outcome.results().forEach(printer::prepare);
    for (int i = 0; i < outputs.size(); i++) {
      assign(outputs.get(i), parts.get(i));
    }
    if (returnsPart && parts.get(0).isMatrix()) {
      GlslPrinter.matrix(out, "return ", parts.get(0).values(), printer::print);
    } else if (returnsPart) {
      out.add("return " + vector(parts.get(0), 0) + ";");
    }
    outcome.returned().ifPresent(value -> out.add("return " + printer.print(value) + ";"));
    String body = out.close().toString();
    // GLSL 110 cannot write an array through a parameter.
    boolean hasArray = parts.stream().anyMatch(part -> part.count() > 1);
    text = hasArray ? "#if defined(GL_ES) || __VERSION__ >= 120\n" + body + "#endif\n" : body;
  }

  private void input(Parameter parameter) {
    Value value = parameter.value();
    String name = names.claim(value == Value.DISTANCE ? "eyeDistance" : value.toString());
    boolean isInt = parameter.type().is(JavaType.INT);
    String type = value == Value.VIEW ? "mat4" : isInt ? "int" : "float";
    types.add(type);
    parameters.add(highp + " " + type + " " + name);
    printer.bind(new Expr.Variable(value.toString()), isInt ? "float(" + name + ")" : name, false);
    for (int i = 0; value == Value.VIEW && i < 16; i++) {
      printer.bind(View.entry(i / 4, i % 4), name + "[" + (i % 4) + "][" + (i / 4) + "]", false);
    }
  }

  private String output(Part part) {
    String name = names.claim(part.name());
    String size = part.count() > 1 ? "[" + part.count() + "]" : "";
    types.add(type(part) + size);
    parameters.add("out " + highp + " " + type(part) + " " + name + size);
    return name;
  }

  private String returnType(boolean returnsPart) {
    if (returnsPart) {
      return highp + " " + type(outcome.parts().get(0));
    }
    return outcome.returned().map(value -> printer.type(isCondition(value))).orElse("void");
  }

  private void assign(String name, Part part) {
    for (int i = 0; i < part.count(); i++) {
      out.add(name + (part.count() > 1 ? "[" + i + "]" : "") + " = " + vector(part, i) + ";");
    }
  }

  private String vector(Part part, int index) {
    return part.values().subList(index * part.width(), (index + 1) * part.width()).stream()
        .map(printer::print)
        .collect(Collectors.joining(", ", type(part) + "(", ")"));
  }

  private static String type(Part part) {
    return part.isMatrix() ? "mat4" : "vec" + part.width();
  }

  private static boolean isCondition(Expr value) {
    return value instanceof Apply apply ? apply.op().isCondition() : value == Expr.Special.TRUE;
  }
}
