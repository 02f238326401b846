package dev.clipspace.processor.builds;

import dev.clipspace.processor.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The Maven that runs this build, with another local repository. */
record Maven(Path repository) {

  /** A copy of the project that the invoker plugin builds. */
  static Project game(Path folder) throws IOException {
    return new Project(folder)
        .copy("maven", "")
        .edit("pom.xml", "@project.version@", Installed.VERSION);
  }

  /** Gives the log of a build that must succeed. */
  String run(Project project, Map<String, String> environment, String... arguments)
      throws IOException {
    return Project.succeeded(attempt(project, environment, arguments));
  }

  Tools.Result attempt(Project project, Map<String, String> environment, String... arguments)
      throws IOException {
    String settings =
        Files.readString(Project.FIXTURES.resolve("settings.xml"))
            .replace("@localRepositoryUrl@", Installed.OUTER_REPOSITORY.toUri().toString());
    project.write("outer-settings.xml", settings);

    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    ProcessBuilder maven =
        new ProcessBuilder(
            Path.of(System.getProperty("maven.home"), "bin", script).toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "-Dmaven.repo.local=" + repository);
    if (!repository.equals(Installed.OUTER_REPOSITORY)) {
      // As the global file, it leaves the user's mirrors and proxies in force.
      maven.command().add("--global-settings=outer-settings.xml");
    }
    maven.command().addAll(List.of(arguments));
    Map<String, String> variables = maven.environment();
    variables.keySet().removeAll(List.of("MAVEN_ARGS", "MAVEN_BASEDIR", "MAVEN_PROJECTBASEDIR"));
    variables.put("JAVA_HOME", Jdk.CURRENT.home().toString());
    variables.put("MAVEN_OPTS", Project.QUICK_START + " -XX:+UseSerialGC");
    variables.putAll(environment);
    return Tools.run(maven.directory(project.root().toFile()));
  }
}
