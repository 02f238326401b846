package dev.clipspace;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method keep its arguments for the interface's other methods: lens values, the viewport,
 * modifiers or the view. All the arithmetic that depends on held and pinned values alone runs here,
 * once.
 *
 * <pre>
 * &#64;Hold void resize(int width, int height);
 * &#64;Hold void look(Vector3fc eye, Vector3fc target);
 * </pre>
 *
 * <p>The method returns {@code void} or the interface. It copies the numbers and keeps no
 * reference, and a call that is refused changes nothing. With such a method, the generated class
 * has a public constructor and no {@code INSTANCE}. Its other methods only read, so any number of
 * threads may call them between changes.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Hold {}
