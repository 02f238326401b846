package dev.clipspace.processor.derive.operation;

import dev.clipspace.processor.model.Operation;
import java.util.List;

/** The list of operations. */
public final class Operations {
  private static final List<Formula> ALL =
      List.of(
          new Forward(),
          new Inverse(),
          new LookAt(),
          new Project(),
          new ToScreen(),
          new Unproject(),
          new Ray(),
          new LinearDepth(),
          new Depth(),
          new Planes(),
          new Corners(),
          new Visible(),
          new Eye(),
          new ToTexture(),
          new TextureMatrix(),
          new PixelSize(),
          new CascadeAt(),
          new CascadeEnd());

  private Operations() {}

  public static List<Operation> all() {
    return ALL.stream().map(Formula::operation).toList();
  }

  public static Formula of(Operation operation) {
    return ALL.stream().filter(formula -> formula.operation() == operation).findAny().orElseThrow();
  }
}
