package dev.clipspace.processor.emit.java.hold;

import com.palantir.javapoet.MethodSpec;
import dev.clipspace.processor.derive.hold.Refresh;
import dev.clipspace.processor.derive.hold.Slot;
import dev.clipspace.processor.derive.hold.Terms;
import dev.clipspace.processor.emit.Lines;
import dev.clipspace.processor.emit.Locals;
import dev.clipspace.processor.emit.Names;
import dev.clipspace.processor.emit.java.code.Helpers;
import dev.clipspace.processor.emit.java.code.JavaPrinter;
import dev.clipspace.processor.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;

/**
 * Prints the private methods that bring the terms up to date, one for each step.
 *
 * <pre>
 * private void updateLens() {
 *   double aspect = this.viewportWidth / this.viewportHeight;
 *   this.scaleX = 1.7320508075688774 / aspect;
 * }
 * </pre>
 */
public final class Updates {
  private final Fields fields;
  private final Helpers helpers;
  private final List<String> names = new ArrayList<>();

  public Updates(Fields fields, Helpers helpers) {
    this.fields = fields;
    this.helpers = helpers;
    for (Refresh step : fields.steps()) {
      String subject =
          step.lens() ? (step.view() ? "LensAndView" : "Lens") : step.view() ? "View" : "Pins";
      names.add(helpers.claimMember((step.table() ? "updateSlicesFor" : "updateFor") + subject));
    }
  }

  /** Prints the calls of the steps that pass a test. */
  public void call(Predicate<Refresh> needed, Lines out) {
    for (int i = 0; i < names.size(); i++) {
      if (needed.test(fields.steps().get(i))) {
        out.add(names.get(i) + "();");
      }
    }
  }

  public List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    List<Expr> ready = new ArrayList<>();
    fields.memory().slots().stream().map(Slot::variable).filter(fields::has).forEach(ready::add);
    for (Refresh step : fields.steps()) {
      methods.add(
          MethodSpec.methodBuilder(names.get(methods.size()))
              .addModifiers(Modifier.PRIVATE)
              .addCode("$L", body(step, ready))
              .build());
      ready.addAll(step.kept());
    }
    return methods;
  }

  private String body(Refresh step, List<Expr> ready) {
    Lines out = Helpers.newBody();
    Names scope = new Names(Helpers.RESERVED);
    JavaPrinter printer =
        new JavaPrinter(new Locals(step.kept()), scope, out, helpers, JavaPrinter.Precision.DOUBLE);
    String slice = "";
    if (step.table()) {
      String index = scope.claim(Terms.INDEX.name());
      out.open(
          "for (int "
              + index
              + " = 0; "
              + index
              + " < "
              + fields.sliceCount()
              + "; "
              + index
              + "++)");
      printer.bind(Terms.INDEX, index, true);
      slice = fields.declareSlice(index, scope, out);
    }
    for (Expr term : ready) {
      printer.bind(term, fields.operand(term, slice));
    }
    for (Expr term : step.kept()) {
      printer.store(term, fields.access(term, slice));
      printer.bind(term, fields.operand(term, slice));
    }
    return (step.table() ? out.close() : out).toString();
  }
}
