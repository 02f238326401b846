package game;

import java.io.File;
import java.util.Arrays;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.builder.BuildException;
import org.teavm.tooling.builder.BuildStrategy;
import org.teavm.tooling.builder.InProcessBuildStrategy;

/** Writes {@code classes.js} as TeaVM's build plugins do, and prints every problem. */
public final class Translate {
  private Translate() {}

  public static void main(String[] args) throws BuildException {
    BuildStrategy build = new InProcessBuildStrategy();
    build.init();
    build.setClassPathEntries(
        Arrays.asList(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
    build.setMainClass("game.TeaMain");
    build.setTargetType(TeaVMTargetType.JAVASCRIPT);
    build.setJsModuleType(JSModuleType.NONE);
    build.setTargetDirectory(".");
    for (Problem problem : build.build().getProblems().getProblems()) {
      DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
      problem.render(text);
      System.out.println(text.getText());
    }
  }
}
