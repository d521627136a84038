package org.redraw.knime.parameters;

import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Shared;

/** The controls of intervals and tests that several nodes have. */
public final class InferenceControls {
    private InferenceControls() {}

    @Shared(
            title = "Intervals",
            description =
                    "The confidence intervals to give, all from the same replicates. One that is not valid here is replaced, with a note.",
            place = Sections.Inference.Method.class)
    public static final class Intervals extends ChoiceList<String[]> {
        Intervals() {
            super(IntervalOptions.INTERVAL);
        }

        /** For the rules that look into the list. */
        public static final class Text extends Echo {
            Text() {
                super(Intervals.class);
            }
        }
    }

    @Shared(
            title = "Inner replicates",
            description =
                    "To studentize a statistic that is based on order or ranks, this many resamples are drawn from each resample. The run takes that many times longer.",
            place = Sections.Inference.Method.class)
    public static final class InnerReplicates extends Control<Integer> {}

    @Shared(
            title = "Direction",
            description =
                    "Whether only one direction matters, for tests and intervals alike. Choose before you look at the data.",
            place = Sections.Inference.Direction.class)
    public static final class Direction extends ChoiceSwitch<Alternative> {
        Direction() {
            super(StatisticOptions.ALTERNATIVE);
        }
    }

    @Shared(
            title = "Monte Carlo precision",
            description =
                    "How far another seed may move an interval's ends, as a share of the standard error. The full summary's column <i>Replicates Needed</i> says what that takes. It changes no estimate or interval.",
            place = Sections.Inference.Precision.class)
    public static final class Precision extends Control<Double> {}
}
