package org.redraw.engine.regressionjackknife;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/** The subsets that the jackknife deletes: each row or cluster, all subsets of a size, or random ones. */
final class DeletedUnits {
    private final GroupFit fit;
    private final int size;
    private final int count;
    private final boolean random;
    private final RandomStream stream;
    private final Buckets members;

    DeletedUnits(GroupFit fit) {
        LinearModel model = fit.model();
        this.fit = fit;
        this.size = fit.settings().get(RegressionJackknifeOptions.DELETE);
        if (size > model.size() - model.rank()) {
            throw new UndefinedException("Deleting " + size + " of " + model.size() + " rows leaves too few for "
                    + Notes.count(model.rank(), "coefficient") + ". Set option " + RegressionJackknifeOptions.DELETE
                    + " to at most " + (model.size() - model.rank()) + ".");
        }
        int replicates = fit.settings().get(RunOptions.REPLICATES);
        double subsets = Subsets.count(fit.units().count(), size);
        this.random = size > 1 && subsets > replicates;
        this.count = random ? replicates : (int) subsets;
        this.stream = fit.stream();
        this.members = fit.units().members();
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
                refit.without(members.rows(), members.start(subset), members.start(subset + 1));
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
            return fit.unitLabel(subset);
        }
        int[] units = new int[size];
        list(subset, units);
        return Notes.some(Arrays.stream(units).mapToObj(fit::unitLabel).toList());
    }
}
