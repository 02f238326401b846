package dev.clipspace.examples.drivers;

import com.google.common.base.Supplier;
import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Some interfaces, compiled on first use for several stages. Only their {@code @Projection} varies.
 */
final class Cameras {
  private static final Pattern NAME = Pattern.compile("public interface (\\w+)");

  private final List<String> projections;
  private final Supplier<Build> build;

  Cameras(List<Stage> stages, List<String> sources) {
    List<String> distinct = stages.stream().map(Stage::projection).distinct().toList();
    projections = distinct;
    build = Suppliers.memoize(() -> compile(distinct, sources));
  }

  /** A new camera of the interface of this name. */
  Held create(Stage stage, String name) {
    stage.setup().driver.require();
    return Held.of(build.get(), "stage" + projections.indexOf(stage.projection()) + "." + name);
  }

  private static Build compile(List<String> projections, List<String> sources) {
    Map<String, String> files = new HashMap<>();
    for (int i = 0; i < projections.size(); i++) {
      for (String source : sources) {
        String name = NAME.matcher(source).results().findFirst().orElseThrow().group(1);
        files.put(
            "stage" + i + "." + name, source.replaceFirst("@Projection.*", projections.get(i)));
      }
    }
    return Build.of(files);
  }
}
