/** Decides which held terms the twins read, and where each lies in the uniforms. */
@NullMarked
package dev.clipspace.processor.twin.uniform;

import org.jspecify.annotations.NullMarked;
