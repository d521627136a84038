package org.redraw.engine.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;

/** The variance that each scheme gives a mean or a contrast on one array, beside the two estimates of the true one. */
record SchemeComparison(List<Entry> schemes, double unbiased, double conventional) {
    private static final ColumnSpec SCHEME = Fields.text("Scheme");
    private static final ColumnSpec VARIANCE = Fields.number("Variance");
    private static final ColumnSpec RATIO = Fields.number("Ratio");
    private static final ColumnSpec VERDICT = Fields.text("Verdict");
    private static final ColumnSpec USED = Fields.text("Used");
    static final TableSpec SPEC = new TableSpec(List.of(
            Fields.GROUP,
            Fields.TERM,
            Fields.STATISTIC,
            SCHEME,
            VARIANCE,
            Fields.STD_ERROR,
            RATIO,
            VERDICT,
            USED,
            Fields.NOTES));

    /** Within this factor of the variance, the standard error is within about a tenth. */
    private static final double CLOSE = 1.25;

    private static final double FAR = 2;
    /** Keeps rounding from deciding a ratio that lies on a boundary, such as 4/5 for five blocks. */
    private static final double MARGIN = 1 + 1e-9;

    private static final String ABOUT_RIGHT = "about right";

    /**
     * One scheme.
     *
     * @param variance NaN if the scheme has no meaning on this array
     * @param exact false if the variance is right to first order only
     */
    record Entry(String scheme, double variance, boolean exact, boolean used, String remark) {}

    /** The flag says that the heading's statistic was not asked for. */
    void writeTo(TableBuilder table, Heading heading, boolean standsIn) {
        for (Entry entry : schemes) {
            row(table, heading, entry.scheme(), entry.variance())
                    .text(VERDICT, verdict(entry.variance()))
                    .text(USED, entry.used() ? "yes" : "no")
                    .text(
                            Fields.NOTES,
                            entry.remark() + (entry.exact() ? "" : " The variance is to first order on this layout."));
        }
        row(table, heading, "unbiased", unbiased)
                .text(VERDICT, unbiased < 0 ? "negative" : Double.isNaN(unbiased) ? "undefined" : "estimate")
                .text(
                        Fields.NOTES,
                        "From the variance components, which are taken to be the same throughout the array.");
        row(table, heading, "conventional", conventional)
                .text(VERDICT, Double.isNaN(conventional) ? "undefined" : "reference")
                .text(
                        Fields.NOTES,
                        "Never negative. Each ratio is to this estimate."
                                + (standsIn ? " The mean stands in for statistics that have no closed form." : ""));
    }

    private TableBuilder.Row row(TableBuilder table, Heading heading, String name, double variance) {
        return heading.writeTo(table.addRow())
                .text(SCHEME, name)
                .number(VARIANCE, variance)
                .number(Fields.STD_ERROR, Math.sqrt(variance))
                .number(RATIO, ratio(variance));
    }

    Figure figure(Heading heading, List<Integer> summaryRows) {
        List<Figure.Marker> references = new ArrayList<>();
        boolean agree = Math.abs(unbiased - conventional) <= (MARGIN - 1) * conventional;
        if (conventional >= 0) {
            references.add(new Figure.Marker(agree ? "unbiased and conventional" : "conventional", conventional));
        }
        if (unbiased >= 0 && !agree) {
            references.add(new Figure.Marker("unbiased", unbiased));
        }
        return new Figure.Bars(
                heading.title() + ": schemes compared",
                summaryRows,
                "variance of the " + heading.statistic(),
                schemes.stream()
                        .map(entry -> new Figure.Bar(
                                entry.scheme(), entry.variance(), verdict(entry.variance()), entry.used()))
                        .toList(),
                List.copyOf(references));
    }

    /**
     * Warns if the scheme in use is far off on these data.
     *
     * @param quantity what the variances are of
     */
    void judge(String quantity, String advice, Notes notes) {
        deviation(quantity).ifPresent(sentence -> notes.warn(Concern.SCHEME, sentence + " " + advice));
    }

    /** For a scheme that has no better: its intervals keep their level, or other checks say that they do not. */
    void remarkOnBest(String quantity, Notes notes) {
        deviation(quantity)
                .ifPresent(sentence -> notes.remark(
                        sentence + " Std. Error is off with it; a studentized interval corrects for that."));
    }

    private Optional<String> deviation(String quantity) {
        Entry used = schemes.stream().filter(Entry::used).findFirst().orElseThrow();
        return conventional > 0 && !verdict(used.variance()).equals(ABOUT_RIGHT)
                ? Optional.of(
                        "On these data scheme " + used.scheme() + " gives the " + quantity + " a variance that is "
                                + verdict(used.variance()) + ": " + Notes.rounded(ratio(used.variance()))
                                + " times the conventional estimate.")
                : Optional.empty();
    }

    private double ratio(double variance) {
        return conventional > 0 ? variance / conventional : Double.NaN;
    }

    private String verdict(double variance) {
        if (Double.isNaN(variance)) {
            return "not available";
        }
        if (!(conventional > 0)) {
            return "cannot be judged";
        }
        double ratio = ratio(variance);
        double factor = Math.max(ratio, 1 / ratio) / MARGIN;
        if (factor <= CLOSE) {
            return ABOUT_RIGHT;
        }
        return (factor > FAR ? "far " : "") + (ratio < 1 ? "too small" : "too large");
    }
}
