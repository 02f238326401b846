package dev.clipspace.processor.emit.java.code;

import dev.clipspace.processor.emit.Lines;
import dev.clipspace.processor.emit.Names;
import dev.clipspace.processor.model.Settings.Checks;

/** What everything that prints a part of one method shares. */
public record MethodScope(
    Lines out, Names names, Helpers helpers, Checks checks, boolean rowMajor) {}
