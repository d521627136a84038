package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Sample;

/**
 * The shared checks, for the results of one linear model. A row's influence on a term is its residual times its weight,
 * and the weights alone can make influences look wild or ordered. So a finding has to show in the errors too.
 */
public final class ModelDiagnosis {
    private static final double HARMLESS_CORRELATION = 0.1;
    private static final double CHANCE_ERRORS = 2;

    /** So many steps in one direction are no chance. */
    private static final int FEWEST_SORTED_STEPS = 8;

    private final LinearModel model;
    private final Sample sample;
    private final int looks;
    private final boolean timed;
    private @Nullable RepeatedPredictors repeated;
    private @Nullable Notes wildResiduals;

    /** The last two are as in {@link Evidence}. */
    public ModelDiagnosis(LinearModel model, Sample sample, int looks, boolean timed) {
        this.model = model;
        this.sample = sample;
        this.looks = looks;
        this.timed = timed;
    }

    /** For a result whose error is the sum of these parts of the rows. */
    public Diagnosis of(double[] parts) {
        return new Diagnosis(Evidence.ofInfluences(sample.units(), parts, sample::rowId, looks, timed));
    }

    /** Whether rows that are taken as independent are not, to the harm of that result. The remedy is a sentence. */
    public void checkDependence(double[] parts, String remedy, Notes notes) {
        if (sample.isClustered() || model.sigma() == 0) {
            return;
        }
        double[] scaled = parts.clone();
        Vectors.scale(scaled, 1 / Vectors.length(parts));
        if (repeated == null) {
            repeated = new RepeatedPredictors(model);
        }
        Optional<String> shared = repeated.harming(scaled);
        if (shared.isPresent()) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "Dependence: rows with " + shared.get() + " have alike residuals, as if a subject were measured"
                            + " repeatedly or the model missed a curve. " + remedy);
        } else if (neighboursAgree(scaled) && !isSortedByResponse()) {
            of(parts).checkOrder(remedy, notes);
        }
    }

    /** Judges the parts themselves, whose mean is 0 all along the rows. That of their ranks drifts if errors are skewed. */
    private static boolean neighboursAgree(double[] scaled) {
        double[] products = IntStream.range(1, scaled.length)
                .mapToDouble(row -> scaled[row - 1] * scaled[row])
                .toArray();
        return Arrays.stream(products).sum() > Math.max(HARMLESS_CORRELATION, CHANCE_ERRORS * Vectors.length(products));
    }

    /** Throughout, unless a predictor such as the time explains that, or else among the rows of equal predictors. */
    private boolean isSortedByResponse() {
        ModelMatrix design = model.design();
        double[] response = design.response();
        List<double[]> columns = IntStream.range(0, design.names().size())
                .mapToObj(design::column)
                .toList();
        double[] tiedSteps = IntStream.range(1, response.length)
                .filter(row -> columns.stream().allMatch(column -> column[row] == column[row - 1]))
                .mapToDouble(row -> Math.signum(response[row] - response[row - 1]))
                .filter(step -> step != 0)
                .toArray();
        boolean oneWay = Math.abs(Arrays.stream(tiedSteps).sum()) == tiedSteps.length;
        // Sorted zeros and ones take a single step, so there the long runs of equal rows are what shows it.
        boolean fewValues =
                Arrays.stream(response).distinct().limit(FEWEST_SORTED_STEPS).count() < FEWEST_SORTED_STEPS;
        if (oneWay && (tiedSteps.length >= FEWEST_SORTED_STEPS || (fewValues && tiedSteps.length > 0))) {
            return true;
        }
        return Dependence.isSorted(response)
                && columns.stream()
                        .noneMatch(column -> Arrays.stream(column).anyMatch(value -> value != column[0])
                                && Dependence.isSorted(column));
    }

    /** Outliers and heavy tails among the errors, if they bear on the term with these influences. */
    public void checkValues(double[] influences, Notes notes) {
        if (wildResiduals == null) {
            wildResiduals = new Notes();
            if (!model.design().hasBinaryResponse()) {
                of(model.residuals(ResidualScale.LEVERAGE)).checkValues(wildResiduals);
            }
        }
        if (!wildResiduals.isEmpty()) {
            Notes own = new Notes();
            of(influences).checkValues(own);
            if (!own.isEmpty()) {
                notes.addAll(wildResiduals);
            }
        }
    }
}
