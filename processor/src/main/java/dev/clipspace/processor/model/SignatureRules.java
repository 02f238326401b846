package dev.clipspace.processor.model;

import static dev.clipspace.processor.model.Value.COUNT;
import static dev.clipspace.processor.model.Value.OFFSET;
import static dev.clipspace.processor.model.Value.VIEW;

import dev.clipspace.processor.diagnostic.Message;
import dev.clipspace.processor.diagnostic.Problems;
import dev.clipspace.processor.diagnostic.Site;
import dev.clipspace.processor.model.JavaType.Kind;
import dev.clipspace.processor.model.Operation.Output;
import java.util.List;
import java.util.Optional;

/** Checks the types of one method's parameters, its destination and its return type. */
final class SignatureRules {
  private static final String FLAT_TYPES =
      "float[], double[], FloatBuffer, DoubleBuffer, ByteBuffer or MemorySegment";
  private static final String MATRIX_TYPES =
      FLAT_TYPES + "; or Mat4; or a 4x4 matrix of JOML, libGDX or jMonkeyEngine";

  private final Computation method;
  private final Operation operation;
  private final Problems problems;
  private final Site site;

  SignatureRules(Computation method, Problems problems) {
    this.method = method;
    this.operation = method.operation();
    this.problems = problems;
    this.site = method.source().site();
  }

  /**
   * @param complete whether every parameter was bound; if not, what seems absent may only be
   *     misspelt, and that has been reported
   */
  void check(boolean complete) {
    if (method.isBatch() && !operation.is(Operation.Trait.HAS_BATCH)) {
      problems.add(site, Message.NO_BATCH, operation, "count, and pass single numbers");
      return;
    }
    method.parameters().forEach(this::checkType);
    if (complete) {
      destinations().stream()
          .filter(value -> !method.passes(value))
          .forEach(value -> problems.add(site, Message.NO_DESTINATION, method.name(), value));
      if (method.isBatch() && !method.passes(Value.COUNT)) {
        problems.add(site, Message.MISSING_PARAMETER, method.name(), "int count", "");
      }
      checkReturnType();
    }
  }

  private List<Value> destinations() {
    if (method.isBatch()) {
      return operation.output() == Output.POINT ? Value.BATCH_DESTINATIONS : List.of(Value.DST);
    }
    boolean returned = operation.output() == Output.SCALAR || operation.output() == Output.TRUTH;
    return returned ? List.of() : List.of(Value.DST);
  }

  private void checkType(Parameter parameter) {
    JavaType type = parameter.type();
    Value value = parameter.value();
    if (value == OFFSET) {
      checkOffset(parameter);
    } else if (parameter.isOutput()) {
      checkDestination(parameter);
    } else if (value == COUNT) {
      require(parameter, type.is(JavaType.INT), "int");
    } else if (value == VIEW) {
      require(parameter, type.kind() == Kind.FLAT || type.kind() == Kind.MATRIX, MATRIX_TYPES);
    } else {
      boolean perPoint = method.isBatch() && operation.arguments().contains(parameter.value());
      boolean oneRadius = parameter.value() == Value.RADIUS && type.kind() == Kind.NUMBER;
      if (perPoint && !oneRadius) {
        require(parameter, type.is(JavaType.FLOAT_ARRAY), "float[], as this is a batch");
      } else {
        require(parameter, type.kind() == Kind.NUMBER, "float, double or int");
      }
    }
  }

  private void checkDestination(Parameter dst) {
    if (destinations().isEmpty()) {
      problems.add(dst.site(), Message.NEEDLESS_DESTINATION, operation, dst.name());
      return;
    }
    if (!destinations().contains(dst.value())) {
      problems.add(
          dst.site(), Message.NOT_FOR_OPERATION, dst.name(), "a batch of " + operation, "");
      return;
    }
    Kind kind = dst.type().kind();
    boolean fits;
    String allowed;
    if (method.isBatch()) {
      boolean indices = operation.output() == Output.TRUTH;
      fits = dst.type().is(indices ? JavaType.INT_ARRAY : JavaType.FLOAT_ARRAY);
      allowed = indices ? "int[]" : "float[]";
    } else if (operation.output() == Output.MATRIX) {
      fits = kind == Kind.FLAT || kind == Kind.MATRIX;
      allowed = MATRIX_TYPES;
    } else if (operation.output() == Output.POINT) {
      fits = kind == Kind.FLAT || kind == Kind.VECTOR;
      allowed = FLAT_TYPES + "; or a 3-vector of JOML, libGDX or jMonkeyEngine";
    } else {
      fits = kind == Kind.FLAT;
      allowed = FLAT_TYPES;
    }
    if (!fits || (!method.isBatch() && !dst.type().isWritable())) {
      problems.add(
          dst.site(),
          Message.WRONG_DESTINATION,
          operation,
          dst.declaredType(),
          dst.name(),
          allowed);
    }
  }

  private void checkOffset(Parameter offset) {
    Optional<JavaType> dst = method.parameter(Value.DST).map(Parameter::type);
    boolean whole =
        dst.filter(type -> type.kind() == Kind.MATRIX || type.kind() == Kind.VECTOR).isPresent();
    if (whole || method.isBatch() || destinations().isEmpty()) {
      problems.add(offset.site(), Message.NEEDLESS_OFFSET, offset.name());
    } else {
      boolean segment = dst.equals(Optional.of(JavaType.MEMORY_SEGMENT));
      JavaType type = offset.type();
      require(offset, type.is(JavaType.INT) || (segment && type.is(JavaType.LONG)), "int");
    }
  }

  private void checkReturnType() {
    boolean fits;
    String allowed;
    if (method.isBatch()) {
      allowed = operation.output() == Output.TRUTH ? "int" : "void";
      fits = method.returns(allowed);
    } else if (operation.output() == Output.SCALAR) {
      allowed = "float or double";
      fits = method.returns("float") || method.returns("double");
    } else if (operation.output() == Output.TRUTH) {
      allowed = "boolean";
      fits = method.returns(allowed);
    } else {
      String returned = method.source().returnType().canonical();
      allowed =
          "void"
              + (operation.is(Operation.Trait.TELLS_IF_IN_FRONT) ? ", boolean" : "")
              + " or the type of dst";
      fits =
          method.returns("void")
              || (operation.is(Operation.Trait.TELLS_IF_IN_FRONT) && method.returns("boolean"))
              || method
                  .parameter(Value.DST)
                  .map(dst -> dst.declaredType().isAssignableTo(returned))
                  .orElse(true);
    }
    if (!fits) {
      problems.add(
          site, Message.WRONG_RETURN, method.name(), method.source().returnType(), allowed);
    }
  }

  private void require(Parameter parameter, boolean fits, String allowed) {
    if (!fits) {
      problems.add(
          parameter.site(),
          Message.WRONG_TYPE,
          parameter.name(),
          parameter.declaredType(),
          allowed);
    }
  }
}
