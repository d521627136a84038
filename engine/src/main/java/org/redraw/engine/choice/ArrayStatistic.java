package org.redraw.engine.choice;

import java.util.ArrayList;
import java.util.List;

/** What an array has to estimate beside the {@link Statistic}s of one column. */
public enum ArrayStatistic implements Choice {
    /** The difference between two treatments' means. */
    CONTRAST("treatment contrast"),
    /** Each variance component, and the intraclass correlations. */
    VARIANCE_COMPONENTS("variance components"),
    /** The share of the variance that is due to blocks, to rows or to columns. */
    ICC("intraclass correlation");

    private final String label;

    ArrayStatistic(String label) {
        this.label = label;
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
}
