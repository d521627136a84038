package org.redraw.engine.view;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.table.ColumnSpec;

/** The sentence for a paper's methods. It names what the summary says has run, not what was asked for. */
final class Methods {
    private static final int MOST_NAMED = 6;

    private final Findings findings;
    private final List<SummaryRow> rows;

    private Methods(Findings findings) {
        this.findings = findings;
        this.rows =
                findings.all().stream().flatMap(each -> each.rows().stream()).toList();
    }

    static String of(String title, Findings findings) {
        Methods methods = new Methods(findings);
        List<String> products = methods.products();
        return "The results are from " + title + " in " + Release.name() + " (" + String.join("; ", methods.facts())
                + ")" + (products.isEmpty() ? "" : ", with " + Headline.listed(products)) + ".";
    }

    private List<String> facts() {
        List<String> facts = new ArrayList<>();
        // A result that does not exist names its method only roughly.
        List<String> ran = distinct(Fields.METHOD, row -> row.isFilled(Fields.REPLICATES));
        facts.add("method: " + some(ran.isEmpty() ? distinct(Fields.METHOD, row -> true) : ran, " or "));
        LongSummaryStatistics counts = distinct(Fields.REPLICATES, row -> true).stream()
                .mapToLong(Long::parseLong)
                .summaryStatistics();
        if (counts.getCount() > 0) {
            facts.add((counts.getMin() < counts.getMax() ? Digits.grouped(counts.getMin()) + " to " : "")
                    + Digits.counted(counts.getMax(), "replicate"));
        }
        distinct(Fields.SEED, row -> true).forEach(seed -> facts.add("seed " + seed));
        return facts;
    }

    private List<String> products() {
        List<String> products = new ArrayList<>();
        List<String> intervals = distinct(Fields.INTERVAL, SummaryRow::hasLimits);
        if (!intervals.isEmpty()) {
            products.add(findings.coverage() + " intervals (" + some(intervals, "; ") + ")");
        }
        if (rows.stream().anyMatch(row -> row.isFilled(Fields.P_VALUE))) {
            products.add(pValues());
        }
        return products;
    }

    private String pValues() {
        // A test that only large values reject, such as F or chi-square, has no sides to choose from.
        boolean directed = distinct(Fields.ALTERNATIVE, row -> true).stream()
                .allMatch(sides -> sides.startsWith(findings.alternative().label()));
        String sides = findings.alternative() == Alternative.TWO_SIDED ? "two-sided " : "one-sided ";
        List<String> details = new ArrayList<>();
        List<String> statistics = distinct(Gloss.TEST, row -> true);
        if (!statistics.isEmpty()) {
            details.add("test statistic: " + some(statistics, " or "));
        }
        if (!distinct(Fields.MAX_T, row -> true).isEmpty()) {
            boolean batched = !distinct(Gloss.BATCHED, row -> true).isEmpty();
            details.add("adjusted by Westfall and Young's max-T"
                    + (batched ? ", and across tests of different rows by Bonferroni's inequality" : ""));
        } else if (!distinct(Fields.ADJUSTED_P, row -> true).isEmpty()) {
            details.add("adjusted for the familywise error of the comparisons");
        } else if (!distinct(Fields.BH, row -> true).isEmpty()) {
            details.add("adjusted by Benjamini and Hochberg's method");
        }
        return (directed ? sides : "") + "p-values"
                + (details.isEmpty() ? "" : " (" + String.join("; ", details) + ")");
    }

    private List<String> distinct(ColumnSpec column, Predicate<SummaryRow> among) {
        return rows.stream()
                .filter(among.and(row -> row.isFilled(column)))
                .map(row -> row.text(column))
                .distinct()
                .toList();
    }

    private static String some(List<String> names, String joiner) {
        return names.size() <= MOST_NAMED
                ? String.join(joiner, names)
                : String.join(joiner, names.subList(0, MOST_NAMED)) + joiner + "others";
    }
}
