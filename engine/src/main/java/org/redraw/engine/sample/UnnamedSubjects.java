package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** A column that names subjects with several alike rows, and that no option names as the pairs or the clusters. */
public final class UnnamedSubjects {
    private static final Pattern NAME = Pattern.compile("(?i)id|(subject|subj|patient|participant|person|respondent"
            + "|user|customer|student|employee|animal|mouse|pair)[ ._-]?(id|no|nr|number)?");

    /** Fewer are rather the levels of a factor. */
    private static final int FEWEST_SUBJECTS = 5;

    /** Rows that are merely numbered within each sample are alike this often. */
    private static final double FALSE_ALARMS = 0.02;

    /** Below this ratio of the mean squares between and within subjects, a standard error is within about a tenth. */
    private static final double HARMLESS = 1.4;

    private final List<Factor> candidates;

    UnnamedSubjects(Table table, Selection selection) {
        this.candidates = columns(table.spec(), selection).stream()
                .map(name -> new Factor(table.column(name)))
                .toList();
    }

    /** Those that a plan has to consult. */
    public static List<String> columns(TableSpec input, Selection selection) {
        DesignColumns design = selection.design();
        if (design.survey()
                || Stream.of(Role.PAIRS, Role.CLUSTERS, Role.COUNTS, Role.ORDER).anyMatch(design::has)) {
            return List.of();
        }
        return input.names().stream()
                .filter(NAME.asMatchPredicate())
                .filter(name ->
                        !design.names().containsValue(name) && !selection.with().equals(Optional.of(name)))
                .toList();
    }

    /** Takes the names of the columns that the data were read from. */
    void check(TermData data, List<String> measured, Notes notes) {
        for (Factor ids : candidates) {
            int[] codes = IntStream.range(0, data.sample().size())
                    .map(row -> subject(ids, data.sample().tableRow(row)))
                    .toArray();
            Units subjects = Units.ofClusters(Factor.withoutGaps(codes));
            if (!measured.contains(ids.name())
                    && Math.min(subjects.count(), subjects.rows() - subjects.count()) >= FEWEST_SUBJECTS
                    && data.columns().stream().allMatch(column -> areAlike(subjects, data, column))) {
                boolean pairs = arePairs(subjects, data);
                notes.warn(
                        Concern.DEPENDENCE,
                        "Dependence: rows with the same '" + ids.name()
                                + "' are alike, but are taken as independent, which "
                                + (pairs ? "can hide a real difference" : "misjudges the uncertainty")
                                + ". If they are one subject's, name that column in option "
                                + (pairs ? HypothesisOptions.PAIRS : "'clusters'") + ".");
                return;
            }
        }
    }

    /** A row without a label is a subject of its own. */
    private static int subject(Factor ids, int row) {
        return ids.code(row) == Factor.MISSING ? ids.labels().size() + row : ids.code(row);
    }

    /** The F test by subject of each row's rank within its sample and stratum. */
    private static boolean areAlike(Units subjects, TermData data, double[] column) {
        Units cells = data.units();
        double[] scores = new double[column.length];
        boolean sorted = true;
        for (int cell = 0; cell < cells.cells(); cell++) {
            double[] ranks = Ordering.midRanks(Arrays.copyOfRange(column, cells.start(cell), cells.end(cell)));
            for (int row = 0; row < ranks.length; row++) {
                scores[cells.start(cell) + row] = ranks[row] / (ranks.length + 1) - 0.5;
                sorted &= row == 0 || ranks[row] >= ranks[row - 1];
            }
        }
        double[] sums = subjects.sums(row -> scores[row]);
        double[] sizes = subjects.sums(row -> 1);
        double explained = IntStream.range(0, sums.length)
                        .mapToDouble(each -> sums[each] * sums[each] / sizes[each])
                        .sum()
                / Vectors.dot(scores, scores);
        double between = subjects.count() - 1.0;
        double within = subjects.rows() - cells.cells() - between;
        // Samples that were sorted and then numbered agree rank by rank.
        return !(sorted && cells.cells() > 1)
                && within > 0
                && explained * within > HARMLESS * (1 - explained) * between
                && Beta.regularizedBeta(Math.max(0, 1 - explained), within / 2, between / 2)
                        < FALSE_ALARMS / data.columnsInRun();
    }

    private static boolean arePairs(Units subjects, TermData data) {
        Values values = data.values();
        return values.samples() == 2
                && data.spec().columns() == 1
                && IntStream.range(0, 2)
                        .allMatch(sample -> IntStream.range(values.start(sample), values.end(sample))
                                        .map(subjects::unitOf)
                                        .distinct()
                                        .count()
                                == values.sampleSize(sample));
    }
}
