package dev.clipspace.processor.verify;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import dev.clipspace.processor.derive.Deriver;
import dev.clipspace.processor.derive.Routine;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.model.Camera;
import dev.clipspace.processor.model.CameraBinder;
import dev.clipspace.processor.model.ClipSpace;
import dev.clipspace.processor.model.LensKind;
import dev.clipspace.processor.model.Settings;
import dev.clipspace.processor.read.DeclarationReader;
import dev.clipspace.processor.testing.Javac;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Runs the stages before the verifier, so that a test can tamper with what they hand it. */
final class Derivation {
  private Derivation() {}

  /** The model of {@code p.Camera}, which has these methods. */
  static Camera bind(String methods) {
    List<Camera> found = new ArrayList<>();
    @SupportedAnnotationTypes("dev.clipspace.Projection")
    class Reader extends AbstractProcessor {
      @Override
      public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
      }

      @Override
      public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (!annotations.isEmpty()) {
          DeclarationReader reader =
              new DeclarationReader(
                  processingEnv,
                  Deriver.VOCABULARY.lenses().stream().map(LensKind::annotation).toList(),
                  false);
          reader.addSources(round.getRootElements());
          Problems problems = new Problems();
          TypeElement type = processingEnv.getElementUtils().getTypeElement("p.Camera");
          found.add(
              CameraBinder.bind(reader.read(type), Deriver.VOCABULARY, problems).orElseThrow());
          assertThat(problems.all()).isEmpty();
        }
        return false;
      }
    }
    assertThat(
            Compiler.javac()
                .withProcessors(new Reader())
                .compile(
                    Javac.source(
                        "@Projection(convention = RH_ZO) interface Camera {\n" + methods + "}"))
                .errors())
        .isEmpty();
    return found.get(0);
  }

  static List<Routine> derive(Camera camera, ClipSpace space) {
    Settings usual = camera.settings();
    Settings settings =
        new Settings(space, usual.rowMajor(), usual.checks(), usual.api(), usual.source());
    return Deriver.derive(camera, settings, lens -> true, new Problems()).routines();
  }
}
