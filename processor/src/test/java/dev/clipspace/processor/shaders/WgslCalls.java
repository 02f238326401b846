package dev.clipspace.processor.shaders;

import com.google.common.primitives.Floats;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionfc;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4fc;

/** A compute shader that calls the twin of each method once, and writes all that it gives. */
final class WgslCalls {
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          int.class, "i32",
          float.class, "f32",
          Vector2fc.class, "vec2f",
          Vector3fc.class, "vec3f",
          Vector4fc.class, "vec4f",
          Quaternionfc.class, "vec4f",
          Matrix4fc.class, "mat4x4f");

  private final String snippet;
  private final StringBuilder body = new StringBuilder();
  private final Map<Method, Integer> resultCounts = new HashMap<>();
  private int inputs;
  private int outputs;

  WgslCalls(String snippet, List<Method> methods) {
    this.snippet = snippet;
    for (Method method : methods) {
      String arguments =
          Stream.of(method.getParameters())
              .filter(WgslCalls::isInput)
              .map(parameter -> read(TYPES.get(parameter.getType())))
              .collect(Collectors.joining(", "));
      String twin = "camera_" + method.getName();
      int before = outputs;
      body.append("{ let r = " + twin + "(" + arguments + ");\n");
      write("r", find("fn " + twin + "\\([^{]*-> (.*) \\{"));
      body.append("}\n");
      resultCounts.put(method, outputs - before);
    }
  }

  String shader() {
    return snippet
        + "@compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) {\n"
        + ("let i = id.x * " + inputs + "; let o = id.x * " + outputs + ";\n" + body + "}\n");
  }

  private String read(String type) {
    return IntStream.range(0, size(type))
        .mapToObj(unused -> "input[i + " + inputs++ + "]")
        .collect(Collectors.joining(", ", type + "(", ")"));
  }

  private static int size(String type) {
    return type.equals("mat4x4f") ? 16 : type.startsWith("vec") ? type.charAt(3) - '0' : 1;
  }

  private void write(String value, String type) {
    Matcher array =
        Pattern.compile("array<(\\w+), (\\d)>")
            .matcher(
                type.replace("mat4x4f", "array<vec4f, 4>")
                    .replaceFirst("^vec(\\d)f", "array<f32, $1>"));
    if (array.matches()) {
      for (int i = 0; i < Integer.parseInt(array.group(2)); i++) {
        write(value + "[" + i + "]", array.group(1));
      }
    } else if (type.endsWith("_result")) {
      Pattern.compile("(\\w+): (.*),")
          .matcher(find("struct " + type + " \\{([^}]*)"))
          .results()
          .forEach(member -> write(value + "." + member.group(1), member.group(2)));
    } else {
      body.append("output[o + " + outputs++ + "] = f32(" + value + ");\n");
    }
  }

  private String find(String pattern) {
    return Pattern.compile(pattern).matcher(snippet).results().findFirst().orElseThrow().group(1);
  }

  private static boolean isInput(Parameter parameter) {
    return !parameter.getName().startsWith("dst");
  }

  /** A new object for a result to go to. */
  static Object destination(Class<?> type) {
    return type == Vector3f.class
        ? new Vector3f()
        : type == Matrix4f.class ? new Matrix4f() : new float[24];
  }

  /** The numbers that the shader reads for one call. */
  static List<Float> inputs(Method method, Object[] arguments) {
    return numbers(method, arguments, true);
  }

  /** The numbers that it should write for that call, which Java has made. */
  List<Float> results(Method method, Object[] arguments, Object returned) {
    List<Float> last = returned == null ? List.of() : numbers(returned);
    List<Float> all = numbers(method, arguments, false);
    all.subList(resultCounts.get(method) - last.size(), all.size()).clear();
    all.addAll(last);
    return all;
  }

  private static List<Float> numbers(Method method, Object[] arguments, boolean ofInputs) {
    List<Float> all = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      if (isInput(method.getParameters()[i]) == ofInputs) {
        all.addAll(numbers(arguments[i]));
      }
    }
    return all;
  }

  private static List<Float> numbers(Object value) {
    if (value instanceof Vector2fc v) {
      return List.of(v.x(), v.y());
    } else if (value instanceof Vector3fc v) {
      return List.of(v.x(), v.y(), v.z());
    } else if (value instanceof Vector4fc v) {
      return List.of(v.x(), v.y(), v.z(), v.w());
    } else if (value instanceof Quaternionfc q) {
      return List.of(q.x(), q.y(), q.z(), q.w());
    } else if (value instanceof Matrix4fc m) {
      return Floats.asList(m.get(new float[16]));
    } else if (value instanceof float[] floats) {
      return Floats.asList(floats);
    } else if (value instanceof Boolean truth) {
      return List.of(truth ? 1f : 0f);
    } else if (value instanceof Enum<?> containment) {
      return List.of((float) List.of("OUTSIDE", "CROSSING", "INSIDE").indexOf(containment.name()));
    }
    return List.of(((Number) value).floatValue());
  }
}
