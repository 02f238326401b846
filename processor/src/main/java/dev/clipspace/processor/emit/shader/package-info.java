/** What the printers of all shader languages share. */
@NullMarked
package dev.clipspace.processor.emit.shader;

import org.jspecify.annotations.NullMarked;
