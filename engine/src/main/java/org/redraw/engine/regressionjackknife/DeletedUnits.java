package org.redraw.engine.regressionjackknife;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.Levels;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/** The subsets that the jackknife deletes: each row or cluster, all subsets of a size, or random ones. */
final class DeletedUnits {
    private final GroupFit fit;
    private final int size;
    private final int count;
    private final boolean random;
    private final RandomStream stream;

    /** The rows or the clusters; with two ways of clustering, the subsets of the one come before those of the other. */
    private final List<Way> ways;

    private record Way(Units units, Buckets members, IntFunction<String> labels, int first) {
        Way(Levels levels, int first) {
            this(
                    levels.units(),
                    levels.units().members(),
                    unit -> levels.name() + "=" + levels.labels().apply(unit),
                    first);
        }
    }

    DeletedUnits(GroupFit fit) {
        LinearModel model = fit.model();
        this.fit = fit;
        this.size = fit.settings().get(RegressionJackknifeOptions.DELETE);
        if (size > model.residualDegrees()) {
            throw new UndefinedException("Deleting " + size + " of " + model.size() + " rows leaves too few for "
                    + Notes.count(model.rank(), "coefficient") + ". Set option " + RegressionJackknifeOptions.DELETE
                    + " to at most " + (long) model.residualDegrees() + ".");
        }
        int replicates = fit.settings().get(RunOptions.REPLICATES);
        this.ways = fit.checks()
                .twoWay()
                .map(both -> List.of(
                        new Way(both.fewer(), 0),
                        new Way(both.more(), both.fewer().count())))
                .orElseGet(() -> List.of(new Way(fit.units(), fit.units().members(), fit::unitLabel, 0)));
        double subsets =
                Subsets.count(ways.stream().mapToInt(way -> way.units().count()).sum(), size);
        this.random = size > 1 && subsets > replicates;
        this.count = random ? replicates : (int) subsets;
        this.stream = fit.stream();
    }

    private Way wayOf(int subset) {
        Way last = ways.get(ways.size() - 1);
        return subset < last.first() ? ways.get(0) : last;
    }

    /** The subsets of the first way of clustering; all, if there is one way. */
    int firstCount() {
        return ways.size() == 1 ? count : ways.get(1).first();
    }

    /** How many equal subsets this one stands for: the count of a single row. */
    double copies(int subset) {
        return size == 1 ? fit.model().copies(wayOf(subset).units(), subset) : 1;
    }

    /** The rows or clusters that a single one is deleted from, with their copies. */
    double peers(int subset) {
        return (double) wayOf(subset).units().sampleTotal(0);
    }

    /** How many rows or clusters each subset has. */
    int size() {
        return size;
    }

    int count() {
        return count;
    }

    boolean isRandom() {
        return random;
    }

    long cost() {
        LinearModel model = fit.model();
        return (long) model.size() / fit.units().count() * size * CrossProducts.length(model.rank())
                + (size > 1 ? model.size() : 0);
    }

    /** Fills in the rows or clusters of a subset, rising. */
    void list(int subset, int[] units) {
        if (size == 1) {
            units[0] = subset;
            return;
        }
        int[] next = {0};
        IntConsumer member = unit -> units[next[0]++] = unit;
        if (random) {
            Subsets.draw(fit.model().size(), size, stream.generator(subset), member);
        } else {
            Subsets.list(fit.model().size(), size, subset, member);
        }
    }

    /** One thread's means to fit the model without a subset. */
    IntConsumer deleter(Refit refit) {
        int[] rows = new int[size];
        // Taking most rows away from the sums would cancel their digits, so then the rest is added up.
        int[] counts =
                new int[size > 1 && 2 * size > fit.model().size() ? fit.model().size() : 0];
        return subset -> {
            list(subset, rows);
            if (size == 1) {
                Way way = wayOf(subset);
                refit.withoutUnit(way.units(), way.members(), subset - way.first());
            } else if (counts.length == 0) {
                refit.without(rows, 0, size);
            } else {
                Arrays.fill(counts, 1);
                for (int row : rows) {
                    counts[row] = 0;
                }
                refit.withCounts(counts);
            }
        };
    }

    /** Names the members of a subset. */
    String label(int subset) {
        if (size == 1) {
            return wayOf(subset).labels().apply(subset - wayOf(subset).first());
        }
        int[] units = new int[size];
        list(subset, units);
        return Notes.some(Arrays.stream(units).mapToObj(fit::unitLabel).toList());
    }
}
