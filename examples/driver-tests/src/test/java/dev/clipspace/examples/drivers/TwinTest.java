package dev.clipspace.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clipspace.ClipSpace;
import dev.clipspace.Operation;
import dev.clipspace.examples.drivers.Twin.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each GLSL twin, run by the driver, against its Java method. */
@ExtendWith(SkipWithoutDriver.class)
final class TwinTest {
  /** As a share of the largest number in the same vector, or of 1 if that is more. */
  private static final double TOLERANCE = 1e-4;

  private static final int SAMPLES = 32;
  private static final Worst WORST = new Worst();

  /** One interface, and so one shader. */
  record Camera(String name, ClipSpace space, TwinLens lens, List<Twin> twins) {
    String source() {
      List<String> methods = twins.stream().map(Twin::declaration).toList();
      return Spaces.declare(
          space, lens.annotation, name, "{\n" + String.join("\n", methods) + "\n}");
    }

    @Override
    public String toString() {
      return name + ": " + lens + " in " + space;
    }
  }

  /** Compiled on first use. */
  private static final class Compiled {
    static final Build BUILD =
        Build.of(cameras().stream().collect(Collectors.toMap(Camera::name, Camera::source)));
  }

  @AfterAll
  static void printErrors() {
    WORST.print();
  }

  /**
   * The whole product is too large to compile, so the modifiers, the two spaces and the clip spaces
   * take turns. {@link #everyPairOfChoicesIsRun} says what that covers.
   */
  private static List<Camera> cameras() {
    List<TwinLens> lenses = new ArrayList<>(List.of(TwinLens.values()));
    lenses.addAll(List.of(TwinLens.ORTHOGRAPHIC, TwinLens.ORTHOGRAPHIC, TwinLens.ORTHOGRAPHIC));
    lenses.sort(Comparator.comparing(TwinLens::isParallel));
    List<Camera> cameras = new ArrayList<>();
    for (int i = 0; i < lenses.size(); i++) {
      cameras.add(
          new Camera("Twins" + i, Spaces.all().get(i * 7 % 16), lenses.get(i), new ArrayList<>()));
    }
    int start = 0;
    for (TwinKind kind : TwinKind.values()) {
      int turn = start++;
      for (Camera camera : cameras) {
        for (int tries = 0; tries < 12; tries++) {
          int choice = (turn + tries) % 12;
          Twin twin =
              new Twin(
                  camera.lens(),
                  kind,
                  (choice + choice / 6) % 2 == 1,
                  List.of(Modifier.values()).get(choice % 6));
          if (twin.makesSense()) {
            camera.twins().add(twin);
            turn = choice + 1;
            break;
          }
        }
      }
    }
    return cameras;
  }

  static Stream<Arguments> camerasOnDrivers() {
    return Stream.of(Driver.values())
        .flatMap(driver -> cameras().stream().map(camera -> Arguments.of(driver, camera)));
  }

  @Test
  void everyPairOfChoicesIsRun() {
    Set<List<Object>> run = new HashSet<>();
    cameras().forEach(camera -> camera.twins().forEach(twin -> run.addAll(pairs(twin))));
    Set<List<Object>> possible = new HashSet<>();
    for (TwinLens lens : TwinLens.values()) {
      for (TwinKind kind : TwinKind.values()) {
        for (Modifier modifier : Modifier.values()) {
          Stream.of(false, true)
              .map(world -> new Twin(lens, kind, world, modifier))
              .filter(Twin::makesSense)
              .forEach(twin -> possible.addAll(pairs(twin)));
        }
      }
    }
    System.out.println(
        cameras().stream().mapToInt(camera -> camera.twins().size()).sum() + " twins");

    assertThat(run).containsExactlyElementsIn(possible);
    assertThat(cameras().stream().map(Camera::space).toList())
        .containsExactlyElementsIn(Spaces.all());
  }

  private static List<List<Object>> pairs(Twin twin) {
    return List.of(
        List.of(twin.kind(), twin.lens()),
        List.of(twin.kind(), twin.modifier(), twin.world()),
        List.of(twin.kind(), twin.modifier(), twin.lens().isParallel() ? "parallel" : "central"),
        List.of(twin.lens(), twin.modifier()),
        List.of(twin.lens(), twin.world()));
  }

  @ParameterizedTest
  @MethodSource("camerasOnDrivers")
  void twinsAgreeWithJava(Driver driver, Camera camera) {
    driver.require();

    assertThat(disagreements(driver, camera, snippet(camera), WORST)).isEmpty();
  }

  @Test
  void twinsWithoutHighpDisagree() {
    Driver.OPENGL_ES.requireMesaSoftware();
    Camera camera = cameras().get(0);
    String weakened = snippet(camera).replace("HIGHP highp", "HIGHP mediump");

    assertThat(disagreements(Driver.OPENGL_ES, camera, weakened, new Worst()).size())
        .isGreaterThan(camera.twins().size() / 2);
  }

  private static String snippet(Camera camera) {
    return Compiled.BUILD.constant(camera.name(), "GLSL", String.class);
  }

  /** The first disagreement of each twin that has one, by the twin's name. */
  private static Map<String, String> disagreements(
      Driver driver, Camera camera, String snippet, Worst worst) {
    Random random = new Random(camera.name().hashCode());
    List<TwinSample> samples =
        Stream.generate(() -> new TwinSample(random, camera.lens(), camera.space()))
            .limit(SAMPLES)
            .toList();
    float[][] results =
        TwinShader.run(
            driver, snippet, camera.name().toLowerCase(Locale.ROOT), camera.twins(), samples);

    Map<String, String> found = new LinkedHashMap<>();
    int start = 0;
    for (Twin twin : camera.twins()) {
      int end = start + twin.kind().size();
      Set<Float> lastNumbers = new HashSet<>();
      for (int row = 0; row < SAMPLES; row++) {
        float[] java = twin.inJava(Compiled.BUILD, camera.name(), samples.get(row));
        float[] glsl = Arrays.copyOfRange(results[row], start, end);
        lastNumbers.add(java[java.length - 1]);
        for (double error : errors(twin, java, glsl, samples.get(row))) {
          worst.record("Twins on " + driver, error);
          if (Double.isNaN(error) || error > TOLERANCE) {
            found.putIfAbsent(
                twin.name(), "Java " + Arrays.toString(java) + ", GLSL " + Arrays.toString(glsl));
          }
        }
      }
      if (twin.kind().operation == Operation.VISIBLE) {
        assertWithMessage("the answers of %s", twin).that(lastNumbers).containsExactly(0f, 1f);
      }
      start = end;
    }
    return found;
  }

  private static double[] errors(Twin twin, float[] java, float[] glsl, TwinSample sample) {
    double[] errors = new double[java.length];
    int start = 0;
    for (int size : twin.kind().vectors()) {
      boolean pixels = twin.kind().operation == Operation.TO_SCREEN && start == 0;
      double scale = pixels ? sample.get("viewportWidth") : 1;
      for (int i = start; i < start + size; i++) {
        scale = Math.max(scale, Math.abs(java[i]));
      }
      for (int i = start; i < start + size; i++) {
        errors[i] = Math.abs((double) glsl[i] - java[i]) / scale;
      }
      start += size;
    }
    return errors;
  }
}
