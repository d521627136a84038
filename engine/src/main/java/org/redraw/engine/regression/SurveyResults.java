package org.redraw.engine.regression;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;
import org.redraw.engine.model.StratumRefit;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.JackknifeEstimate;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.scheme.FixedReplicates;

/** A survey's results from its stratified jackknife, or from the replicate weights that come with its file. */
public final class SurveyResults {
    private final GroupFit fit;
    private final FixedReplicates replicates;

    private final boolean automatic;
    private final double[][] deviations;

    public SurveyResults(GroupFit fit, boolean automatic) {
        this.fit = fit;
        this.automatic = automatic;
        this.replicates = new FixedReplicates(fit.units());

        fit.requireMemory(replicates.count(), 1);
        this.deviations = new double[fit.targets().size()][replicates.count()];
        LinearModel model = fit.model();
        long rows = fit.hasReplicateWeights() ? model.size() : 1 + model.size() / replicates.count();
        fit.runner().run(replicates.count(), rows * CrossProducts.length(model.rank()), this::newWorker);
    }

    private Runner.Worker newWorker() {
        Refit refit = fit.refit();
        StratumRefit fits = new StratumRefit(fit.model(), fit.units(), refit);
        double[] moved = new double[fit.model().rank()];
        return replicate -> {
            fits.fit(replicate);
            fit.model().move(refit.change(), moved);
            for (int index = 0; index < deviations.length; index++) {
                deviations[index][replicate] = fit.targets().get(index).deviation(refit, moved);
            }
        };
    }

    /** The names go into the Replicates table. */
    public void write(BiConsumer<TableBuilder.Row, String> naming) {
        int[] reported = fit.report(replicates.method(), (report, index) -> report(report, deviations[index], naming));
        Covariances.write(
                fit,
                reported,
                (first, second) -> IntStream.range(0, replicates.count())
                        .mapToDouble(each ->
                                replicates.coefficient(each) * deviations[first][each] * deviations[second][each])
                        .sum());
    }

    private void report(EstimandResult report, double[] changes, BiConsumer<TableBuilder.Row, String> naming) {
        List<String> lacking = IntStream.range(0, changes.length)
                .filter(each -> Double.isNaN(changes[each]))
                .mapToObj(each -> "'" + fit.replicateLabel(each) + "'")
                .toList();
        if (!lacking.isEmpty()) {
            throw new UndefinedException("The term is undefined in the replicate of " + Notes.some(lacking)
                    + ", so it has no variance. Merge rare levels.");
        }
        JackknifeEstimate found = new Influence(fit.units(), changes, 0).jackknife();
        double error = found.standardError();
        if (!report.substitutes().hasScore()) {
            fit.checks().requireSpread(report.sandwich(), error);
        }
        report.describe(new ResultWriter.Spread(found.bias(), error, changes.length, 0, false), row -> {});
        report.diagnosis().checkOwnResiduals(report.notes());
        new SurveyVariance(fit).checkCarriers(report.sandwich(), report.notes());
        report.add(report.substitutes().forSurvey(error, automatic));
        report.addReplicates(changes, (row, each) -> naming.accept(row, fit.replicateLabel(each)));
        report.show(rows ->
                Deleted.figure(fit, report.heading(), rows, fit::replicateLabel, changes, Double.POSITIVE_INFINITY));
    }
}
