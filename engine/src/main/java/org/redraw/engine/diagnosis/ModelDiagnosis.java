package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.SkewedNormal;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Levels;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelMatrix;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;

/**
 * The shared checks, for the results of one linear model. A row's influence on a term is its residual times its weight,
 * and the weights alone can make influences look wild or ordered. So a finding has to show in the errors too.
 */
public final class ModelDiagnosis {
    private static final double HARMLESS_CORRELATION = 0.1;
    private static final double CHANCE_ERRORS = 2;
    private static final double HARMLESS_RATIO = 1.2;
    private static final double FALSE_ALARMS = 0.015;

    /** From this leverage on, taking out a level's mean makes even independent rows' parts agree. */
    private static final double SMALL_LEVEL = 0.125;

    /** Among counted rows, an observation with a smaller share of a term's variance cannot decide it. */
    private static final double NOTABLE_SHARE = 0.05;

    /** So many steps in one direction are no chance. */
    private static final int FEWEST_SORTED_STEPS = 8;

    private final LinearModel model;
    private final Sample sample;
    private final int looks;
    private final boolean timed;
    private ModelMatrix observed;
    private @Nullable RepeatedPredictors repeated;
    private @Nullable Notes wildResiduals;

    /** The last two are as in {@link Evidence}. */
    public ModelDiagnosis(LinearModel model, Sample sample, int looks, boolean timed) {
        this.model = model;
        this.observed = model.design();
        this.sample = sample;
        this.looks = looks;
        this.timed = timed;
    }

    /** For a model that is another's linearization, given that one's own matrix and whether its errors can be wild. */
    public void linearizes(ModelMatrix design, boolean mayBeWild) {
        observed = design;
        wildResiduals = mayBeWild ? null : new Notes();
    }

    /** For a result whose error is the sum of these parts of the rows. */
    public Diagnosis of(double[] parts) {
        double[] ofCopies = new double[parts.length];
        Arrays.setAll(ofCopies, row -> parts[row] / model.copies(sample.units(), row));
        return new Diagnosis(Evidence.ofInfluences(sample.units(), ofCopies, sample::rowId, looks, timed))
                .orderedAs(sample);
    }

    /** Whether rows that are taken as independent are not, to the harm of that result. The remedy is a sentence. */
    public void checkDependence(double[] parts, String remedy, Notes notes) {
        if (sample.isClustered()
                || sample.units().survey().isPresent()
                || model.design().isFrequencyTable()
                || model.sigma() == 0) {
            return;
        }
        double[] scaled = parts.clone();
        Vectors.scale(scaled, 1 / Vectors.length(parts));
        if (repeated == null) {
            repeated = new RepeatedPredictors(model);
        }
        Optional<String> shared = repeated.harming(scaled);
        Optional<String> sharing = model.effects().stream()
                .flatMap(effects -> effects.factors().stream())
                .filter(factor -> addsVariance(factor.units(), scaled))
                .map(Levels::name)
                .findFirst();
        if (shared.isPresent()) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "Dependence: rows with " + shared.get() + " have alike residuals, as if a subject were measured"
                            + " repeatedly or the model missed a curve. " + remedy);
        } else if (sharing.isPresent()) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "Dependence: rows with the same '" + sharing.get()
                            + "' have related residuals even beside its effects."
                            + " Use the wild cluster bootstrap, with that column as the clusters.");
        } else if (showsMemory(scaled) && (sample.order().isPresent() || !isSortedByResponse())) {
            of(parts).checkOrder(remedy, notes);
        }
    }

    /** Whether the parts' sums by level vary more than those of independent rows would, by a chi-square on Kish's levels. */
    private boolean addsVariance(Units levels, double[] scaled) {
        double[] sums = levels.sums(row -> scaled[row]);
        double[] expected = levels.sums(row -> Math.pow(scaled[row] * model.stretch(row, ResidualScale.LEVERAGE), 2));
        double total = Arrays.stream(expected).sum();
        double ratio = Vectors.dot(sums, sums) / total;
        double degrees = Vectors.effectiveSize(expected);
        return ratio > HARMLESS_RATIO
                && SkewedNormal.upperTail((ratio - 1) * Math.sqrt(degrees / 2), Math.sqrt(8 / degrees)) < FALSE_ALARMS;
    }

    /** Judges the parts themselves, whose mean is 0 all along the rows. That of their ranks drifts if errors are skewed. */
    private boolean showsMemory(double[] scaled) {
        return neighboursAgree(scaled, IntStream.range(0, scaled.length).toArray())
                || Panel.of(sample)
                        .filter(panel -> neighboursAgree(scaled, panel.tableOrder()) || timesAgree(scaled, panel))
                        .isPresent();
    }

    private boolean neighboursAgree(double[] scaled, int[] rows) {
        return arePositive(IntStream.range(1, rows.length)
                .filter(place -> model.effects().isEmpty() || model.leverage(rows[place]) < SMALL_LEVEL)
                .mapToDouble(place -> scaled[rows[place - 1]] * scaled[rows[place]])
                .toArray());
    }

    private boolean timesAgree(double[] scaled, Panel panel) {
        return arePositive(IntStream.range(0, sample.units().cells())
                .mapToObj(cell -> panel.sumsByTime(cell, scaled))
                .flatMapToDouble(
                        sums -> IntStream.range(1, sums.length).mapToDouble(time -> sums[time - 1] * sums[time]))
                .toArray());
    }

    private static boolean arePositive(double[] products) {
        return Arrays.stream(products).sum() > Math.max(HARMLESS_CORRELATION, CHANCE_ERRORS * Vectors.length(products));
    }

    /** Throughout, unless a predictor such as the time explains that, or else among the rows of equal predictors. */
    private boolean isSortedByResponse() {
        ModelMatrix design = observed;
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
        if (model.design().counts().isPresent() && !hasNotableCopy(influences)) {
            return;
        }
        if (wildResiduals == null) {
            wildResiduals = new Notes();
            if (!model.design().hasBinaryResponse()) {
                double[] errors = model.residuals(ResidualScale.LEVERAGE);
                // Sampling weights say nothing of an error's size, and a row's part is that of all its copies.
                Arrays.setAll(
                        errors,
                        row -> errors[row]
                                * (sample.units().survey().isPresent()
                                        ? 1 / model.root(row)
                                        : model.copies(sample.units(), row) / Math.sqrt(model.count(row))));
                of(errors).checkValues(wildResiduals);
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

    private boolean hasNotableCopy(double[] influences) {
        double[] pulls = model.pulls(Units.ofRows(0, influences.length), row -> influences[row]);
        double least = Math.sqrt(NOTABLE_SHARE) * Vectors.length(pulls);
        return IntStream.range(0, pulls.length).anyMatch(row -> Math.abs(influences[row]) / model.count(row) > least);
    }
}
