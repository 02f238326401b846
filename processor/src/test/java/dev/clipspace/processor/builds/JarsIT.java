package dev.clipspace.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.clipspace.processor.builds.Installed.PROCESSOR;
import static dev.clipspace.processor.builds.Installed.RUNTIME;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the two jars hold. */
final class JarsIT {
  private static final int JAVA_8 = 52;

  @Test
  void theProcessorHoldsItsOwnClassesAndItsRelocatedLibraries() throws IOException {
    List<String> classes = classes(PROCESSOR);

    assertThat(classes).contains("dev/clipspace/processor/shaded/javapoet/JavaFile.class");
    for (String name : classes) {
      assertThat(name).startsWith("dev/clipspace/processor/");
      if (name.contains("/shaded/")) {
        assertThat(name).containsMatch("/shaded/(javapoet|commons/(lang3|numbers|text))/");
        assertThat(name).doesNotContain("package-info");
      }
    }
  }

  @Test
  void theProcessorRefersToNothingOutsideTheJdk(@TempDir Path folder) {
    List<String> missing =
        new Project(folder)
            .run(Jdk.CURRENT, "jdeps", "--missing-deps", PROCESSOR).stream()
                .filter(line -> line.startsWith(" "))
                // A JVM ignores an annotation whose class is absent.
                .filter(line -> !line.contains("-> org.jspecify.annotations."))
                .toList();

    assertThat(missing).isEmpty();
  }

  @Test
  void theProcessorCarriesItsRegistrationsAndItsLibrariesLicence() throws IOException {
    assertThat(entries(PROCESSOR))
        .containsAtLeast(
            "META-INF/services/javax.annotation.processing.Processor",
            "META-INF/gradle/incremental.annotation.processors",
            "META-INF/LICENSE.txt",
            "META-INF/NOTICE.txt");
  }

  @Test
  void bothHaveModuleNames() {
    ModuleDescriptor runtime = descriptor(RUNTIME);

    assertThat(descriptor(PROCESSOR).name()).isEqualTo("dev.clipspace.processor");
    assertThat(runtime.name()).isEqualTo("dev.clipspace");
    assertThat(runtime.isAutomatic()).isFalse();
    assertThat(runtime.exports().stream().map(ModuleDescriptor.Exports::source).toList())
        .containsExactly("dev.clipspace", "dev.clipspace.internal");
  }

  @Test
  void java8CanLoadAllThatItSeesOfTheRuntime() throws IOException {
    List<String> classes =
        classes(RUNTIME).stream().filter(name -> !name.startsWith("META-INF/versions/")).toList();

    assertThat(classes).contains("dev/clipspace/Mat4.class");
    try (ZipFile jar = new ZipFile(RUNTIME)) {
      for (String name : classes) {
        try (DataInputStream in = new DataInputStream(jar.getInputStream(jar.getEntry(name)))) {
          in.skipNBytes(6); // The magic number and the minor version.
          assertWithMessage("%s", name).that(in.readUnsignedShort()).isEqualTo(JAVA_8);
        }
      }
    }
  }

  private static ModuleDescriptor descriptor(String jar) {
    return ModuleFinder.of(Path.of(jar)).findAll().iterator().next().descriptor();
  }

  private static List<String> classes(String jar) throws IOException {
    return entries(jar).stream().filter(name -> name.endsWith(".class")).toList();
  }

  private static List<String> entries(String jar) throws IOException {
    try (ZipFile file = new ZipFile(jar)) {
      return file.stream().map(ZipEntry::getName).toList();
    }
  }
}
