package org.redraw.engine.choice;

import java.util.ArrayList;
import java.util.List;

/** What an array has to estimate beside the {@link Statistic}s of one column. */
public enum ArrayStatistic implements Choice {
    CONTRAST("treatment contrast", "The difference between the means of two treatments. It needs a treatment column."),
    VARIANCE_COMPONENTS(
            "variance components", "Splits the variance by its sources, and includes the intraclass correlation."),
    ICC(
            "intraclass correlation",
            "The share of the variance that is due to blocks, to rows or to columns: how well single raters agree."),
    ICC_CONSISTENCY(
            "intraclass correlation (consistency)",
            "The same without the raters' differences in level: how well they rank alike. For a two-way array.");

    private final String label;
    private final String explanation;

    ArrayStatistic(String label, String explanation) {
        this.label = label;
        this.explanation = explanation;
    }

    /** Everything that the array analyses estimate: these, and the statistics of one column. */
    public static List<Choice> withLibrary() {
        List<Choice> all = new ArrayList<>(Statistic.estimators().stream()
                .filter(statistic -> !statistic.is(Statistic.Trait.TWO_COLUMNS))
                .toList());
        all.addAll(1, List.of(values()));
        return List.copyOf(all);
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String explanation() {
        return explanation;
    }
}
