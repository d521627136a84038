package org.redraw.knime.dialog;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.Optional;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** What a user sees of a field, from its own annotations or from its control's {@link Shared}. */
record Face(Field field, Control<?> control) {
    Face(Field field) {
        this(field, (Control<?>)
                Reflection.create(field.getAnnotation(WidgetReference.class).value()));
    }

    String title() {
        return own(Widget.class).map(Widget::title).orElseGet(() -> shared().title());
    }

    String description() {
        return own(Widget.class).map(Widget::description).orElseGet(() -> shared().description());
    }

    Class<?> place() {
        return own(Layout.class).<Class<?>>map(Layout::value).orElseGet(() -> shared().place());
    }

    /** Gives the field those annotations of a shared control that it lacks. */
    void complete(Modification.WidgetModifier widget) {
        if (!control.getClass().isAnnotationPresent(Shared.class)) {
            return;
        }
        if (own(Widget.class).isEmpty()) {
            widget.addAnnotation(Widget.class)
                    .withProperty("title", title())
                    .withProperty("description", description())
                    .modify();
        }
        if (own(Layout.class).isEmpty()) {
            widget.addAnnotation(Layout.class).withValue(place()).modify();
        }
        if (!shared().placeholder().isEmpty()) {
            widget.addAnnotation(TextInputWidget.class)
                    .withProperty("placeholder", shared().placeholder())
                    .modify();
        }
        for (Class<?> list : shared().choices()) {
            widget.addAnnotation(ChoicesProvider.class).withValue(list).modify();
        }
    }

    <A extends Annotation> Optional<A> own(Class<A> annotation) {
        return Optional.ofNullable(field.getAnnotation(annotation));
    }

    private Shared shared() {
        return control.getClass().getAnnotation(Shared.class);
    }
}
