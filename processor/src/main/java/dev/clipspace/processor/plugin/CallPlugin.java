package dev.clipspace.processor.plugin;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.lang.model.element.TypeElement;

/** javac's way in: looks at each top-level class once its calls have been resolved. */
public final class CallPlugin implements Plugin {

  /** For the service loader. */
  public CallPlugin() {}

  @Override
  public String getName() {
    return "clipspace";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    Trees trees = Trees.instance(task);
    Callees callees = new Callees(task.getElements(), task.getTypes());
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            TypeElement type = event.getTypeElement();
            if (event.getKind() == TaskEvent.Kind.ANALYZE && type != null) {
              // The file's other classes may not have been resolved yet, or be lowered already.
              TreePath path = trees.getPath(type);
              if (path != null) {
                new CallScanner(trees, task.getTypes(), callees, path).scan(path, null);
              }
            }
          }
        });
  }
}
