package org.redraw.engine.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** The results of a run; there is at least one. */
record Findings(List<Finding> all, Settings settings) {
    /** A p-value that equals the level but for rounding counts as at it. */
    private static final double SLACK = 1e-12;

    static Optional<Findings> of(View view) {
        return view.explanation()
                .filter(known -> known.compact().rowCount() > 0)
                .map(Findings::read);
    }

    private static Findings read(View.Explanation explanation) {
        List<Column> columns = explanation.compact().columns();
        int keyCount = explanation.compact().spec().columns().indexOf(Fields.TERM);
        List<Column> keys = columns.subList(0, keyCount);
        Table answers = new Table(columns.subList(keyCount, columns.size()));
        List<Finding> all = new ArrayList<>();
        for (int index = 0; index < answers.rowCount(); index++) {
            SummaryRow row = new SummaryRow(keys, answers, explanation.glossed(), index);
            if (all.isEmpty() || !all.get(all.size() - 1).continuesIn(row)) {
                all.add(new Finding(new ArrayList<>()));
            }
            all.get(all.size() - 1).rows().add(row);
        }
        return new Findings(all, explanation.settings());
    }

    /** Those that the question is about: a model's intercept and joint region count only if there is nothing else. */
    List<Finding> main() {

        List<Finding> main = all.stream()
                .filter(finding -> !finding.isIntercept()
                        && !finding.isRegion()
                        && !finding.lead().isFilled(Gloss.SECONDARY))
                .toList();
        return main.isEmpty() ? all : main;
    }

    /** The result to show first. */
    Finding lead() {
        List<Finding> main = main();
        return main.stream()
                .filter(Finding::isTested)
                .findFirst()
                .or(() -> main.stream().filter(Finding::isDefined).findFirst())
                .orElse(main.get(0));
    }

    boolean isRanking() {
        return all.get(0).lead().has(Fields.RANK);
    }

    Alternative alternative() {
        return settings.get(StatisticOptions.ALTERNATIVE);
    }

    double level() {
        return settings.get(RunOptions.LEVEL);
    }

    boolean rejects(double pValue) {
        return pValue <= 1 - level() + SLACK;
    }

    boolean rejects(Finding finding) {
        return rejects(finding.lead().number(finding.decidingPValue()));
    }

    /** Whether a result has several tests, one for each interval, that give different verdicts. */
    boolean isContested(Finding finding) {
        return finding.rows().stream()
                        .filter(row -> row.isFilled(Fields.P_VALUE))
                        .map(row -> rejects(row.number(Fields.P_VALUE)))
                        .distinct()
                        .count()
                > 1;
    }

    /** What the intervals are: "95% confidence". */
    String coverage() {
        boolean bayesian = lead().lead().text(Fields.METHOD).contains("Bayesian");
        return extent()
                + (isRanking() && !lead().lead().isFilled(Fields.MAY_BE_BEST)
                        ? " prediction"
                        : bayesian ? " credible" : " confidence");
    }

    /** "95%", or "one-sided 95%". */
    String extent() {
        return (alternative() == Alternative.TWO_SIDED ? "" : "one-sided ") + Digits.percent(level());
    }
}
