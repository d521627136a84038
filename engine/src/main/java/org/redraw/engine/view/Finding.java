package org.redraw.engine.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.table.ColumnSpec;

/** One result: the rows of one quantity in one group, which differ by their interval. */
record Finding(List<SummaryRow> rows) {
    private static final String INTERCEPT = "(Intercept)";

    /** An interval, or a confidence set with a row for each piece. */
    record Bounds(List<SummaryRow> pieces) {
        /** Where pieces have no numbers, a further one has the same name and lies beyond the last. */
        private boolean goesOnIn(SummaryRow row) {
            SummaryRow last = pieces.get(pieces.size() - 1);
            return row.has(Fields.PIECE)
                    ? row.number(Fields.PIECE) > 1
                    : row.text(Fields.INTERVAL).equals(last.text(Fields.INTERVAL))
                            && row.number(Fields.LOWER) > last.number(Fields.UPPER);
        }

        SummaryRow first() {
            return pieces.get(0);
        }

        boolean holds(double value) {
            return pieces.stream()
                    .anyMatch(piece -> piece.number(Fields.LOWER) <= value && value <= piece.number(Fields.UPPER));
        }

        Digits digits() {
            double[] ends = pieces.stream()
                    .flatMap(piece -> Stream.of(piece.number(Fields.LOWER), piece.number(Fields.UPPER)))
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            return Digits.of(first().number(Fields.ESTIMATE), first().number(Gloss.NULL_VALUE), ends);
        }
    }

    /** Whether the row carries this result on. */
    boolean continuesIn(SummaryRow row) {
        SummaryRow first = rows.get(0);
        return first.sharesGroupWith(row)
                && Stream.of(Fields.TERM, Fields.STATISTIC, Gloss.PHRASE, Fields.FRACTION)
                        .allMatch(column -> first.text(column).equals(row.text(column)));
    }

    /** Those that exist, in the order that they were asked for. */
    List<Bounds> intervals() {
        List<Bounds> intervals = new ArrayList<>();
        for (SummaryRow row : rows) {
            if (row.hasLimits()) {
                if (intervals.isEmpty() || !intervals.get(intervals.size() - 1).goesOnIn(row)) {
                    intervals.add(new Bounds(new ArrayList<>()));
                }
                intervals.get(intervals.size() - 1).pieces().add(row);
            }
        }
        return intervals;
    }

    Optional<Bounds> interval() {
        return intervals().stream().findFirst();
    }

    /** The row that a sentence speaks of. */
    SummaryRow lead() {
        return interval().map(Bounds::first).orElse(rows.get(0));
    }

    Digits digits() {
        return interval().map(Bounds::digits).orElseGet(() -> Digits.of(estimate(), lead().number(Gloss.NULL_VALUE)));
    }

    /** NaN if there is none. */
    double estimate() {
        return isRegion() ? Double.NaN : lead().number(Fields.ESTIMATE);
    }

    boolean isTested() {
        return lead().isFilled(Fields.P_VALUE);
    }

    boolean isDefined() {
        return !Double.isNaN(estimate()) || isTested();
    }

    /** The p-value that allows best for the other tests: max-T bounds the chance of any false finding. */
    ColumnSpec decidingPValue() {
        return Stream.of(Fields.MAX_T, Fields.ADJUSTED_P, Fields.BH)
                .filter(lead()::isFilled)
                .findFirst()
                .orElse(Fields.P_VALUE);
    }

    boolean isIntercept() {
        return lead().has(Fields.PIECE) && lead().text(Fields.TERM).equals(INTERCEPT);
    }

    /** A joint region has no ends, and its Estimate is its size. */
    boolean isRegion() {
        SummaryRow row = rows.get(0);
        return row.isFilled(Gloss.HYPOTHESIS) && row.isFilled(Fields.INTERVAL) && !row.hasLimits();
    }
}
