/**
 * Holding: one pass over the finished expressions, which finds the terms that depend on held and
 * pinned values alone. It knows no lens and no operation.
 */
@NullMarked
package dev.clipspace.processor.derive.hold;

import org.jspecify.annotations.NullMarked;
