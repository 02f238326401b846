/**
 * Holds the expressions that are printed against the geometry, case by case. Start at {@link
 * dev.clipspace.processor.verify.proof.Proof}.
 */
@NullMarked
package dev.clipspace.processor.verify.proof;

import org.jspecify.annotations.NullMarked;
