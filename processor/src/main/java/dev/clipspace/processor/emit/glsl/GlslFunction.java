package dev.clipspace.processor.emit.glsl;

import dev.clipspace.processor.derive.base.Outcome.Part;
import dev.clipspace.processor.emit.Lines;
import dev.clipspace.processor.emit.Locals;
import dev.clipspace.processor.emit.Names;
import dev.clipspace.processor.expr.Apply;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.twin.Twin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Spells a twin in GLSL.
 *
 * <pre>
 * CAMERA_HIGHP float camera_distance(CAMERA_HIGHP float depth) {
 *   return 0.1 / depth;
 * }
 * </pre>
 */
final class GlslFunction {
  /** Built-in functions that one of our own names would otherwise hide. */
  private static final List<String> BUILT_IN = List.of("distance", "length", "step");

  private final Twin twin;
  private final String highp;
  private final Lines out = new Lines(100);
  private final Names names = new Names(BUILT_IN);
  private final GlslPrinter printer;
  private final List<String> parameters = new ArrayList<>();
  private final List<String> types = new ArrayList<>();

  /** What tells it from its overloads in GLSL. */
  final String signature;

  final String text;

  GlslFunction(Twin twin, String name, String highp) {
    this.twin = twin;
    this.highp = highp;
    printer = new GlslPrinter(new Locals(twin.results()), names, out, highp);
    twin.inputs().forEach(this::input);

    List<Part> parts = twin.parts();
    boolean returnsPart =
        twin.returned().isEmpty() && parts.size() == 1 && parts.get(0).count() == 1;
    List<String> outputs = new ArrayList<>();
    for (Part part : returnsPart ? List.<Part>of() : parts) {
      outputs.add(output(part));
    }
    signature = name + "(" + String.join(", ", types) + ")";

    out.verbatim("// " + twin.summary());
    out.open(returnType(returnsPart) + " " + name + "(" + String.join(", ", parameters) + ")");
    twin.results().forEach(printer::prepare);
    for (int i = 0; i < outputs.size(); i++) {
      assign(outputs.get(i), parts.get(i));
    }
    if (returnsPart && parts.get(0).isMatrix()) {
      GlslPrinter.matrix(out, "return ", parts.get(0).values(), printer::print);
    } else if (returnsPart) {
      out.add("return " + vector(parts.get(0), 0) + ";");
    }
    twin.returned().ifPresent(value -> out.add("return " + printer.print(value) + ";"));
    String body = out.close().toString();
    // GLSL 110 cannot write an array through a parameter.
    boolean hasArray = parts.stream().anyMatch(part -> part.count() > 1);
    text = hasArray ? "#if defined(GL_ES) || __VERSION__ >= 120\n" + body + "#endif\n" : body;
  }

  private void input(Twin.Input input) {
    String name = names.claim(input.name());
    String type =
        switch (input.kind()) {
          case INT -> "int";
          case FLOAT -> "float";
          case MATRIX -> "mat4";
        };
    types.add(type);
    parameters.add(highp + " " + type + " " + name);
    for (int i = 0; i < input.variables().size(); i++) {
      String read =
          switch (input.kind()) {
            case INT -> "float(" + name + ")";
            case FLOAT -> name;
            case MATRIX -> name + "[" + (i % 4) + "][" + (i / 4) + "]";
          };
      printer.bind(input.variables().get(i), read, false);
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
      return highp + " " + type(twin.parts().get(0));
    }
    return twin.returned().map(value -> printer.type(isCondition(value))).orElse("void");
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
