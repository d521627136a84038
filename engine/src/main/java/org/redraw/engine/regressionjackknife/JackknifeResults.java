package org.redraw.engine.regressionjackknife;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.JackknifeScaling;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Heading;
import org.redraw.engine.regression.Covariances;
import org.redraw.engine.regression.Deleted;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.RegressionPlan;
import org.redraw.engine.regression.Substitute;
import org.redraw.engine.regression.Substitutes;
import org.redraw.engine.regression.SurveyResults;
import org.redraw.engine.regression.SurveyVariance;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;

/** Writes one group's results. */
final class JackknifeResults {

    static final Map<Output, TableSpec> OUTPUTS = RegressionPlan.outputs(
            List.of(Fields.CORRECTED), List.of(Deleted.LABEL, Deleted.WEIGHT, Deleted.PSEUDO_VALUE, Deleted.LEVERAGE));

    private static final int FEWEST_EFFECTIVE_SUBSETS = 500;

    private final GroupFit fit;
    private final RegressionJackknifeScheme scheme;
    private final DeletedUnits deletions;
    private final JackknifeFits fits;
    private final Map<Integer, String> labels = new HashMap<>();

    private JackknifeResults(GroupFit fit) {
        this.fit = fit;
        this.scheme = fit.settings().get(RegressionJackknifeOptions.SCHEME);
        this.deletions = new DeletedUnits(fit);
        this.fits = new JackknifeFits(fit, deletions);
    }

    static void write(GroupFit fit) {
        List<IntervalType> intervals = fit.settings().get(IntervalOptions.INTERVAL);
        IntervalRules.remarkOnOwn(intervals, fit.notes());
        if (fit.isSurvey()) {
            new SurveyVariance(fit)
                    .checkFit(
                            fit.settings().get(RegressionJackknifeOptions.SCHEME),
                            RegressionJackknifeScheme.DELETE_A_GROUP,
                            RegressionJackknifeScheme.WEIGHTED);
            new SurveyResults(fit, intervals.contains(IntervalType.AUTOMATIC))
                    .write((row, name) -> row.text(Deleted.LABEL, name));
            return;
        }
        JackknifeResults results = new JackknifeResults(fit);
        results.checkFit();
        Covariances.write(fit, fit.report(results.method(), results::report), results.fits::covariance);
    }

    private String method() {
        if (scheme != RegressionJackknifeScheme.WEIGHTED) {
            return scheme.label() + (fit.checks().twoWay().isPresent() ? ", two-way" : "");
        }
        String subsets = deletions.size() == 1 ? "" : deletions.isRandom() ? ", random subsets" : ", all subsets";
        boolean internal = fit.settings().get(RegressionJackknifeOptions.SCALING) == JackknifeScaling.INTERNAL;
        return scheme.label() + " delete-" + deletions.size() + subsets + (internal ? ", scaled internally" : "");
    }

    private void checkFit() {
        Notes notes = fit.notes();
        if (fit.checks().twoWay().isPresent()) {
            notes.remark("The variance allows for any dependence within "
                    + fit.checks().twoWay().get().describe() + ".");
            return;
        }
        notes.remark(
                fits.isWeighted()
                        ? "The variance is conditional on X, and assumes that the model's mean is right."
                        : "The variance is unconditional: it treats the "
                                + (fit.isClustered() ? deletions.count() + " clusters" : "rows")
                                + ", X included, as a sample.");

        if (deletions.size() == 1) {
            return;
        }

        if (fits.singular() > 0) {
            notes.warn(
                    Concern.LOST_REPLICATES,
                    fits.singular() + " of " + deletions.count()
                            + " subsets are singular and have weight 0, which makes Wu's variance too small. Lower option "
                            + RegressionJackknifeOptions.DELETE
                            + ".");
        }
        double effective = 1 / Vectors.dot(fits.weights(), fits.weights());
        if (deletions.isRandom() && effective < FEWEST_EFFECTIVE_SUBSETS) {
            notes.warn(
                    Concern.FEW_REPLICATES,
                    "With their weights the random subsets count as only " + Math.round(effective)
                            + ", so the standard" + " error depends on the seed. Raise option " + RunOptions.REPLICATES
                            + ", or delete fewer rows.");
        }
    }

    private void report(EstimandResult report, int index) {
        Estimand target = report.target();
        fit.checks().requireOwnResiduals(target);
        int[] undefined = fits.undefined(index);
        if (undefined.length > 0 && deletions.size() == 1) {
            throw new UndefinedException("The term is undefined without " + (fit.isClustered() ? "cluster " : "row ")
                    + Notes.some(Arrays.stream(undefined)
                            .mapToObj(each -> "'" + deletions.label(each) + "'")
                            .toList())
                    + ", so it has no jackknife.");
        }
        report.notes().countUndefined(undefined.length, deletions.count());
        double error = Math.sqrt(fits.covariance(index, index));
        if (!report.substitutes().hasScore()) {
            fit.checks().requireSpread(report.sandwich(), error);
        }
        double bias = fits.bias(index);
        report.describe(
                new ResultWriter.Spread(bias, error, deletions.count(), undefined.length, deletions.isRandom()),
                row -> {});
        addInterval(report, error);
        double[] deviations = fits.deviations(index);
        IntToDoubleFunction pseudoFactors = fits.pseudoFactors();
        boolean singleRows = deletions.size() == 1 && !fit.isClustered();
        report.addReplicates(
                deviations,
                (row, subset) -> row.text(Deleted.LABEL, label(subset))
                        .number(Deleted.WEIGHT, fits.weights()[subset])
                        .number(
                                Deleted.PSEUDO_VALUE,
                                target.estimate() - pseudoFactors.applyAsDouble(subset) * deviations[subset])
                        .number(Deleted.LEVERAGE, singleRows ? fit.model().leverage(subset) : Double.NaN));
        report.show(rows -> figure(report.heading(), rows, deviations, error));
    }

    private void addInterval(EstimandResult report, double error) {
        report.diagnosis().checkOwnResiduals(report.notes());
        Substitutes substitutes = report.substitutes();
        boolean automatic = fit.settings().get(IntervalOptions.INTERVAL).contains(IntervalType.AUTOMATIC);
        if (automatic) {
            report.add(substitutes.robust());
            return;
        }
        Optional<Substitute> lopsided = substitutes.forLopsidedErrors();
        if (lopsided.isPresent()) {
            report.add(lopsided.get());
            return;
        }
        int degrees = fit.degreesOfFreedom();
        if (2 * deletions.size() > degrees && deletions.size() > 1) {
            report.diagnosis().checkEqualVariances("A jackknife that deletes so many rows", report.notes());
        } else if (report.diagnosis().hasTooFewDegrees(degrees, varianceShare(report.sandwich()))) {
            report.add(
                    scheme == RegressionJackknifeScheme.WEIGHTED
                            ? substitutes.bellMcCaffrey(error)
                            : substitutes.bellMcCaffrey());
            return;
        }
        report.diagnosis().checkInfluences(report.notes());
        report.add(
                Interval.student("t", report.target().estimate(), error, degrees, report.tails()),
                report.tails().studentP(report.distance() / error, degrees),
                report.notes());
    }

    /** The mean of the scheme's variance over the true one, if the errors are independent and alike. */
    private double varianceShare(Sandwich term) {
        return switch (scheme) {
            case WEIGHTED -> 1;
            case HINKLEY ->
                term.expectedShare(1) * fit.model().observations() / fit.model().residualDegrees();
            case ORDINARY, DELETE_A_CLUSTER, DELETE_A_GROUP ->
                term.expectedShare(-1) * (1 - 1.0 / term.units().sampleTotal(0));
        };
    }

    private String label(int subset) {
        return labels.computeIfAbsent(subset, deletions::label);
    }

    private Figure figure(Heading heading, List<Integer> summaryRows, double[] deviations, double error) {
        if (deletions.size() > 1) {
            return Deleted.figureOfSubsets(heading, summaryRows, this::label, deviations, fits.weights());
        }
        boolean flags = fit.settings().get(RegressionJackknifeOptions.SCALING) == JackknifeScaling.EXTERNAL;
        return Deleted.figure(
                fit, heading, summaryRows, this::label, deviations, flags ? error : Double.POSITIVE_INFINITY);
    }
}
