package org.redraw.engine.regressionbootstrap;

import java.util.List;
import org.redraw.engine.inference.Inversion;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.TwoWayClusters;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Runner;

/**
 * The wild cluster bootstrap under two ways of clustering. No multipliers keep the dependence of both, but a t statistic
 * needs only its own variance right: the data's is two-way, and the replicates' is that of the way which was drawn. Each
 * term is tested by the way that leaves it fewer degrees of freedom.
 */
final class TwoWayWildCluster extends WildCluster {
    private final TwoWayClusters ways;
    private final WildCluster byMore;
    private final List<TwoWayClusters.Pulls> pulls;
    private final double[] stretches;

    TwoWayWildCluster(GroupFit fit, TwoWayClusters ways) {
        super(fit, ways.fewer().units());
        this.ways = ways;
        this.byMore = new WildCluster(fit, ways.more().units());
        this.pulls = fit.targets().stream()
                .map(target -> ways.pulls(target.gradient()))
                .toList();
        this.stretches = pulls.stream()
                .mapToDouble(each ->
                        Math.sqrt(each.variance()) / Vectors.length(each.parts().get(0)))
                .toArray();
    }

    @Override
    public String method() {
        return "two-way " + super.method();
    }

    @Override
    public double stretch(int target) {
        return stretches[target];
    }

    @Override
    public double covariance(int first, int second, double ofReplicates) {
        return first == second ? ofReplicates : pulls.get(first).covariance(pulls.get(second));
    }

    @Override
    public double standardError(double[] gradient) {
        return Math.sqrt(ways.pulls(gradient).variance());
    }

    @Override
    public Inversion test(Estimand target, Runner runner) {
        boolean isByFewer = ways.wayOf(ways.sandwich(target.gradient())).equals(ways.fewer());
        return (isByFewer ? this : byMore).test(target, standardError(target.gradient()), runner);
    }

    @Override
    public void checkFit() {
        fit.notes()
                .remark(CONDITIONAL + " It allows for any dependence within " + ways.describe()
                        + ". The replicates are drawn by '" + ways.fewer().name()
                        + "', and stretched to that variance.");
    }
}
