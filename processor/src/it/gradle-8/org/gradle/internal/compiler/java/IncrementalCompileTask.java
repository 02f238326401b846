package org.gradle.internal.compiler.java;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler.CompilationTask;

/**
 * Stands in for the one class of Gradle that its API jar lacks. It tells Gradle which classes came
 * from which source. It does not tell who copied a constant, so no test may rest on that.
 */
public final class IncrementalCompileTask implements CompilationTask, TaskListener {
  private final JavacTask javac;
  private final Function<File, Optional<String>> relativePath;
  private final Consumer<Map<String, Set<String>>> report;
  private final Map<String, Set<String>> classesBySource = new HashMap<>();

  public IncrementalCompileTask(
      CompilationTask javac,
      Function<File, Optional<String>> relativePath,
      Consumer<String> backUpClass,
      Consumer<Map<String, Set<String>>> report,
      BiConsumer<String, String> publicUseOfConstant,
      BiConsumer<String, String> privateUseOfConstant) {
    this.javac = (JavacTask) javac;
    this.relativePath = relativePath;
    this.report = report;
  }

  @Override
  public Boolean call() {
    javac.addTaskListener(this);
    Boolean succeeded = javac.call();
    report.accept(classesBySource);
    return succeeded;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      String name = javac.getElements().getBinaryName(event.getTypeElement()).toString();
      relativePath
          .apply(new File(event.getSourceFile().toUri()))
          .ifPresent(
              source -> classesBySource.computeIfAbsent(source, s -> new HashSet<>()).add(name));
    }
  }

  @Override
  public void addModules(Iterable<String> names) {
    javac.addModules(names);
  }

  @Override
  public void setProcessors(Iterable<? extends Processor> processors) {
    javac.setProcessors(processors);
  }

  @Override
  public void setLocale(Locale locale) {
    javac.setLocale(locale);
  }
}
