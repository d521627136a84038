package org.redraw.knime.parameters;

import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Shared;

/** The controls of the schemes that several nodes have. */
public final class SchemeControls {
    private SchemeControls() {}

    @Shared(
            title = "Folds",
            description = "Into how many parts the rows are dealt. Each is held out once.",
            place = Sections.Details.class)
    public static final class Folds extends Control<Integer> {}

    @Shared(title = "Repeats", description = "How often the folds are drawn anew.", place = Sections.Details.class)
    public static final class Repeats extends Control<Integer> {}

    @Shared(
            title = "Test fraction",
            description = "The share of the rows that each split holds out.",
            place = Sections.Details.class)
    public static final class TestFraction extends Control<Double> {}

    @Shared(
            title = "Horizon",
            description = "How many successive times each fold tests. Rows of one time count once.",
            place = Sections.Resampling.Scheme.class,
            placeholder = "The folds share the later half")
    public static final class Horizon extends Control<String> {}

    @Shared(
            title = "Gap",
            description =
                    "How many times are skipped between the training and the test rows, as when the response becomes known late.",
            place = Sections.Resampling.Scheme.class)
    public static final class Gap extends Control<Integer> {}

    @Shared(
            title = "Training window",
            description = "How many of the latest times each fold trains on.",
            place = Sections.Resampling.Scheme.class,
            placeholder = "All earlier ones")
    public static final class Window extends Control<String> {}

    @Shared(
            title = "Resample size",
            description = "The number m of rows in a resample. Without it, n to the power 2/3.",
            place = Sections.Resampling.Scheme.class,
            placeholder = "Automatic")
    public static final class ResampleSize extends Control<String> {}

    @Shared(
            title = "Rate of convergence",
            description =
                    "The power of 1/n at which the statistic's error shrinks: 0.5 for most statistics, 1 for the min or max of bounded data. It scales the spread from m rows to n.",
            place = Sections.Resampling.Scheme.class)
    public static final class Rate extends Control<Double> {}

    @Shared(
            title = "Probabilities",
            description =
                    "How often the composite picks each scheme, as in <tt>II=0.75,V=0.25</tt>. Name any of <i>group</i> and I to VI; the probabilities add up to 1.",
            place = Sections.Resampling.Scheme.class,
            placeholder = "Such as II=0.75,V=0.25")
    public static final class Probabilities extends Control<String> {}

    @Shared(
            title = "Random groups",
            description = "Into how many random groups the rows are dealt. Each is left out once.",
            place = Sections.Resampling.Scheme.class)
    public static final class RandomGroups extends Control<Integer> {}
}
