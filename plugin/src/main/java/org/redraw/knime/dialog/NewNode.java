package org.redraw.knime.dialog;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.updates.ValueProvider;
import org.redraw.engine.option.Settings;

/** Sets up a node that has no saved settings, as its dialog would on opening. */
public final class NewNode {
    private final NodeParameters parameters;
    private final Dialog dialog;

    public NewNode(NodeParameters parameters) {
        this.parameters = parameters;
        this.dialog = Dialog.of(parameters.getClass());
    }

    /** Turns the engine's defaults into a new node's values. The table is without columns if there is none yet. */
    public void start(DataTableSpec input) {
        for (DialogField field : dialog.fields()) {
            StartsAt start = field.field().getAnnotation(StartsAt.class);
            if (start != null) {
                Reflection.write(field.field(), parameters, valueOf(start.value(), field));
            }
        }
        dialog.questionSwitch()
                .ifPresent(face -> Reflection.write(
                        face.field(),
                        parameters,
                        ((QuestionSwitch<?>) face.control()).opening(new ColumnGuess(input))));
        pendingField().ifPresent(field -> Reflection.write(field, parameters, true));
        // The question is not saved, so the columns that it needs have to show it.
        guess(new DataTableSpec());
    }

    /** Fills in the columns of a node that still waits for them, and tells whether it found any. */
    public boolean guess(DataTableSpec input) {
        Optional<Field> pending =
                pendingField().filter(field -> Objects.equals(Reflection.read(field, parameters), true));
        if (pending.isEmpty()) {
            return false;
        }
        ColumnGuess table = new ColumnGuess(input);
        for (DialogField field : dialog.fields()) {
            if (field.control() instanceof Guess<?> guess) {
                fillIn(field, guess, table);
            }
        }
        // Groups show only in the domains, which a reader has once it has run.
        Reflection.write(pending.get(), parameters, !table.hasSomethingToAnalyse() || !table.hasDomains());
        return table.hasSomethingToAnalyse();
    }

    /** The columns that the settings name, for the user to check. */
    public String describeColumns(Settings settings) {
        return dialog.fields().stream()
                .filter(field -> field.control() instanceof Guess
                        && field.option().domain().namesColumns())
                .filter(field -> settings.changed().contains(field.option()))
                .map(field -> field.title() + ": " + describe(settings.get(field.option())))
                .collect(Collectors.joining("; "));
    }

    private static Object valueOf(String text, DialogField field) {
        Class<?> type = field.field().getType();
        if (type == String[].class) {
            return text.split(",");
        }
        return type == String.class ? text : field.option().parse(text);
    }

    private static String describe(Object names) {
        List<?> all = names instanceof Optional<?> one ? one.stream().toList() : (List<?>) names;
        return all.size() > 3
                ? all.size() + " columns"
                : all.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    @SuppressWarnings("unchecked") // a control has its field's type
    private <T> void fillIn(DialogField field, Guess<T> guess, ColumnGuess table) {
        Question question = dialog.questionSwitch()
                .map(asked -> (Question) Reflection.read(asked.field(), parameters))
                .orElseGet(guess::firstQuestion);
        T present = (T) field.value(parameters);
        T suited = guess.suited(present, question, table, true);
        Reflection.write(field.field(), parameters, suited);
        if (Labels.Source.class.equals(guess.reference()) && !suited.equals(present)) {
            DialogField reference = dialog.field(new Labels.Baseline());
            if (reference.text(parameters).isEmpty()) {
                List<String> labels = ColumnLabels.inDomain(table.columns(), suited.toString());
                Reflection.write(reference.field(), parameters, ((Labels.Baseline) reference.control()).guess(labels));
            }
        }
    }

    private Optional<Field> pendingField() {
        return Reflection.fields(dialog.parameters())
                .filter(field -> field.isAnnotationPresent(ValueProvider.class))
                .filter(field -> field.getAnnotation(ValueProvider.class).value() == Guess.Pending.class)
                .findAny();
    }
}
