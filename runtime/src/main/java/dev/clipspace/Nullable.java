package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks what may be null. Checkers know it by its simple name. JSpecify's would need its jar in
 * every build that runs R8 or GWT.
 */
@Documented
@Target(ElementType.TYPE_USE)
@interface Nullable {}
