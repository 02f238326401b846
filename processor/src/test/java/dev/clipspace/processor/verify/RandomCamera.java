package dev.clipspace.processor.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes an interface with any lens, view, modifiers and clip space, with its values pinned, held
 * and passed at random, and with every operation. A few of its methods have no meaning.
 */
public final class RandomCamera {
  private static final List<String> LENSES =
      List.of(
          "Perspective fovY aspect",
          "Perspective fovXDegrees",
          "Perspective fovX aspect",
          "Perspective fovYDegrees",
          "Frustum left right bottom top",
          "Frustum width height",
          "Orthographic left right bottom top",
          "Orthographic width height",
          "Orthographic height aspect",
          "Orthographic unitsPerPixel",
          "Orthographic unitsPerPixel left top",
          "Orthographic unitsPerPixel left bottom",
          "FieldOfView angleLeft angleRight angleDown angleUp",
          "Pinhole fx fy cx cy imageWidth imageHeight",
          "Foreign",
          "Foreign",
          "CubeMap");

  private static final String VECTOR = "org.joml.Vector3dc ";
  private static final List<String> VIEWS =
      List.of(
          "Mat4 view",
          "org.joml.Matrix4x3fc view",
          "double[] cameraToWorld",
          VECTOR + "eye, " + VECTOR + "target",
          VECTOR + "eye, " + VECTOR + "target, " + VECTOR + "up",
          VECTOR + "eye, " + VECTOR + "direction",
          VECTOR + "eye, " + VECTOR + "direction, " + VECTOR + "up",
          VECTOR + "eye, org.joml.Quaternionfc orientation");

  private static final List<String> APIS =
      List.of(
          "OPENGL_CLIP_CONTROL", "OPENGL_UPPER_LEFT", "VULKAN", "VULKAN_NEGATIVE_HEIGHT", "METAL");

  private final Random random;
  private final boolean extreme;
  private final Map<String, Double> pins = new LinkedHashMap<>();
  private final List<String> methods = new ArrayList<>();
  private final List<String> ofLens = new ArrayList<>();
  private final List<String> ofView = new ArrayList<>();
  private final List<String> ofPicture = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>(List.of("view", "eye"));
  private final int heldShare;
  private String index = "";
  private String plane = "";

  private RandomCamera(Random random, boolean extreme) {
    this.random = random;
    this.extreme = extreme;
    this.heldShare = random.nextInt(3);
  }

  /** With {@code extreme}, its pins are of any size that a float has. */
  public static String source(int seed, boolean extreme) {
    Random random = new Random(new Random(seed).nextLong() ^ seed * 0x9E3779B97F4A7C15L);
    return new RandomCamera(random, extreme).source(seed);
  }

  private String source(int seed) {
    List<String> words = List.of(LENSES.get(seed % LENSES.size()).split(" ", -1));
    String kind = words.get(0);
    String hand = pick("RH", "LH");
    boolean zeroToOne = random.nextBoolean();
    String api = zeroToOne ? APIS.get(random.nextInt(APIS.size())) : pick("OPENGL", "OPENGL_ES");
    boolean light = !kind.equals("Foreign") && !kind.equals("CubeMap") && random.nextInt(4) == 0;
    String attributes;
    if (kind.equals("Foreign")) {
      give("double[] projection", ofLens);
      attributes = space(hand + pick("_ZO", "_NO"));
    } else {
      lens(kind, words.subList(1, words.size()));
      attributes = attributes(pins);
    }
    String cascades = light ? cascades() : "";
    index = light ? "int cascade" : kind.equals("CubeMap") ? "int face" : "";
    view(kind.equals("CubeMap"));
    modifiers();
    operations(light, kind.equals("CubeMap"), kind.equals("Orthographic"));
    return String.format(
        Locale.ROOT,
        "@Projection(%s, api = Api.%s)%n@%s(%s) %s%ninterface Camera%d {%n%s%n}",
        space(hand + (zeroToOne ? "_ZO" : "_NO")),
        api,
        kind,
        attributes,
        cascades,
        seed,
        String.join("\n", methods));
  }

  private String space(String convention) {
    return "convention = "
        + convention
        + ", reversedZ = "
        + random.nextBoolean()
        + ", flipY = "
        + random.nextBoolean();
  }

  private void lens(String kind, List<String> values) {
    boolean box = kind.equals("Orthographic");
    double near = box && random.nextBoolean() ? -size() * random.nextInt(2) : size();
    double span =
        Math.abs(near == 0 ? 1 : near) * (extreme ? Math.pow(10, random.nextInt(-6, 20)) : 90);
    double far = near + (box && random.nextInt(3) == 0 ? -span : span);
    value("near", near);
    value("far", !box && random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : far);
    for (String name : values) {
      double share = extreme ? Math.pow(10, -random.nextInt(9)) * 0.9 : random.nextDouble(0.2, 0.6);
      share = extreme && random.nextBoolean() ? 1 - share : share;
      double sign = random.nextBoolean() ? 1 : -1;
      value(
          name,
          switch (name) {
            case "fovY", "fovX" -> Math.PI * share;
            case "fovYDegrees", "fovXDegrees" -> random.nextInt(4) == 0 ? 90 : 180 * share;
            case "angleLeft", "angleRight", "angleDown", "angleUp" -> sign * Math.PI / 2 * share;
            case "aspect", "unitsPerPixel" -> size();
            case "fx", "fy", "imageWidth", "imageHeight" -> 400 * size();
            default -> sign * size();
          });
    }
    give("int viewportWidth, int viewportHeight", ofLens);
  }

  private String cascades() {
    Map<String, Double> own = new LinkedHashMap<>();
    double near = pins.getOrDefault("near", 0.0);
    if (random.nextBoolean()) {
      own.put("shadowDistance", near + (near == 0 ? size() : Math.abs(near)) * 40);
    } else {
      give("float shadowDistance", ofLens);
    }
    if (random.nextBoolean()) {
      own.put("blend", random.nextInt(5) / 4.0);
      own.put("casterDistance", size() * random.nextInt(2));
    }
    boolean sized = random.nextBoolean();
    if (!sized) {
      give("int resolution", ofLens);
    }
    give(VECTOR + "lightDirection", ofLens);
    return "@Cascades("
        + join(
            "slices = " + (1 + random.nextInt(extreme ? 8 : 4)),
            sized ? "resolution = " + (16 << random.nextInt(10)) : "",
            attributes(own))
        + ")";
  }

  private void view(boolean cube) {
    List<String> forms = new ArrayList<>(VIEWS);
    Collections.shuffle(forms, random);
    if (cube || random.nextInt(8) == 0) {
      give(
          pick(VECTOR + "eye", "org.joml.Vector2fc eye", "float eyeX, float eyeY, int eyeZ"),
          ofView);
    } else if (random.nextInt(6) > 0 && give(forms.get(0), ofView)) {
      forms.subList(1, 1 + random.nextInt(3)).forEach(this::hold);
    }
  }

  private void modifiers() {
    modifier("float jitterX, float jitterY", "jitter");
    modifier("int tileX, int tileY, float tileWidth, float tileHeight", "tile");
    if (random.nextBoolean()) {
      modifier("int surfaceRotation", "surfaceRotation");
    } else {
      modifier("float viewportX, float viewportY, int windowHeight", "");
    }
    switch (random.nextInt(4)) {
      case 0 -> plane = give(plane("clip", "Plane"), ofPicture) ? "clipPlane" : "";
      case 1 -> plane = give(plane("mirror", ""), ofView) ? "mirror" : "";
      default -> {}
    }
    omissions.add(plane);
  }

  private String plane(String stem, String ending) {
    String scalars = "float #A, int #B, float #C, double #D".replace("#", stem);
    return pick("org.joml.Vector4fc " + stem + ending, scalars);
  }

  private void modifier(String parameters, String word) {
    if (random.nextBoolean() && give(parameters, ofPicture)) {
      omissions.add(word);
      if (random.nextBoolean()) {
        hold(parameters);
      }
    }
  }

  private void operations(boolean light, boolean cube, boolean flatWorld) {
    String point =
        pick(
            "float x, float y, float z",
            "int x, int y, int z",
            (flatWorld ? "org.joml.Vector2fc " : VECTOR) + "point");
    String where = pick(point, point, "float distance", "int distance");
    String box = VECTOR + "min, " + VECTOR + "max";
    String batch = "float[] x, float[] y, float[] z, int count, ";
    String flat = "double[] dst";
    String told = pick("void", "boolean");
    for (String operation : List.of("MATRIX", "INVERSE", "TEXTURE_MATRIX", "PLANES", "CORNERS")) {
      spatial(operation, "void", flat);
    }
    spatial("PROJECT", told, join(point, pick(flat, "org.joml.Vector2d dst")));
    spatial("TO_SCREEN", told, join(point, flat));
    spatial(
        pick("PROJECT", "TO_SCREEN"),
        "void",
        batch + "float[] dstX, float[] dstY, float[] dstZ, float[] dstW");
    spatial("UNPROJECT", "void", join(place(), pick("float depth", "float ndcZ"), flat));
    spatial("RAY", "void", join(place(), flat));
    spatial("VISIBLE", pick("boolean", "Containment"), pick(point, join(point, "float radius")));
    spatial("VISIBLE", pick("boolean", "Containment"), box);
    spatial("VISIBLE", "int", batch + "float[] radius, int[] dst");
    spatial("PIXEL_SIZE", "double", where);
    String lens = String.join(", ", ofLens);
    String view = String.join(", ", ofView);
    String upright = plane.isEmpty() ? "" : "@Without(\"" + plane + "\")";
    add(upright, "LINEAR_DEPTH", "double", join(lens, light ? index : "", "float depth"));
    add(
        upright,
        "DEPTH",
        "double",
        join(lens, light ? index : "", pick("int", "float") + " distance"));
    add(without(), "LOOK_AT", "void", join(light ? lens : "", view, index, flat));
    add(without(), "EYE", "void", join(view, flat));
    if (cube) {
      add(upright, "TO_TEXTURE", told, join(lens, view, point, "org.joml.Vector4f dst"));
    } else {
      spatial("TO_TEXTURE", told, join(point, flat));
    }
    if (light) {
      add(without(), "CASCADE_AT", "int", join(lens, view, where));
      add("", "CASCADE_END", "double", join(lens, index));
    }
  }

  private String place() {
    return "org.joml.Vector2dc " + pick("pixel", "ndc", "uv", "fragCoord");
  }

  private void spatial(String operation, String returned, String own) {
    String camera =
        Stream.of(ofLens, ofView, ofPicture)
            .flatMap(List::stream)
            .collect(Collectors.joining(", "));
    add(without() + pick("", "", " @PixelsUp"), operation, returned, join(camera, index, own));
  }

  private String without() {
    String word = random.nextInt(3) == 0 ? omissions.get(random.nextInt(omissions.size())) : "";
    return word.isEmpty() ? "" : "@Without(\"" + word + "\")";
  }

  private void add(String marks, String operation, String returned, String parameters) {
    methods.add(
        marks
            + " @Compute("
            + operation
            + ") "
            + returned
            + " m"
            + methods.size()
            + "("
            + parameters
            + ");");
  }

  private void value(String name, double number) {
    if (random.nextInt(extreme ? 4 : 2) > 0) {
      pins.put(name, number);
    } else {
      give(pick("double ", "float ", "int ") + name, ofLens);
    }
  }

  /** Returns whether they are held, and not passed. */
  private boolean give(String parameters, List<String> passed) {
    boolean held = random.nextInt(2) < heldShare;
    if (held) {
      hold(parameters);
    } else {
      passed.add(parameters);
    }
    return held;
  }

  private void hold(String parameters) {
    String up = parameters.contains("Y") ? pick("", "@PixelsUp ") : "";
    methods.add(up + "@Hold void m" + methods.size() + "(" + parameters + ");");
  }

  private double size() {
    return random.nextDouble(0.5, 2) * (extreme ? Math.pow(10, random.nextInt(-18, 18)) : 1);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String attributes(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(
            pin ->
                pin.getKey() + " = " + (pin.getValue().isInfinite() ? "1 / 0.0" : pin.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String join(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }
}
