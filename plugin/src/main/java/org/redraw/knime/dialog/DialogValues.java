package org.redraw.knime.dialog;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.InputException;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.Settings;

/** Maps the fields that a dialog shows onto the engine's settings. Invalid values raise an {@link InputException}. */
public final class DialogValues {
    private final NodeParameters parameters;
    private final Dialog dialog;
    private final List<DialogField> shown;

    public DialogValues(NodeParameters parameters) {
        this.parameters = parameters;
        dialog = Dialog.of(parameters.getClass());
        Conditions conditions = dialog.conditions();
        Settings watched = settingsOf(dialog.fields().stream()
                .filter(field -> conditions.watches(field.option()))
                .toList());
        shown = dialog.fields().stream()
                .filter(field -> conditions.of(field.option()).holds(watched))
                .toList();
    }

    /** Checks all that can be checked without the input. */
    public void validate() {
        settingsOf(shown);
    }

    /**
     * Refuses an answer to how the rows were collected if other settings have hidden its column: the result would
     * pass for one that allows for it. Strata are left alone, since the first release kept them hidden.
     */
    public void checkCollection() {
        Collected answer = dialog.collectedSwitch()
                .map(list -> Collected.of(String.valueOf(Reflection.read(list.field(), parameters))))
                .orElse(Collected.INDEPENDENT);
        List<DialogField> hidden = dialog.fields().stream()
                .filter(field -> answer != Collected.STRATA
                        && answer.needs(field.option())
                        && !shown.contains(field)
                        && isFilledIn(field))
                .toList();
        if (hidden.isEmpty()) {
            return;
        }
        Settings asked =
                settingsOf(Stream.concat(shown.stream(), hidden.stream()).toList());
        try {
            dialog.applicability().check(asked);
        } catch (InputException refusal) {
            throw new InputException("These settings cannot allow for the answer '" + answer.title() + "' to '"
                    + CollectedSwitch.TITLE + "' " + refusal.getMessage());
        }
    }

    public Settings settings(DataTableSpec input) {
        Settings settings = settingsOf(shown);
        for (DialogField field : shown) {
            if (field.value(parameters) instanceof ColumnFilter filter) {
                settings = withNames(settings, field.option(), select(filter, field.option(), input));
            }
        }
        for (DialogField field : shown) {
            if (field.namesColumns() && field.columns(parameters).contains(Choices.UNCHOSEN)) {
                throw new InputException("Choose a column in option " + field.option() + ".");
            }
        }
        return settings;
    }

    /** Without the filters, which need the input. */
    private Settings settingsOf(List<DialogField> fields) {
        Settings settings = Settings.defaults();
        for (DialogField field : fields) {
            if (field.namesColumns() && field.value(parameters) instanceof String[]) {
                settings = withNames(settings, field.option(), field.columns(parameters));
            } else if (isFilledIn(field)) {
                settings = settings.withText(field.option(), field.text(parameters));
            }
        }
        return settings;
    }

    private boolean isFilledIn(DialogField field) {
        if (field.isFilter()) {
            return false;
        }
        return field.namesColumns()
                ? !field.columns(parameters).isEmpty()
                : !(field.mayBeBlank() && field.text(parameters).isBlank());
    }

    private List<String> select(ColumnFilter filter, Option<?> option, DataTableSpec input) {
        List<DataColumnSpec> offered =
                input.stream().filter(ColumnTypes::isReadable).toList();
        String[] missing = filter.getMissingSelected(offered);
        if (missing.length > 0) {
            throw new InputException("Option " + option + " includes '" + missing[0]
                    + "', but the table has no such column of numbers or text. Exclude it.");
        }
        Set<String> withRole = shown.stream()
                .filter(DialogField::givesRole)
                // The time that orders the rows may be a trend's predictor too.
                .filter(field -> !(option.equals(ModelOptions.PREDICTORS)
                        && field.option().equals(DesignOptions.ORDER_BY)))
                .flatMap(field -> field.columns(parameters).stream())
                .collect(Collectors.toSet());
        List<String> names = Stream.of(filter.filter(offered))
                .filter(name -> !withRole.contains(name))
                .toList();
        // The engine would read an empty list as all numeric columns.
        if (names.isEmpty()) {
            throw new InputException(
                    "Option " + option + " has no column. Include at least one that has no other role.");
        }
        return names;
    }

    /** Not by way of text, which would lose spaces around a column's name. */
    @SuppressWarnings("unchecked") // every option for several columns holds a list of names
    private static Settings withNames(Settings settings, Option<?> option, List<String> names) {
        return settings.with((Option<List<String>>) option, names);
    }
}
