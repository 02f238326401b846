/** What every formula starts from and ends in: its inputs, their ranges, and its outcome. */
@NullMarked
package dev.clipspace.processor.derive.base;

import org.jspecify.annotations.NullMarked;
