package dev.clipspace.processor.emit.java;

import com.palantir.javapoet.MethodSpec;
import dev.clipspace.processor.derive.base.Check;
import dev.clipspace.processor.derive.hold.Terms;
import dev.clipspace.processor.derive.hold.Upload;
import dev.clipspace.processor.emit.java.code.Helpers;
import dev.clipspace.processor.emit.java.code.JavaPrinter;
import dev.clipspace.processor.emit.java.hold.Fields;
import dev.clipspace.processor.emit.java.hold.Readiness;
import dev.clipspace.processor.expr.Expr;
import dev.clipspace.processor.model.Computation;
import dev.clipspace.processor.model.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Prints a {@code @Uniforms} method.
 *
 * <pre>
 * public void upload(float[] dst) {
 *   checkDst(dst, 8);
 *   dst[0] = (float) this.scaleX;
 *   dst[1] = (float) this.slices[2].texel;
 *   ...
 * }
 * </pre>
 */
final class UploadEmitter {
  private final Computation method;
  private final Settings settings;
  private final Upload upload;
  private final List<Check> stateChecks;

  UploadEmitter(Computation method, Settings settings, Upload upload, List<Check> stateChecks) {
    this.method = method;
    this.settings = settings;
    this.upload = upload;
    this.stateChecks = settings.checks() == Settings.Checks.NONE ? List.of() : stateChecks;
  }

  Fields.Reads reads() {
    List<Expr> terms =
        upload.floats().stream()
            .map(number -> Terms.unsigned(number.term()))
            .filter(term -> !term.isLiteral())
            .toList();
    return new Fields.Reads(method.name(), terms, terms).with(stateChecks);
  }

  MethodSpec emit(Fields fields, Helpers helpers) {
    MethodBuilder body =
        new MethodBuilder(method, List.of(), JavaPrinter.Precision.DOUBLE, settings, helpers);
    Readiness.test(stateChecks, fields, body.scope);
    Consumer<List<String>> write = body.openDestinations(upload.floats().size(), false);
    List<String> values = new ArrayList<>();
    for (Upload.Entry number : upload.floats()) {
      Expr term = Terms.unsigned(number.term());
      if (!term.isLiteral()) {
        body.printer.bind(
            term, fields.operand(term, Fields.slice(Integer.toString(number.tableIndex()))));
      }
      values.add(body.printer.asFloat(number.term()));
    }
    write.accept(values);
    return body.buildWriter(
        "Writes the {@link #UNIFORM_BYTES} bytes that the shader twins read. Their layout is"
            + " private.\n");
  }
}
