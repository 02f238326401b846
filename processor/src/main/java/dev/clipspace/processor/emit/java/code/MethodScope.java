package dev.clipspace.processor.emit.java.code;

import dev.clipspace.processor.emit.Lines;
import dev.clipspace.processor.emit.Names;
import dev.clipspace.processor.model.Settings;

/** What everything that prints a part of one method shares. */
public record MethodScope(
    String method,
    Lines out,
    Names names,
    Helpers helpers,
    Settings.Checks checks,
    boolean rowMajor) {
  /** The scope of a private method that serves this one. */
  public MethodScope another() {
    return new MethodScope(
        method, Helpers.newBody(), new Names(Helpers.RESERVED), helpers, checks, rowMajor);
  }
}
