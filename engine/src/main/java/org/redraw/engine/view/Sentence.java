package org.redraw.engine.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.table.ColumnSpec;

/** One result in plain words. It rests on the cells that are filled, and knows no statistic or method by name. */
record Sentence(Finding finding, Findings among) {
    String text() {
        return finished(placedClause());
    }

    /** The sentence with its group, but without its capital and its full stop. */
    String placedClause() {
        String group = finding.lead().group();
        return (group.isEmpty() ? "" : "for " + group + ", ") + clause();
    }

    static String finished(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }

    private String clause() {
        SummaryRow row = finding.lead();
        if (Double.isNaN(finding.estimate())) {
            return finding.isTested()
                    ? verdict(" of '" + row.text(Fields.TERM) + "'")
                    : "there is no result for the " + row.phrase();
        }
        String estimate = "the " + row.phrase() + " is " + finding.digits().format(finding.estimate());
        boolean expectsOne = !finding.isTested() && !row.isFilled(Gloss.DESCRIPTIVE);
        String uncertainty = finding.interval()
                .map(this::uncertainty)
                .orElse(expectsOne && row.isFilled(Fields.WARNINGS) ? ", but it has no interval" : "");
        return estimate + uncertainty + (finding.isTested() ? "; " + verdict("") : "");
    }

    private String uncertainty(Finding.Bounds interval) {
        SummaryRow row = interval.first();
        boolean whole = interval.pieces().size() == 1;
        String name = among.coverage()
                + (whole ? " interval" : " set")
                + (finding.intervals().size() > 1 ? " (" + row.text(Fields.INTERVAL) + ")" : "");
        if (whole && row.number(Fields.LOWER) == row.number(Fields.UPPER)) {
            return ", and its " + name + " has no width";
        }
        if (whole && Double.isInfinite(row.number(Fields.LOWER)) && Double.isInfinite(row.number(Fields.UPPER))) {
            return ", but its " + name + " is unbounded";
        }
        double reference = row.number(Gloss.NULL_VALUE);
        String relation = finding.isTested() || Double.isNaN(reference)
                ? ""
                : ", which " + (holds(interval, reference) ? "includes " : "excludes ") + Digits.given(reference);
        return ", with " + article(name) + name + " of " + reach(interval) + relation;
    }

    /** The level may start with a vowel: "an 80% interval". */
    private static String article(String name) {
        return name.matches("(?s)(8|11\\D|18\\D).*") ? "an " : "a ";
    }

    /** "-0.98 to -0.005", or "3 or less". */
    static String reach(Finding.Bounds interval) {
        Digits digits = interval.digits();
        return interval.pieces().stream().map(piece -> reach(piece, digits)).collect(Collectors.joining(", or "));
    }

    private static String reach(SummaryRow piece, Digits digits) {
        double lower = piece.number(Fields.LOWER);
        double upper = piece.number(Fields.UPPER);
        if (Double.isInfinite(lower)) {
            return Double.isInfinite(upper) ? "unbounded" : digits.format(upper) + " or less";
        }
        return digits.format(lower) + (Double.isInfinite(upper) ? " or more" : " to " + digits.format(upper));
    }

    private static boolean holds(Finding.Bounds interval, double value) {
        return interval.holds(value) || touches(interval, value);
    }

    /** An end that reads as the value agrees with either verdict. */
    private static boolean touches(Finding.Bounds interval, double value) {
        Digits digits = interval.digits();
        return interval.pieces().stream()
                .anyMatch(piece -> digits.snapped(piece.number(Fields.LOWER)) == value
                        || digits.snapped(piece.number(Fields.UPPER)) == value);
    }

    /** A large p-value is too little evidence, never evidence of no effect. */
    private String verdict(String subject) {
        SummaryRow row = finding.lead();
        String test = (among.alternative() == Alternative.TWO_SIDED ? "the test" : "the one-sided test") + subject;
        boolean adjusted = !finding.decidingPValue().equals(Fields.P_VALUE);
        if (among.isContested(finding)) {
            return "the methods disagree on whether there is evidence " + claim(row, "it", among.alternative());
        }
        if (!adjusted && contradictsInterval()) {
            return "the interval and " + test + " (" + numbers(subject) + ") disagree on a value of "
                    + Digits.given(row.number(Gloss.NULL_VALUE)) + ", so the evidence is not clear";
        }
        return (adjusted ? "allowing for the other tests, " : "") + test
                + (among.rejects(finding) ? " finds evidence " : " finds too little evidence ")
                + claim(row, "it", among.alternative()) + " (" + numbers(subject) + ")";
    }

    private boolean contradictsInterval() {
        double nullValue = finding.lead().number(Gloss.NULL_VALUE);
        Optional<Finding.Bounds> interval = finding.interval().filter(each -> !touches(each, nullValue));
        return !Double.isNaN(nullValue)
                && interval.isPresent()
                && interval.get().holds(nullValue) == among.rejects(finding);
    }

    /** What a small p-value is evidence of. */
    static String claim(SummaryRow row, String subject, Alternative alternative) {
        if (row.isFilled(Gloss.HYPOTHESIS)) {
            return "against the hypothesis that " + row.text(Gloss.HYPOTHESIS);
        }
        if (!row.isFilled(Gloss.NULL_VALUE)) {
            return "against the null hypothesis";
        }
        String relation =
                switch (alternative) {
                    case TWO_SIDED -> " differs from ";
                    case LESS -> " is below ";
                    case GREATER -> " is above ";
                };
        return "that " + (row.isFilled(Fields.ESTIMATE) ? subject : "the " + row.text(Fields.STATISTIC)) + relation
                + Digits.given(row.number(Gloss.NULL_VALUE));
    }

    /** The test statistic stands in for an estimate. */
    private String numbers(String subject) {
        SummaryRow row = finding.lead();
        double statistic = row.number(Fields.TEST_STATISTIC);
        String lead = subject.isEmpty() || Double.isNaN(statistic)
                ? ""
                : row.text(Gloss.TEST) + " = "
                        + Digits.of(statistic, Double.NaN).format(statistic) + ", ";
        return lead + pValues();
    }

    /** "p = 0.03, adjusted p = 0.12". */
    private String pValues() {
        ColumnSpec deciding = finding.decidingPValue();
        List<ColumnSpec> columns =
                deciding.equals(Fields.P_VALUE) ? List.of(deciding) : List.of(Fields.P_VALUE, deciding);
        return columns.stream()
                .map(column -> Digits.pValue(finding.lead().number(column), 1 - among.level()))
                .collect(Collectors.joining(", adjusted "));
    }
}
