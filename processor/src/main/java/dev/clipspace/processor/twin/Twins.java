package dev.clipspace.processor.twin;

import dev.clipspace.processor.derive.Constants.Constant;
import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.Camera;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.twin.code.Node;
import dev.clipspace.processor.twin.code.PrivateFunction;
import dev.clipspace.processor.twin.code.Twin;
import dev.clipspace.processor.twin.uniform.Terms;
import dev.clipspace.processor.twin.uniform.Wishes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides which methods have a twin, builds each, and lays out the uniforms that they read. */
public final class Twins {
  private Twins() {}

  public static Snippet of(Camera camera, List<Constant> constants, List<Routine> routines) {
    Terms terms = new Terms(variable -> false, new Expr.Variable("cascade"));
    List<Snippet.Entry> entries = new ArrayList<>();
    Set<PrivateFunction> functions = EnumSet.noneOf(PrivateFunction.class);
    Set<Node.Symbol> symbols = new LinkedHashSet<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Routine routine : routines) {
      if (routine.method().isBatch()) {
        continue;
      }
      Twin twin = TwinBuilder.build(routine, new Wishes(terms));
      if (seen.add(List.of(twin))) {
        entries.add(new Snippet.Entry(routine, twin));
      }
      for (Node node : twin.nodes()) {
        if (node instanceof Node.Call call) {
          functions.add(call.function());
        }
      }
    }
    return new Snippet(
        camera,
        privateWord(constants, routines),
        flags(camera.space()),
        finite(camera.space(), constants),
        List.copyOf(symbols),
        Optional.empty(),
        List.copyOf(functions),
        entries,
        List.of());
  }

  private static Map<String, Boolean> flags(ClipSpace space) {
    Map<String, Boolean> flags = new LinkedHashMap<>();
    flags.put("RIGHT_HANDED", space.rightHanded());
    flags.put("ZERO_TO_ONE", space.zeroToOne());
    flags.put("REVERSED_Z", space.reversedZ());
    flags.put("FLIP_Y", space.flipY());
    return flags;
  }

  /** The two depths, and the constants that a shader has a literal for. */
  private static List<Constant> finite(ClipSpace space, List<Constant> constants) {
    List<Constant> all = new ArrayList<>();
    all.add(
        new Constant("NEAR_DEPTH", "the near plane's depth", List.of(Expr.of(space.nearDepth()))));
    all.add(new Constant("FAR_DEPTH", "the far plane's depth", List.of(Expr.of(space.farDepth()))));
    constants.stream().filter(c -> c.values().get(0) != Expr.Special.INFINITY).forEach(all::add);
    return all;
  }

  /** A method may well be called {@code private_tan}, and one called {@code privateX} has pins. */
  private static String privateWord(List<Constant> constants, List<Routine> routines) {
    List<String> names = new ArrayList<>();
    constants.forEach(constant -> names.add(constant.name().toLowerCase(Locale.ROOT)));
    routines.forEach(routine -> names.add(routine.method().name().toLowerCase(Locale.ROOT)));
    String word = "private";
    for (int i = 2; startsAny(names, word + "_"); i++) {
      word = "private_" + i;
    }
    return word;
  }

  private static boolean startsAny(List<String> names, String start) {
    return names.stream().anyMatch(name -> name.startsWith(start));
  }
}
