package dev.clipspace.processor.hold;

import dev.clipspace.processor.testing.LensForm;
import dev.clipspace.processor.testing.Space;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded random camera, written twice: as {@code Passed}, whose methods take every value, and as
 * {@code Camera}, where each value is pinned, held, passed, or held and then overridden.
 */
final class RandomCamera {
  /** How a value reaches the methods of {@code Camera}. */
  private enum Way {
    PINNED,
    HELD,
    PASSED,
    OVERRIDDEN
  }

  private static final List<String> VIEWS =
      List.of(
          "",
          "view",
          "cameraToWorld",
          "eye",
          "eye target",
          "eye target up",
          "eye direction",
          "eye direction up",
          "eye orientation");

  /** By their names in {@link #values}. */
  final List<String> methods = new ArrayList<>();

  final List<String> holds = new ArrayList<>();
  final Map<String, Object> values = new LinkedHashMap<>();
  final String passedSource;
  final String source;
  final boolean cascades;
  String lens = "";
  boolean oblique;

  private final Random random;
  private final Map<String, Way> ways = new LinkedHashMap<>();
  private final Set<String> lensValues = new LinkedHashSet<>();
  private final List<List<String>> heldGroups = new ArrayList<>();
  private final Space space;
  private final String pixelsUp;

  /** Each question is an operation, and a method up to the camera's own parameters. */
  RandomCamera(Random random, Function<RandomCamera, List<String>> questions) {
    this.random = random;
    space = any(Space.all());
    pixelsUp = random.nextBoolean() ? "@PixelsUp " : "";
    chooseLens();
    cascades = !lens.startsWith("Foreign") && !lens.equals("CubeMap") && random.nextInt(4) == 0;
    if (cascades) {
      give(true, "shadowDistance", Math.abs(number("near")) + 40);
      give(true, "resolution", 512.0);
      giveVector("lightDirection", "XYZ");
    }
    give(false, "viewportWidth viewportHeight", 640.0, 360.0);
    chooseView();
    chooseModifiers();
    passedSource = write("Passed", false, questions.apply(this));
    source = write("Camera", true, questions.apply(this));
  }

  /** Valid values that differ from the real ones wherever a call overrides what is held. */
  Map<String, Object> forHolding() {
    Map<String, Object> held = new HashMap<>(values);
    ways.forEach(
        (name, way) -> {
          if (way == Way.OVERRIDDEN
              && values.get(name) instanceof Double number
              && !name.equals("surfaceRotation")) {
            held.put(name, number * 1.0001);
          }
        });
    return held;
  }

  private void chooseLens() {
    int choice = random.nextInt(LensForm.values().length + 6) - 6;
    if (choice >= 0) {
      LensForm form = List.of(LensForm.values()).get(choice);
      lens = form.annotation;
      form.ordinary(random)
          .forEach(
              (name, value) -> {
                if (!name.startsWith("viewport")) {
                  giveLens(name, value);
                }
              });
    } else if (choice < -4) {
      Space source =
          any(Space.all().stream().filter(other -> other.forward() == space.forward()).toList());
      lens =
          "Foreign(convention = "
              + source.convention()
              + ", reversedZ = "
              + source.reversedZ()
              + ", flipY = "
              + source.flipY()
              + ")";
      double forward = space.forward();
      double slope = (source.farNdc() * 50 - source.nearNdc()) / 49.0;
      give(
          false,
          "projection",
          (Object)
              new double[] {
                1.1,
                0.1,
                0,
                0.002,
                -0.1,
                1.7,
                0,
                0.001,
                0.2,
                0.1,
                slope * forward,
                forward,
                0.05,
                0,
                source.nearNdc() - slope,
                0
              });
      values.put("near", 1.0);
    } else {
      lens = choice < -2 ? "CubeMap" : "Orthographic";
      giveLens("near", 0.5);
      giveLens("far", 70.0);
      if (choice >= -2) {
        giveLens("unitsPerPixel", 0.25);
        for (String corner :
            choice == -1 ? List.of("left", any(List.of("bottom", "top"))) : List.<String>of()) {
          giveLens(corner, -3.0);
        }
      }
    }
  }

  /** A form is held or passed whole. */
  private void chooseView() {
    String form = lens.equals("CubeMap") ? "eye" : any(VIEWS);
    List<String> names = new ArrayList<>();
    for (String part : form.isEmpty() ? new String[0] : form.split(" ", -1)) {
      if (part.equals("view") || part.equals("cameraToWorld")) {
        double[] matrix = random.doubles(16, -0.3, 0.3).toArray();
        for (int i = 0; i < 4; i++) {
          matrix[5 * i] += 1;
          matrix[4 * i + 3] = i == 3 ? 1 : 0;
        }
        values.put(part, matrix);
        names.add(part);
      } else {
        for (char axis : (part.equals("orientation") ? "XYZW" : "XYZ").toCharArray()) {
          values.put(part + axis, random.nextDouble(-2, 2));
          names.add(part + axis);
        }
      }
    }
    assign(false, names);
  }

  private void chooseModifiers() {
    if (random.nextInt(3) == 0) {
      give(false, "jitterX jitterY", 0.25, -0.375);
    }
    if (random.nextInt(3) == 0) {
      give(
          false,
          "tileX tileY tileWidth tileHeight",
          200.0,
          150.0,
          any(List.of(120.0, -120.0)),
          any(List.of(80.0, -80.0)));
    }
    switch (random.nextInt(4)) {
      case 0 -> give(false, "surfaceRotation", 90.0 * random.nextInt(4));
      case 1 -> give(false, "viewportX viewportY windowHeight", 30.0, 20.0, 500.0);
      default -> {}
    }
    int plane = random.nextInt(5);
    oblique = plane < 2;
    if (plane == 0) {
      giveVector("mirror", "ABCD");
    } else if (plane == 1) {
      boolean swapped = lens.equals("Orthographic") && !cascades && number("far") < number("near");
      give(
          false,
          "clipA clipB clipC clipD",
          0.01,
          -0.02,
          (swapped ? -1.0 : 1.0) * space.forward(),
          -1.5);
    }
  }

  private void giveLens(String name, double value) {
    lensValues.add(name);
    give(true, name, value);
  }

  private void giveVector(String stem, String endings) {
    give(
        false,
        endings.replaceAll("[A-Z]", stem + "$0 ").strip(),
        random.doubles(endings.length(), -2, 2).boxed().toArray());
  }

  private void give(boolean pinnable, String names, Object... given) {
    List<String> split = List.of(names.split(" "));
    IntStream.range(0, given.length).forEach(i -> values.put(split.get(i), given[i]));
    assign(pinnable, split);
  }

  private void assign(boolean pinnable, List<String> names) {
    Way way =
        any(
            pinnable
                ? List.of(
                    Way.PINNED,
                    Way.PINNED,
                    Way.HELD,
                    Way.HELD,
                    Way.HELD,
                    Way.PASSED,
                    Way.OVERRIDDEN)
                : List.of(
                    Way.HELD, Way.HELD, Way.HELD, Way.HELD, Way.HELD, Way.PASSED, Way.OVERRIDDEN));
    names.forEach(name -> ways.put(name, way));
    if (!names.isEmpty() && (way == Way.HELD || way == Way.OVERRIDDEN)) {
      if (heldGroups.isEmpty() || random.nextBoolean()) {
        heldGroups.add(new ArrayList<>());
      }
      any(heldGroups).addAll(names);
    }
  }

  private String write(String name, boolean split, List<String> questions) {
    StringBuilder members = new StringBuilder();
    heldGroups.removeIf(List::isEmpty);
    for (List<String> group : split ? heldGroups : List.<List<String>>of()) {
      holds.add("hold" + holds.size());
      members.append(
          pixelsUp + "@Hold void " + holds.get(holds.size() - 1) + "(" + declare(group) + ");\n");
    }
    if (!holds.isEmpty()) {
      members.append("@Uniforms void upload(float[] dst);\n");
    }
    List<String> passed =
        ways.keySet().stream()
            .filter(
                value ->
                    !split || ways.get(value) == Way.PASSED || ways.get(value) == Way.OVERRIDDEN)
            .toList();
    methods.clear();
    questions.forEach(question -> members.append(method(question, passed, split)));
    List<String> pins =
        ways.keySet().stream().filter(value -> split && ways.get(value) == Way.PINNED).toList();
    boolean zeroToOne = space.lowestNdcZ() == 0;
    List<String> apis =
        zeroToOne
            ? List.of("WEBGPU", "OPENGL_CLIP_CONTROL")
            : List.of("OPENGL", "OPENGL_UPPER_LEFT");
    return space
            .annotation()
            .replace(
                "@Projection(",
                "@Projection(shaders = ShaderLanguage.WGSL, api = Api."
                    + apis.get(values.size() % 2)
                    + ", ")
        + "@"
        + lens
        + (lens.endsWith(")") ? "" : "(" + pin(pins, true) + ")")
        + (cascades
            ? " @Cascades(" + (pin(pins, false) + ", slices = 3)").replaceFirst("^, ", "")
            : "")
        + " public interface "
        + name
        + " {\n"
        + members
        + "}";
  }

  /** Each method takes those of the camera's values that have a meaning for it. */
  private String method(String question, List<String> camera, boolean split) {
    String operation = question.substring(0, question.indexOf(' '));
    String head = question.substring(operation.length(), question.indexOf('('));
    String name = head.substring(head.lastIndexOf(' ') + 1);
    boolean axial = operation.endsWith("DEPTH") || operation.equals("CASCADE_END");
    String modifiers = "(jitter|tile|clip|surface).*";
    String meaningless =
        axial
            ? modifiers + "|(mirror|eye|target|up|direction|orientation).|view|cameraToWorld"
            : cascades && (operation.equals("EYE") || operation.equals("CASCADE_AT"))
                ? modifiers + "|mirror."
                : operation.equals("EYE") || operation.equals("LOOK_AT") ? modifiers : "";
    List<String> parameters =
        new ArrayList<>(
            List.of(
                question
                    .substring(question.indexOf('(') + 1)
                    .replaceAll("double\\[] ([xyz])s", "@Param(\"$1\") $0"),
                declare(camera.stream().filter(value -> !value.matches(meaningless)).toList()),
                cascades ? "int cascade" : lens.equals("CubeMap") ? "int face" : "",
                name.startsWith("cull")
                    ? "@Param(\"dst\") int[] indices"
                    : head.matches(" void (?!labels).*| boolean project") ? "double[] dst" : ""));
    parameters.removeIf(String::isEmpty);
    methods.add(name);
    return (split ? "" : "@NoTwin ")
        + pixelsUp
        + (axial ? "@Without(\"clipPlane\") " : "")
        + "@Compute("
        + operation
        + ")"
        + head
        + "("
        + String.join(", ", parameters)
        + ");\n";
  }

  private String declare(List<String> names) {
    return names.stream()
        .map(name -> (values.get(name) instanceof Double ? "double " : "double[] ") + name)
        .collect(Collectors.joining(", "));
  }

  private String pin(List<String> pins, boolean ofLens) {
    return pins.stream()
        .filter(name -> lensValues.contains(name) == ofLens)
        .map(
            name ->
                name
                    + " = "
                    + (name.equals("resolution")
                        ? "512"
                        : values.get(name).toString().replace("Infinity", "1 / 0.0")))
        .collect(Collectors.joining(", "));
  }

  double number(String name) {
    return (Double) values.get(name);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
