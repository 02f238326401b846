package dev.clipspace.processor.builds;

import static dev.clipspace.processor.builds.Project.path;
import static dev.clipspace.processor.builds.Project.succeeded;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clipspace.processor.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Gradle 8.7, run from the jar of its API, as Maven's repository has no distribution of it. */
record Gradle8(Path home) {
  private static final String MANIFEST = "-classpath.properties";
  private static final String COMPILER_PLUGIN = "gradle-java-compiler-plugin";

  /**
   * Gradle builds in its own process only if that has the options which it asks for, in their
   * order.
   */
  private static final List<String> JVM = List.of("-Xmx512m", Project.QUICK_START);

  /**
   * Gradle looks for each of its modules in a jar of that name. Each here points to the one jar.
   */
  static Gradle8 install(Path home) throws IOException {
    Project project = new Project(home).copy("gradle-8", "src");
    succeeded(project.javac(Jdk.version(17), "-proc:none"));

    File api = new File(Library.GRADLE.classPath().split(File.pathSeparator, -1)[0]);
    List<String> modules = new ArrayList<>(List.of("javax.inject", COMPILER_PLUGIN));
    try (ZipFile jar = new ZipFile(api)) {
      jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(MANIFEST))
          .forEach(name -> modules.add(name.replace(MANIFEST, "")));
    }
    for (String module : modules) {
      try (var jar =
          new ZipOutputStream(Files.newOutputStream(home.resolve(module + "-8.7.jar")))) {
        jar.putNextEntry(new ZipEntry(module + MANIFEST));
        jar.write(("projects=\nruntime=" + api.getName()).getBytes(UTF_8));
      }
    }
    project.run(Jdk.CURRENT, "jar", "uf", COMPILER_PLUGIN + "-8.7.jar", "-C", "classes", ".");
    return new Gradle8(home);
  }

  /** Its {@code mavenLocal()} has the jars under test. */
  Tools.Result run(Project project, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Jdk.version(17).tool("java")));
    command.addAll(JVM);
    for (String opened :
        List.of(
            "java.base/java.util",
            "java.base/java.lang",
            "java.base/java.lang.invoke",
            "java.prefs/java.util.prefs",
            "java.base/java.nio.charset",
            "java.base/java.net",
            "java.base/java.util.concurrent.atomic")) {
      command.add("--add-opens=" + opened + "=ALL-UNNAMED");
    }
    command.addAll(
        List.of(
            "-cp",
            path(Library.GRADLE.classPath(), home + File.separator + "*"),
            "org.gradle.launcher.Main",
            "-Dorg.gradle.jvmargs=" + String.join(" ", JVM),
            "-Dorg.gradle.internal.instrumentation.agent=false",
            "-Dmaven.repo.local=" + Installed.REPOSITORY,
            "--gradle-user-home=" + home.resolve("user"),
            "--no-daemon",
            "--offline",
            "--info"));
    command.addAll(List.of(arguments));
    return Tools.run(project.root(), command);
  }
}
