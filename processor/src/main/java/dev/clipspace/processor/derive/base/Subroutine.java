package dev.clipspace.processor.derive.base;

import dev.clipspace.processor.expr.Matrix;

/**
 * A long piece of arithmetic on one passed matrix, which a printer may write once for all methods.
 *
 * @param output as it occurs in the outcome, if it does
 */
public record Subroutine(String name, Matrix input, Matrix output) {}
