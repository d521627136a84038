package org.redraw.knime.dialog;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a control that several nodes have: what its fields would each have to repeat. A field's own {@code @Widget} or
 * {@code @Layout} comes first.
 */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Shared {
    String title();

    String description();

    /** One of the {@link Sections}. */
    Class<?> place();

    String placeholder() default "";

    /** What provides the field's list of columns, if it has one. */
    Class<?>[] choices() default {};
}
