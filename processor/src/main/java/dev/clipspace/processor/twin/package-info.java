/**
 * What the shaders of an interface hold, in no language: its twins, the private functions that they
 * share, and its uniforms. Start at {@link dev.clipspace.processor.twin.Twins}.
 */
@NullMarked
package dev.clipspace.processor.twin;

import org.jspecify.annotations.NullMarked;
