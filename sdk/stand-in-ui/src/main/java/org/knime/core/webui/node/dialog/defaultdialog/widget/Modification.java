package org.knime.core.webui.node.dialog.defaultdialog.widget;

import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface Modification {
    Class<? extends Modifier>[] value();

    interface Reference {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface WidgetReference {
        Class<? extends Reference> value();
    }

    interface Modifier {
        void modify(WidgetGroupModifier group);
    }

    interface WidgetGroupModifier {
        WidgetModifier find(Class<? extends Reference> reference);
    }

    interface WidgetModifier {
        <T extends Annotation> AnnotationModifier addAnnotation(Class<T> type);

        <T extends Annotation> AnnotationModifier modifyAnnotation(Class<T> type);
    }

    interface AnnotationModifier {
        <T> AnnotationModifier withProperty(String key, T value);

        <T> AnnotationModifier withValue(T value);

        void modify();
    }
}
