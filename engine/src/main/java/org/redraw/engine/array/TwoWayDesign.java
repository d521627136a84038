package org.redraw.engine.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.redraw.engine.choice.TwoWayScheme;
import org.redraw.engine.option.TwoWayOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;

/** A two-way array with its scheme. */
final class TwoWayDesign implements ArrayDesign {
    private final Observations data;
    private final Cells cells;
    private final ArrayEstimand target;
    private final TwoWayScheme scheme;
    private final TwoWayVariances variances;
    private final Optional<TwoWaySampler> sampler;
    private final TwoWayScheme requested;
    private final boolean effectVaries;
    private final TwoWaySample observed;

    /** Throws {@link UndefinedException} if the array is too small. */
    TwoWayDesign(Observations data, TwoWayScheme requested, ArrayEstimand target) {
        this(data, requested, target, target instanceof TreatmentContrast);
    }

    private TwoWayDesign(Observations data, TwoWayScheme requested, ArrayEstimand target, boolean mayVary) {
        this.data = data;
        this.cells = new Cells(data);
        this.target = target;
        if (cells.rows < 2 || cells.columns < 2) {
            throw new UndefinedException("The array has " + shape() + ", but it needs two of each. For independent"
                    + " values use Bootstrap, and for values in blocks One-Way Array Bootstrap.");
        }
        this.requested = requested;
        boolean shrinkable = cells.isComplete() && !dependsOnShape();
        this.scheme =
                requested == TwoWayScheme.AUTOMATIC ? (shrinkable ? TwoWayScheme.SHRUNK : TwoWayScheme.II) : requested;
        // McCullagh's schemes for complete arrays stay as published, and warn where the effect varies.
        this.effectVaries = mayVary && (scheme == TwoWayScheme.SHRUNK || isWeighted());
        this.observed = new TwoWaySample(data, cells, Optional.empty(), effectVaries);
        this.variances = new TwoWayVariances(data, cells, observed);
        this.sampler = isWeighted()
                ? Optional.empty()
                : Optional.of(
                        effectVaries
                                ? TwoWaySampler.ofContrast(data, cells, observed.fittedContrast())
                                : sampler(scheme));
    }

    /** Why a scheme has no meaning on these cells, if it has none. */
    static Optional<String> refusal(Cells cells, TwoWayScheme scheme) {
        boolean needsAll = scheme != TwoWayScheme.AUTOMATIC && scheme != TwoWayScheme.I && scheme != TwoWayScheme.II;
        return needsAll && !cells.isComplete()
                ? Optional.of("Scheme '" + scheme.word() + "' needs one value in every cell, but the array has "
                        + cells.flaws() + ". Set option " + TwoWayOptions.SCHEME + " to 'II'.")
                : Optional.empty();
    }

    /** Weights need no sorting and no full table. Only a contrast's labels have to stay in place, where they can. */
    private boolean isWeighted() {
        return scheme == TwoWayScheme.II && !(cells.isComplete() && target instanceof TreatmentContrast);
    }

    /** Adding up effects keeps the means and variances of the data, but not the shape of their distribution. */
    private boolean dependsOnShape() {
        return target instanceof ColumnStatistic && !target.isLinear();
    }

    private boolean addsEffects() {
        return scheme == TwoWayScheme.HYBRID || scheme == TwoWayScheme.SHRUNK;
    }

    private TwoWaySampler sampler(TwoWayScheme kind) {
        return switch (kind) {
            case I -> TwoWaySampler.cells(data.values());
            case II -> TwoWaySampler.rowsAndColumns(data.values());
            case MIXTURE ->
                TwoWaySampler.either(variances.residualShare(), sampler(TwoWayScheme.I), sampler(TwoWayScheme.II));
            case HYBRID, SHRUNK, AUTOMATIC ->
                TwoWaySampler.added(Effects.of(observed.fitted(), cells, variances.population(kind)));
        };
    }

    @Override
    public Observations data() {
        return data;
    }

    @Override
    public String method() {
        return method(scheme);
    }

    static String method(TwoWayScheme scheme) {
        return "two-way bootstrap" + (scheme == TwoWayScheme.AUTOMATIC ? "" : ", scheme " + scheme.label());
    }

    @Override
    public TwoWaySample sample() {
        return new TwoWaySample(data, cells, sampler, effectVaries);
    }

    @Override
    public OptionalDouble centre(double estimate) {
        if (target instanceof Component component) {
            return cells.isComplete()
                    ? OptionalDouble.of(component.of(variances.population(scheme)))
                    : OptionalDouble.empty();
        }
        if (dependsOnShape() && addsEffects()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(target instanceof TreatmentContrast && keepsLabelsInPlace() ? 0 : estimate);
    }

    @Override
    public boolean keepsLabelsInPlace() {
        return !isWeighted();
    }

    /** Recentred replicates are no null distribution: unless studentized, they reject too often with few columns. */
    @Override
    public boolean studentizesTest() {
        return effectVaries || isWeighted();
    }

    @Override
    public Optional<ArrayDesign> withConstantEffect() {
        return effectVaries ? Optional.of(new TwoWayDesign(data, requested, target, false)) : Optional.empty();
    }

    @Override
    public boolean isInvariant() {
        return false;
    }

    @Override
    public double degreesOfFreedom() {
        return Math.min(cells.rows, cells.columns) - 1;
    }

    @Override
    public SchemeComparison comparison() {
        return target instanceof TreatmentContrast ? variances.ofContrast(scheme) : variances.ofMean(scheme);
    }

    @Override
    public List<Extent> extents() {
        Extent rows = new Extent("row", Units.ofClusters(data.rows()), Component.ROW);
        Extent columns = new Extent("column", Units.ofClusters(data.columns()), Component.COLUMN);
        if (target instanceof Component component && !component.isShare()) {
            return switch (component.source()) {
                case ROWS -> List.of(rows);
                case COLUMNS -> List.of(columns);
                case RESIDUAL -> List.of(new Extent("value", Units.ofRows(0, data.size()), component));
            };
        }
        return List.of(rows, columns);
    }

    @Override
    public ContrastParts contrastParts() {
        CrossedContrast contrast = observed.fittedContrast();
        return new ContrastParts(
                IntStream.range(0, data.size()).mapToDouble(contrast::residual).toArray(),
                IntStream.range(0, data.size()).mapToDouble(contrast::weight).toArray());
    }

    @Override
    public void diagnose(Notes notes) {
        notes.remark(shape() + (cells.isComplete() ? "." : ", with " + cells.flaws() + "."));
        if (requested == TwoWayScheme.AUTOMATIC && scheme == TwoWayScheme.II) {
            notes.remark("Scheme II is used, as the shrunk scheme "
                    + (cells.isComplete()
                            ? "changes the shape of the distribution."
                            : "needs one value in every cell."));
        }
        if (dependsOnShape() && addsEffects()) {
            notes.warn(
                    Concern.SCHEME,
                    "Scheme " + scheme.label() + " adds up effects, which changes the shape of the distribution"
                            + " that this statistic depends on. Use scheme II.");
        }
        if (cells.count() == Math.max(cells.rows, cells.columns)) {
            notes.warn(
                    Concern.SCHEME,
                    "Rows and columns are not crossed: one is nested in the other. Use One-Way Array Bootstrap.");
        }
        if (target instanceof Component) {
            diagnoseComponent(notes);
        } else {
            diagnoseVariance(notes);
        }
    }

    private void diagnoseComponent(Notes notes) {
        if (scheme == TwoWayScheme.I || scheme == TwoWayScheme.MIXTURE) {
            notes.warn(
                    Concern.SCHEME,
                    "Scheme " + scheme.label() + " breaks up the rows and columns whose variances are estimated."
                            + " Set option " + TwoWayOptions.SCHEME + " to 'automatic'.");
        } else if (!cells.isComplete()) {
            notes.remark(
                    "Scheme II overstates the spread of variance components, so the interval errs on the long side.");
        }
    }

    private void diagnoseVariance(Notes notes) {
        SchemeComparison comparison = comparison();
        String quantity = target instanceof TreatmentContrast ? "contrast" : "mean";
        if (comparison.unbiased() < 0) {
            notes.remark("The unbiased estimate of the " + quantity + "'s variance is negative; the conventional"
                    + " estimate is used.");
        }
        if (scheme == TwoWayScheme.II && (!cells.isComplete() || dependsOnShape())) {
            comparison.remarkOnBest(quantity, notes);
        } else {
            comparison.judge(quantity, "Set option " + TwoWayOptions.SCHEME + " to 'automatic'.", notes);
        }
    }

    private String shape() {
        return Notes.count(cells.rows, "row") + " by " + Notes.count(cells.columns, "column");
    }
}
