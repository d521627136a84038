package org.redraw.knime.dialog;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.Analysis;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.Domain;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.When;

/**
 * Ties a node's parameters to the engine's options. It adds to each field what follows from its option: when it is
 * shown, its range, its choices and their explanations. The parameters name their subclass as a {@link Modification}.
 */
@SuppressWarnings("restriction")
public abstract class Dialog implements Modification.Modifier {
    private static final int MOST_IN_A_SWITCH = 3;

    /** KNIME makes a control's condition without telling it its node. */
    private static final Map<Class<?>, Dialog> KNOWN = new ConcurrentHashMap<>();

    private final Class<? extends NodeParameters> parameters;
    private final Applicability applicability;
    private final Conditions conditions;
    private final List<DialogField> fields;

    /** The controls that have no option, and are never saved. */
    private final List<Face> switches;

    protected Dialog(Class<? extends NodeParameters> parameters, Analysis analysis) {
        this(parameters, analysis.options(), analysis.applicability());
    }

    protected Dialog(Class<? extends NodeParameters> parameters, List<Option<?>> options, Applicability applicability) {
        this.parameters = parameters;
        this.applicability = applicability;
        this.conditions = new Conditions(options, applicability);
        Map<String, Option<?>> byKey = options.stream().collect(Collectors.toMap(Option::key, option -> option));
        List<Face> faces = Reflection.fields(parameters)
                .filter(field -> field.isAnnotationPresent(WidgetReference.class))
                .map(Face::new)
                .toList();
        this.switches = faces.stream()
                .filter(face -> face.control() instanceof NeverSaved)
                .toList();
        this.fields = faces.stream()
                .filter(face -> !switches.contains(face))
                .map(face -> new DialogField(
                        face.field(),
                        face.control(),
                        Objects.requireNonNull(byKey.get(key(face)), "There is no option " + key(face))))
                .toList();
    }

    private static String key(Face face) {
        return face.control() instanceof NodeParametersPersistor<?> persistor
                ? persistor.getConfigPaths()[0][0]
                : face.field().getAnnotation(Persist.class).configKey();
    }

    public static Dialog of(Class<? extends NodeParameters> parameters) {
        return KNOWN.computeIfAbsent(parameters, type -> (Dialog)
                Reflection.create(type.getAnnotation(Modification.class).value()[0]));
    }

    /** The dialog that these widgets belong to. Each has a control that no other has. */
    static Dialog having(PredicateInitializer widgets) {
        return KNOWN.values().stream()
                .filter(dialog -> dialog.fields.stream()
                        .noneMatch(field -> widgets.isMissing(field.control().reference())))
                .findAny()
                .orElseThrow();
    }

    /** Shared controls that this node moves from the top of the dialog to its advanced settings. */
    protected Set<Class<? extends Control<?>>> demoted() {
        return Set.of();
    }

    final Class<? extends NodeParameters> parameters() {
        return parameters;
    }

    final Applicability applicability() {
        return applicability;
    }

    final Conditions conditions() {
        return conditions;
    }

    final List<DialogField> fields() {
        return fields;
    }

    final DialogField field(Option<?> option) {
        return fields.stream()
                .filter(field -> field.option().equals(option))
                .findAny()
                .orElseThrow();
    }

    final DialogField field(Control<?> control) {
        return fields.stream()
                .filter(field -> control.getClass().isInstance(field.control()))
                .findAny()
                .orElseThrow();
    }

    /** The switch at the top, if the node answers several questions. */
    final Optional<Face> questionSwitch() {
        return switches.stream()
                .filter(face -> face.control() instanceof QuestionSwitch)
                .findAny();
    }

    /** The questions that give this column a role; none if the switch has no say in it. */
    final List<Question> questionsWith(Option<?> column) {
        return questionSwitch().stream()
                .flatMap(face -> Stream.of((Question[]) face.field().getType().getEnumConstants()))
                .filter(question -> question.role(column).isPresent())
                .toList();
    }

    final boolean isAdvanced(DialogField field) {

        return isDemoted(field.control())
                || Stream.<Class<?>>iterate(field.face().place(), Objects::nonNull, Class::getEnclosingClass)
                        .anyMatch(each -> each.isAnnotationPresent(Advanced.class));
    }

    /** The list that asks how the rows were collected, if the dialog has it. */
    final Optional<Face> collectedSwitch() {
        return switches.stream()
                .filter(face -> face.control() instanceof CollectedSwitch)
                .findAny();
    }

    final boolean isDemoted(Control<?> control) {
        return demoted().contains(control.getClass())
                || (control instanceof CollectedColumn && collectedSwitch().isEmpty());
    }

    @Override
    public final void modify(Modification.WidgetGroupModifier widgets) {
        KNOWN.putIfAbsent(parameters, this);
        for (Face face : switches) {
            Modification.WidgetModifier widget = prepared(face, widgets);
            if (face.control() instanceof CollectedSwitch list) {
                widget.addAnnotation(ChoicesProvider.class)
                        .withValue(list.getClass())
                        .modify();
            } else {
                widget.addAnnotation(ValueSwitchWidget.class).modify();
            }
        }
        for (DialogField field : fields) {
            Modification.WidgetModifier widget = prepared(field.face(), widgets);
            addBehaviour(field, widget);
            if (!field.option().domain().choices().isEmpty()) {
                addChoices(field, widget);
            } else if (field.field().getType().isPrimitive()) {
                field.option().domain().range().ifPresent(range -> addBounds(range, widget));
            }
        }
    }

    private static Modification.WidgetModifier prepared(Face face, Modification.WidgetGroupModifier widgets) {
        Modification.WidgetModifier widget = widgets.find(face.control().getClass());
        face.complete(widget);
        widget.addAnnotation(ValueReference.class)
                .withValue(face.control().reference())
                .modify();
        return widget;
    }

    private void addBehaviour(DialogField field, Modification.WidgetModifier widget) {
        Control<?> control = field.control();
        boolean collected = control instanceof CollectedColumn;
        if (collected
                || !(conditions.of(field.option()) instanceof When.Always)
                || !questionsWith(field.option()).isEmpty()) {
            widget.addAnnotation(Effect.class)
                    .withProperty("predicate", control.getClass())
                    .withProperty("type", Effect.EffectType.SHOW)
                    .modify();
        }
        if (control instanceof ChoiceList) {
            widget.addAnnotation(ChoicesProvider.class)
                    .withValue(control.getClass())
                    .modify();
        } else if (control instanceof StateProvider
                && (!collected || collectedSwitch().isPresent())) {
            widget.addAnnotation(ValueProvider.class)
                    .withValue(control.getClass())
                    .modify();
        }
        if (isDemoted(control)) {
            widget.modifyAnnotation(Layout.class)
                    .withValue(collected ? Sections.Rows.class : Sections.Inference.Precision.class)
                    .modify();
        }
    }

    private static void addChoices(DialogField field, Modification.WidgetModifier widget) {
        List<Choice> choices = field.option().domain().choices();
        String explanations = choices.stream()
                .map(choice ->
                        "<li><b>" + escaped(field.title(choice)) + "</b>: " + escaped(choice.explanation()) + "</li>")
                .collect(Collectors.joining("", "<ul>", "</ul>"));
        widget.modifyAnnotation(Widget.class)
                .withProperty("description", field.face().description() + explanations)
                .modify();
        if (field.control() instanceof ChoiceSwitch) {
            Class<? extends Annotation> buttons =
                    choices.size() <= MOST_IN_A_SWITCH ? ValueSwitchWidget.class : RadioButtonsWidget.class;
            widget.addAnnotation(buttons).modify();
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static void addBounds(Domain.Range range, Modification.WidgetModifier widget) {
        Modification.AnnotationModifier number = widget.addAnnotation(NumberInputWidget.class);
        Bounds.lower(range).ifPresent(bound -> number.withProperty("minValidation", bound));
        Bounds.upper(range).ifPresent(bound -> number.withProperty("maxValidation", bound));
        number.modify();
    }
}
