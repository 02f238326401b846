/** Where the eye is and how it is turned, in each of the forms that can say so. */
@NullMarked
package dev.clipspace.processor.derive.view;

import org.jspecify.annotations.NullMarked;
