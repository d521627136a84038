package org.redraw.engine.scheme;

import java.util.function.IntConsumer;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.UndefinedException;

/** The subsets of the delete-d jackknife: all of them if they are few, else random ones (Shao and Wu 1989). */
public record DeletedSubsets(int rows, int deleted, boolean enumerated, int count) {

    /** Throws {@link UndefinedException} if no row would be left. */
    public static DeletedSubsets of(int rows, Settings settings) {
        int deleted = settings.get(JackknifeOptions.DELETE)
                .orElse(Math.max(1, Math.min(rows - 2, Subsets.intermediateSize(rows))));
        if (deleted >= rows) {
            throw new UndefinedException("Deleting " + deleted + " of " + rows + " rows leaves none. Lower option "
                    + JackknifeOptions.DELETE + ".");
        }
        int replicates = settings.get(RunOptions.REPLICATES);
        boolean enumerated = Subsets.count(rows, deleted) <= replicates;
        return new DeletedSubsets(
                rows, deleted, enumerated, enumerated ? (int) Subsets.count(rows, deleted) : replicates);
    }

    public void list(int replicate, RandomStream stream, IntConsumer member) {
        if (enumerated) {
            Subsets.list(rows, deleted, replicate, member);
        } else {
            Subsets.draw(rows, deleted, stream.generator(replicate), member);
        }
    }

    /** Turns the mean of the replicates' changes into the bias, and their variance into the estimate's. */
    public double factor() {
        return (double) (rows - deleted) / deleted;
    }

    public String method() {
        return "delete-" + deleted + " jackknife (" + (enumerated ? "all" : "sampled") + " subsets)";
    }
}
