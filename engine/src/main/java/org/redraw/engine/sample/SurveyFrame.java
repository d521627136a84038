package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/**
 * The strata and first-stage units of a whole survey. The rows of one result are a domain of it: the units that hold none
 * of them were drawn too, and so count in the variance.
 */
final class SurveyFrame {
    private final Optional<Factor> strata;
    private final Optional<Factor> clusters;
    private final Optional<SuppliedWeights> supplied;

    /** By table row; units are numbered stratum by stratum. */
    private final int[] unitOfRow;

    private final int[] drawn;
    private final double[] corrections;

    /** Takes the rows that have a place in the design, even those of weight 0. */
    SurveyFrame(SampleDesign design, DesignColumns columns, int[] rows) {
        Table table = design.table();
        this.strata = design.factor(Role.STRATA);
        this.clusters = design.factor(Role.CLUSTERS);
        this.supplied = columns.replicates().map(described -> {
            Column weights = table.column(columns.get(Role.SAMPLING_WEIGHTS).orElseThrow());
            int[] weighted =
                    Arrays.stream(rows).filter(row -> weights.number(row) > 0).toArray();
            return new SuppliedWeights(table, described, weights, weighted);
        });
        this.unitOfRow = new int[table.rowCount()];
        this.drawn = new int[strata.map(each -> each.labels().size()).orElse(1)];
        int[] byCluster = clusters.map(each -> each.sort(rows)).orElse(rows);
        int[] sorted = strata.map(each -> each.sort(byCluster)).orElse(byCluster);
        int unit = -1;
        for (int place = 0; place < sorted.length; place++) {
            if (place == 0 || !shareUnit(sorted[place - 1], sorted[place])) {
                unit++;
                drawn[stratum(sorted[place])]++;
            }
            unitOfRow[sorted[place]] = unit;
        }
        this.corrections = columns.get(Role.POPULATION_SIZE)
                .map(name -> corrections(table, table.column(name), rows))
                .orElseGet(() -> Vectors.ones(drawn.length));
    }

    private int stratum(int row) {
        return strata.isPresent() ? strata.get().code(row) : 0;
    }

    private boolean shareUnit(int row, int other) {
        return clusters.isPresent()
                && stratum(row) == stratum(other)
                && clusters.get().code(row) == clusters.get().code(other);
    }

    /** Whether a row's unit is the only one of its stratum. */
    boolean isAlone(int row) {
        return drawn[stratum(row)] == 1;
    }

    private String noun() {
        return clusters.isPresent() ? "cluster" : "row";
    }

    private double[] corrections(Table table, Column sizes, int[] rows) {
        boolean shares = Arrays.stream(rows).allMatch(row -> sizes.number(row) <= 1);
        double[] given = new double[drawn.length];
        Arrays.fill(given, Double.NaN);
        for (int row : rows) {
            int stratum = stratum(row);
            double size = sizes.number(row);
            String found = "Column '" + sizes.name() + "' is " + sizes.text(row) + " in row '" + table.rowId(row) + "'";
            if (!Double.isNaN(given[stratum]) && given[stratum] != size) {
                throw new InputException(found + ", and " + NumberColumn.format(given[stratum])
                        + " in an earlier row of that stratum. Give each stratum one population size.");
            }
            if (size < (shares ? 0 : drawn[stratum])) {
                throw new InputException(found + ", whose stratum has " + Notes.count(drawn[stratum], noun())
                        + " in the sample alone. Give the number of " + noun() + "s in the population.");
            }
            given[stratum] = size;
        }
        return IntStream.range(0, drawn.length)
                .mapToDouble(stratum -> 1 - (shares ? given[stratum] : drawn[stratum] / given[stratum]))
                .toArray();
    }

    /**
     * Each stratum that has one of the rows is a cell. Its last unit stands for those without a row here, if there are
     * any. A stratum of one unit gets such an empty one too, which measures it from 0 as R's rule "adjust" does.
     */
    Units units(int[] rows) {
        if (supplied.isPresent()) {
            return Units.ofSurvey(
                    new int[] {0, rows.length},
                    IntStream.range(0, rows.length).toArray(),
                    Vectors.ones(rows.length),
                    new Survey(
                            new double[] {1}, false, Optional.of(supplied.get().of(rows))));
        }
        int[] own = Factor.withoutGaps(
                Arrays.stream(rows).map(row -> unitOfRow[row]).toArray());
        int[] stratumOfOwn = new int[Arrays.stream(own).max().orElseThrow() + 1];
        IntStream.range(0, rows.length).forEach(place -> stratumOfOwn[own[place]] = stratum(rows[place]));
        int[] renumbered = new int[stratumOfOwn.length];
        IntStream.Builder starts = IntStream.builder().add(0);
        DoubleStream.Builder copies = DoubleStream.builder();
        DoubleStream.Builder ofCells = DoubleStream.builder();
        int count = 0;
        int first = 0;
        for (int unit = 0; unit < stratumOfOwn.length; unit++) {
            int stratum = stratumOfOwn[unit];
            renumbered[unit] = count++;
            copies.add(1);
            if (unit + 1 == stratumOfOwn.length || stratumOfOwn[unit + 1] != stratum) {
                int others = Math.max(2, drawn[stratum]) - (count - first);
                if (others > 0) {
                    copies.add(others);
                    count++;
                }
                starts.add(count);
                ofCells.add(corrections[stratum]);
                first = count;
            }
        }
        return Units.ofSurvey(
                starts.build().toArray(),
                Arrays.stream(own).map(unit -> renumbered[unit]).toArray(),
                copies.build().toArray(),
                new Survey(ofCells.build().toArray(), clusters.isPresent(), Optional.empty()));
    }

    /** Notes the rules that these rows need. */
    void describe(int[] rows, Notes notes) {
        supplied.ifPresent(weights -> weights.describe(rows, notes));
        strata.ifPresent(labels -> {
            List<String> single = Arrays.stream(rows)
                    .map(labels::code)
                    .filter(stratum -> drawn[stratum] == 1 && corrections[stratum] > 0)
                    .distinct()
                    .sorted()
                    .mapToObj(labels.labels()::get)
                    .toList();
            if (!single.isEmpty()) {
                notes.remark((single.size() == 1
                                ? "Stratum " + single.get(0) + " has"
                                : "Strata " + Notes.some(single) + " have")
                        + " a single " + noun()
                        + ", whose whole effect on the estimate counts as error; that errs towards a"
                        + " longer interval.");
            }
        });
    }
}
