package org.redraw.knime.dialog;

import java.util.List;
import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.Option;

/**
 * The list in which the user says how the rows were collected. As a {@link QuestionSwitch}, it is never saved: changing it
 * sets the scheme and asks for the columns that go with the answer, and loading reads it off those.
 */
@Shared(
        title = CollectedSwitch.TITLE,
        description =
                "The resampling has to mimic this, or the uncertainty comes out wrong,"
                        + " mostly too small. The answer sets the scheme, and asks for the columns that it needs. The list has those of"
                        + " these answers that the node can take:<ul>"
                        + "<li><b>Independently</b>: each row is another person, item or trial.</li>"
                        + "<li><b>A fixed number from each stratum</b>: you decided how many rows each region or class gets.</li>"
                        + "<li><b>In clusters</b>: several rows belong to one patient, school or batch.</li>"
                        + "<li><b>One after another in time</b>: a series, whose neighbouring rows may resemble each other.</li>"
                        + "<li><b>As counts</b>: a frequency table, in which a row stands for many equal observations.</li>"
                        + "<li><b>In a survey</b>: a row is one respondent, with a weight for the people that it represents.</li></ul>",
        place = Sections.Collection.Answer.class)
public abstract class CollectedSwitch extends Control<String> implements NeverSaved<String>, StringChoicesProvider {
    public static final String TITLE = "How were the rows collected?";

    private final List<Choice> clusterSchemes;
    private final List<Collected> offered;

    protected CollectedSwitch(Collected... offered) {
        this(List.of(), offered);
    }

    /** For a node in which only some schemes take clusters. Under the others, a hidden field keeps its column. */
    protected CollectedSwitch(List<? extends Choice> clusterSchemes, Collected... offered) {
        this.clusterSchemes = List.copyOf(clusterSchemes);
        this.offered = List.of(offered);
    }

    @Override
    protected final Class<Answer> reference() {
        return Answer.class;
    }

    /** Whether the saved scheme is that of this answer, whatever the columns. */
    protected boolean hasSchemeOf(Collected answer, SavedValues saved) {
        return answer.isImpliedBy(saved.scheme());
    }

    /** Whether the scheme alone decides that a column is shown: the user who picks one by hand has to see it. */
    final boolean leavesToScheme(Option<?> column) {
        return !clusterSchemes.isEmpty() && Collected.CLUSTERS.needs(column);
    }

    private boolean usesClusters(SavedValues saved) {
        return clusterSchemes.isEmpty()
                || clusterSchemes.stream().map(Choice::word).anyMatch(saved.scheme()::equals);
    }

    private boolean isSaved(Collected answer, SavedValues saved) {
        return hasSchemeOf(answer, saved)
                || switch (answer) {
                    case INDEPENDENT -> true;
                    case STRATA -> saved.isSet(BootstrapOptions.STRATA);
                    case CLUSTERS -> saved.isSet(BootstrapOptions.CLUSTERS) && usesClusters(saved);
                    case SERIES -> saved.isSet(DesignOptions.ORDER_BY);
                    case COUNTS -> saved.isSet(DesignOptions.COUNTS);
                    case SURVEY -> saved.isSet(DesignOptions.SAMPLING_WEIGHTS);
                };
    }

    /** Of the answers that the settings fit, the last says most. */
    @Override
    public final String load(NodeSettingsRO settings) {
        SavedValues saved = new SavedValues(settings);
        return offered.stream()
                .filter(answer -> isSaved(answer, saved))
                .max(Collected::compareTo)
                .orElse(Collected.INDEPENDENT)
                .word();
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        return offered.stream()
                .map(answer -> new StringChoice(answer.word(), answer.title()))
                .toList();
    }

    /** The list of any dialog. */
    public interface Answer extends ParameterReference<String> {}

    /**
     * Gives a field, such as the scheme, its value when the answer changes.
     *
     * @param <T> the field's type
     */
    public abstract static class Follower<T> implements StateProvider<T> {
        private Supplier<String> answer = Collected.INDEPENDENT::word;

        protected abstract T following(Collected collected);

        @Override
        public final void init(StateProviderInitializer dialog) {
            answer = dialog.computeFromValueSupplier(Answer.class);
        }

        @Override
        public final T computeState(NodeParametersInput input) {
            return following(Collected.of(answer.get()));
        }
    }
}
