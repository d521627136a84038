package org.redraw.engine.score;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.diagnosis.Diagnosis;
import org.redraw.engine.diagnosis.Evidence;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.metric.MetricSpec;
import org.redraw.engine.metric.Predicted;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.CompleteRows;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Values;

/** What can be wrong with a model's column, and when a contest's rows are too few. */
final class ScoreChecks {
    /** With fewer units in a class, no interval can be vouched for; with fewer than the second, only the automatic one. */
    private static final int FEWEST_UNITS = 5;

    private static final int FEWEST_FOR_REPLICATES = 20;

    /** The variance, in squares of the largest unit's part. */
    private static final double FEWEST_CARRIERS = 3;

    /** So many errors below 0.5, an AUC of guesses falls once in a hundred times. */
    private static final double CLEARLY_REVERSED = 2.33;

    private final Contest contest;
    private final ScoredRows rows;
    private final Optional<TruthClasses> classes;
    private final int looks;

    ScoreChecks(Contest contest, ScoredRows rows, Optional<TruthClasses> classes, int looks) {
        this.contest = contest;
        this.rows = rows;
        this.classes = classes;
        this.looks = looks;
    }

    void checkColumn(Contest.Entry entry, Notes notes) {
        if (!entry.remark().isEmpty()) {
            notes.remark(entry.remark());
        }
        if (contest.metric().input().isBinary()) {
            checkDirection(entry, notes);
        } else if (contest.metric().input() == Metric.Input.LABELS) {
            checkLabels(entry, classes.orElseThrow(), notes);
            checkRareCell(rows.of(entry), notes);
        } else {
            CompleteRows.requireSquarable(rows.truth(), rows.of(entry).truth());
            CompleteRows.requireSquarable(entry.column(), rows.of(entry).prediction());
        }
    }

    private void checkDirection(Contest.Entry entry, Notes notes) {
        Predicted model = rows.of(entry);
        double area = model.bind(MetricSpec.of(Metric.AUC)).get().evaluate(rows.weights());
        if (!(area < 0.5)) {
            return;
        }
        double positives = rows.mass(row -> model.truth()[row] == 1).units();
        double negatives = rows.mass(row -> model.truth()[row] == 0).units();
        double error = Math.sqrt((positives + negatives + 1) / (12 * positives * negatives));
        String cause = "the positive rows tend to score lower than the others in column '" + entry.column() + "' (AUC "
                + Notes.rounded(area) + ")";
        if (0.5 - area > CLEARLY_REVERSED * error) {
            notes.warn(
                    Concern.MISFIT,
                    "The scores run the wrong way: " + cause + ". Name the other class in option "
                            + ScoreOptions.POSITIVE + ", or reverse the column.");
        } else {
            notes.remark("By chance, or because they run the wrong way, " + cause + ".");
        }
    }

    private void checkLabels(Contest.Entry entry, TruthClasses known, Notes notes) {
        Predicted model = rows.of(entry);
        BitSet actual = codes(model.truth());
        BitSet predicted = codes(model.prediction());
        List<String> strange = predicted.stream()
                .filter(code -> code >= known.count())
                .mapToObj(known::label)
                .toList();
        if (!strange.isEmpty()) {
            notes.warn(
                    Concern.MISFIT,
                    "Column '" + entry.column() + "' predicts " + Notes.some(strange)
                            + ", which the truth never holds, so those rows count as mistakes. Check the spelling of the labels.");
        }
        if (actual.cardinality() > 2 && predicted.cardinality() == 2) {
            List<String> ignored = actual.stream()
                    .filter(code -> !predicted.get(code))
                    .mapToObj(known::label)
                    .toList();
            notes.warn(
                    Concern.MISFIT,
                    "Column '" + entry.column() + "' predicts two classes, but the truth also holds "
                            + Notes.some(ignored)
                            + ". If that is no class, such as a code for unknown, remove its rows.");
        }
    }

    /** A cell that chance itself often leaves nearly empty shows no variation, so it passes for a firm association. */
    private void checkRareCell(Predicted model, Notes notes) {
        BitSet actual = codes(model.truth());
        if ((contest.metric() != Metric.KAPPA && contest.metric() != Metric.MCC) || actual.cardinality() != 2) {
            return;
        }
        IntPredicate truly = rarerSide(row -> model.truth()[row] == actual.nextSetBit(0));
        IntPredicate said = rarerSide(row -> model.prediction()[row] == actual.nextSetBit(0));
        double expected = rows.mass(truly).units()
                * rows.mass(said).total()
                / rows.mass(row -> true).total();
        if (expected > 0
                && expected < FEWEST_UNITS
                && !(rows.mass(truly.and(said)).units() >= expected / 2)) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: chance alone would put only " + Notes.rounded(expected)
                            + " rows in the rarest cell of the confusion matrix,"
                            + " so this interval is too short. Report the precision and the recall.");
        }
    }

    private IntPredicate rarerSide(IntPredicate side) {
        return rows.mass(side).total() <= rows.mass(side.negate()).total() ? side : side.negate();
    }

    private static BitSet codes(double[] values) {
        BitSet codes = new BitSet();
        Arrays.stream(values).forEach(code -> codes.set((int) code));
        return codes;
    }

    /** Takes each row's part in the error of a model's metric. */
    void checkRows(Contest.Entry entry, double[] parts, Notes notes) {
        Predicted model = rows.of(entry);
        Sample sample = rows.whole();
        double[] truth = model.truth();
        boolean numeric = contest.metric().input() == Metric.Input.NUMBERS;
        if (sample.units().areRows() && !sample.units().haveCopies()) {
            // Classes differ in their parts, and a table that is sorted by class is no sign of dependence.
            int[] starts = Indices.runs(
                    parts.length,
                    row -> sample.stratum(row) != sample.stratum(row - 1)
                            || (!numeric && truth[row] != truth[row - 1]));
            // The sizes of errors hide most of what their signs show; but sorting by the truth sorts the signs too.
            List<double[]> series = numeric && !isMonotone(truth) ? List.of(parts, errors(model)) : List.of(parts);
            new Diagnosis(new Evidence(
                            Units.ofRows(starts),
                            Values.of(parts),
                            series,
                            sample::rowId,
                            Optional::empty,
                            1,
                            looks,
                            false))
                    .checkOrder(
                            "Name the patient, passage or period that rows share in option " + ScoreOptions.CLUSTERS
                                    + ".",
                            notes);
        }
        if (numeric) {
            checkErrors(model, notes);
        }
    }

    private static boolean isMonotone(double[] values) {
        double direction = values[values.length - 1] - values[0];
        return IntStream.range(1, values.length).allMatch(row -> direction * (values[row] - values[row - 1]) >= 0);
    }

    private static double[] errors(Predicted model) {
        double[] errors = model.truth().clone();
        Vectors.add(errors, -1, model.prediction());
        return errors;
    }

    private void checkErrors(Predicted model, Notes notes) {
        double[] errors = errors(model);
        int power = contest.metric() == Metric.MAE ? 1 : 2;
        new Diagnosis(new Evidence(
                        rows.whole().units(),
                        Values.of(errors).weighted(rows.whole().weights()),
                        List.of(errors),
                        rows.whole()::rowId,
                        Optional::empty,
                        power,
                        looks,
                        false))
                .checkValues(power == 2 ? "the metric 'mae'" : "logarithms", notes);
    }

    void checkAutomatic(Interval interval, Notes notes) {
        if (interval.pieces().stream()
                .anyMatch(limits -> limits.lower().value() == limits.upper().value())) {
            notes.warnOfEqualReplicates();
        } else if (interval.accuracy() != Accuracy.EXACT) {
            checkSize(FEWEST_UNITS, "Collect more of them.", notes);
        }
    }

    /** For an interval from the replicates. */
    void checkOther(Interval interval, ModelScore score, Notes notes) {
        checkSize(FEWEST_FOR_REPLICATES, "Use the automatic interval.", notes);
        Units units = rows.sampleFor(contest.metric()).units();
        if (rows.whole().isStratified() && !rows.isSurvey()) {
            SmallSample.check(units, "row", notes);
        }
        double[] parts = score.sums();
        double largest = IntStream.range(0, parts.length)
                .mapToDouble(unit -> Math.abs(parts[unit]) / units.copies(unit))
                .max()
                .orElseThrow();
        double carriers = IntStream.range(0, parts.length)
                .mapToDouble(unit -> Math.pow(parts[unit] / largest, 2) / units.copies(unit))
                .sum();
        if (!interval.pieces().isEmpty() && carriers < FEWEST_CARRIERS) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "A few mistakes decide this result, so this interval tends to be too short. Use the automatic interval.");
        }
    }

    private void checkSize(int fewest, String remedy, Notes notes) {
        ScoredRows.Mass limiting =
                rows.limiting(contest.spec(), rows.of(contest.entries().get(0)).truth());
        if (limiting.units() < fewest - 1e-6) {
            String unit = rows.whole().isClustered() ? "equal cluster" : "row";
            if (limiting.total() < rows.mass(row -> true).total()) {
                notes.warn(
                        Concern.RARE_EVENTS,
                        "Rare class: it has fewer than " + fewest + " " + unit
                                + "s, on which this interval may miss its level. " + remedy);
            } else {
                SmallSample.warn(fewest, unit, remedy, notes);
            }
        }
    }
}
