package org.redraw.knime.dialog;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.redraw.engine.option.StatisticOptions;

/** The controls that pick among the labels of a column. They start afresh when the user chooses another column. */
public final class Labels {
    private Labels() {}

    /** The column that has the labels. Its control gives this as its reference. */
    public interface Source extends ParameterReference<String> {}

    /** The control of such a column that is not guessed. */
    public static final class SourceControl extends Control<String> {
        @Override
        protected Class<Source> reference() {
            return Source.class;
        }
    }

    /** The column before it was changed. */
    public static final class PreviousSource extends Echo {
        PreviousSource() {
            super(Source.class);
        }
    }

    /** The labels to compare, saved as one text. */
    public static final class Picked extends ConvertedControl<String[]> implements StateProvider<String[]> {
        private Supplier<Optional<String>> newColumn = Optional::empty;
        private Supplier<String[]> present = () -> new String[0];

        Picked() {
            super(StatisticOptions.LABELS);
        }

        @Override
        String text(String[] labels) {
            return StatisticOptions.LABELS.domain().format(List.of(labels));
        }

        @Override
        String[] parse(String text) {
            return text.isBlank()
                    ? new String[0]
                    : StatisticOptions.LABELS.parse(text).toArray(String[]::new);
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            newColumn = newColumn(dialog);
            present = dialog.getValueSupplier(Picked.class);
        }

        @Override
        public String[] computeState(NodeParametersInput input) {
            return newColumn.get().isPresent() ? new String[0] : present.get();
        }
    }

    /** The label that the others are compared with. */
    @Shared(
            title = "Reference group",
            description =
                    "Each other group is compared with this one, such as the control. Without it, the second of two groups in sorted order is the reference. The column <i>Term</i> shows the order.",
            place = Sections.Labels.class,
            choices = BaselineChoices.class)
    public static class Baseline extends Control<String> implements StateProvider<String> {
        private static final Pattern CONTROL =
                Pattern.compile("(?i)ctrl|control|placebo|baseline|reference|untreated|before|pre");

        private Supplier<Optional<String>> newColumn = Optional::empty;
        private Supplier<String> present = () -> "";

        @Override
        protected final Class<Baseline> reference() {
            return Baseline.class;
        }

        /** For labels of which none names a control: the first of several, as most nodes compare only two at a time. */
        protected String withoutControl(List<String> labels) {
            return labels.size() > 2 ? labels.get(0) : "";
        }

        final String guess(List<String> labels) {
            return labels.stream()
                    .filter(CONTROL.asMatchPredicate())
                    .findFirst()
                    .orElseGet(() -> withoutControl(labels));
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            newColumn = newColumn(dialog);
            present = dialog.getValueSupplier(Baseline.class);
        }

        @Override
        public String computeState(NodeParametersInput input) {
            return newColumn
                    .get()
                    .map(column -> guess(ColumnLabels.of(input, column)))
                    .orElseGet(present);
        }
    }

    /** The list for {@link Picked}. */
    public static final class PickedChoices implements StringChoicesProvider {
        private Supplier<String> column = () -> "";
        private Supplier<String[]> present = () -> new String[0];

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            column = dialog.computeFromValueSupplier(Source.class);
            present = dialog.getValueSupplier(Picked.class);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return choices(input, column.get(), List.of(present.get()));
        }
    }

    /** The list for {@link Baseline}. */
    static final class BaselineChoices implements StringChoicesProvider {
        private Supplier<String> column = () -> "";
        private Supplier<String> present = () -> "";

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            column = dialog.computeFromValueSupplier(Source.class);
            present = dialog.getValueSupplier(Baseline.class);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return oneOf(input, column.get(), present.get(), "(none)");
        }
    }

    /** A list for one label. It starts with the empty one, under the given text. */
    static List<StringChoice> oneOf(
            NodeParametersInput input, @Nullable String column, @Nullable String present, String unset) {
        List<String> chosen =
                Stream.ofNullable(present).filter(label -> !label.isEmpty()).toList();
        return Stream.concat(Stream.of(new StringChoice("", unset)), choices(input, column, chosen).stream())
                .toList();
    }

    /** Where the column's labels are unknown, those that are chosen should not look as if they had gone. */
    private static List<StringChoice> choices(NodeParametersInput input, @Nullable String column, List<String> chosen) {
        List<String> labels = ColumnLabels.of(input, Objects.toString(column, ""));
        return (labels.isEmpty() ? chosen : labels)
                .stream().map(label -> new StringChoice(label, label)).toList();
    }

    /** KNIME also reports a column that was set to the value it had. */
    private static Supplier<Optional<String>> newColumn(StateProvider.StateProviderInitializer dialog) {
        Supplier<String> column = dialog.computeFromValueSupplier(Source.class);
        Supplier<String> previous = dialog.getValueSupplier(PreviousSource.class);
        return () -> Optional.ofNullable(column.get()).filter(name -> !name.equals(previous.get()));
    }
}
