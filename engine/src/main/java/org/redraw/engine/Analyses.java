package org.redraw.engine;

import java.util.List;
import org.redraw.engine.array.OneWayBootstrap;
import org.redraw.engine.array.TwoWayBootstrap;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.bootstraptest.BootstrapTest;
import org.redraw.engine.crossvalidation.CrossValidation;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.engine.permutation.PermutationTest;
import org.redraw.engine.rank.RankIntervals;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.engine.resample.ResampleTable;
import org.redraw.engine.residualpermutation.ResidualPermutation;
import org.redraw.engine.score.ScoreIntervals;
import org.redraw.engine.summarize.SummarizeReplicates;

/** Lists the analyses. */
public final class Analyses {
    private Analyses() {}

    /** In the order of the manual. */
    public static List<Analysis> all() {
        return List.of(
                new Bootstrap(),
                new Jackknife(),
                new PermutationTest(),
                new BootstrapTest(),
                new RankIntervals(),
                new CrossValidation(),
                new ScoreIntervals(),
                new OneWayBootstrap(),
                new TwoWayBootstrap(),
                new RegressionBootstrap(),
                new RegressionJackknife(),
                new ResidualPermutation(),
                new ResampleTable(),
                new SummarizeReplicates());
    }
}
