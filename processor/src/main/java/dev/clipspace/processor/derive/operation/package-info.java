/** The operations, one to a file: what it takes, what it gives, and its formula. */
@NullMarked
package dev.clipspace.processor.derive.operation;

import org.jspecify.annotations.NullMarked;
