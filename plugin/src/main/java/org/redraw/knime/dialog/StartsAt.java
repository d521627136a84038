package org.redraw.knime.dialog;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A new node's value for a field, as the command line writes it. The field's initializer stays the engine's default,
 * which is what a saved workflow without the setting loads.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface StartsAt {
    String value();
}
