package org.redraw.engine.array;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.BlockMap;
import org.redraw.engine.scheme.SchemeMix;

/** A one-way array with its scheme. */
final class OneWayDesign implements ArrayDesign {
    private final Observations data;
    private final SchemeMix schemes;
    private final ArrayEstimand target;
    private final boolean contrast;
    private final boolean effectVaries;
    private final OneWaySample observed;

    static OneWayDesign of(Observations all, SchemeMix schemes, ArrayEstimand target, Notes notes) {
        if (!(target instanceof TreatmentContrast)) {
            return new OneWayDesign(all, schemes, target, false);
        }
        Observations data = blocksWithBothTreatments(all, notes);
        // Within a pair, all variation is that of its difference.
        boolean pairs = data.size() == 2 * (data.rowStarts().length - 1);
        return new OneWayDesign(data, schemes, target, !pairs);
    }

    private OneWayDesign(Observations data, SchemeMix schemes, ArrayEstimand target, boolean effectVaries) {
        this.contrast = target instanceof TreatmentContrast;
        this.data = data;
        this.schemes = schemes;
        this.target = target;
        this.effectVaries = effectVaries;
        this.observed = sample();
        if (observed.sums().blocks() < 2) {
            throw new UndefinedException("There is only one block, which shows nothing of how blocks differ. For"
                    + " independent values, use Bootstrap or Permutation Test.");
        }
    }

    private static Observations blocksWithBothTreatments(Observations all, Notes notes) {
        int[] starts = all.rowStarts();
        int blocks = starts.length - 1;
        int[] kept = IntStream.range(0, blocks)
                .filter(block -> IntStream.range(starts[block], starts[block + 1])
                        .anyMatch(at -> all.treated()[at] != all.treated()[starts[block]]))
                .toArray();
        if (kept.length == 0) {
            throw new UndefinedException("No block holds both treatments, so there is no contrast within blocks. If"
                    + " whole blocks were treated, use Bootstrap with the cluster scheme.");
        }
        if (kept.length < blocks) {
            notes.remark("Left out " + Notes.count(blocks - kept.length, "block") + " of " + blocks
                    + " with only one of the treatments.");
        }
        return all.select(Arrays.stream(kept)
                .flatMap(block -> IntStream.range(starts[block], starts[block + 1]))
                .toArray());
    }

    @Override
    public Observations data() {
        return data;
    }

    @Override
    public String method() {
        return method(schemes);
    }

    static String method(SchemeMix schemes) {
        return "one-way bootstrap, scheme " + schemes.label();
    }

    @Override
    public OneWaySample sample() {
        return new OneWaySample(data, schemes, contrast, effectVaries);
    }

    @Override
    public OptionalDouble centre(double estimate) {
        if (target instanceof Component && !keepsBlocksWhole()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(contrast ? 0 : estimate);
    }

    private boolean keepsBlocksWhole() {
        return schemes.parts().stream().map(SchemeMix.Part::scheme).allMatch(BlockMap::keepsBlocksWhole);
    }

    @Override
    public boolean keepsLabelsInPlace() {
        return true;
    }

    @Override
    public boolean studentizesTest() {
        return effectVaries;
    }

    @Override
    public Optional<ArrayDesign> withConstantEffect() {
        return effectVaries ? Optional.of(new OneWayDesign(data, schemes, target, false)) : Optional.empty();
    }

    @Override
    public double stretch() {
        double ratio =
                effectVaries ? observed.contrast().variance() / comparison().conventional() : 1;
        return ratio > 1 ? Math.sqrt(ratio) : 1;
    }

    @Override
    public boolean isInvariant() {
        return !contrast && schemes.isAmong(OneWayScheme.GROUP);
    }

    @Override
    public double degreesOfFreedom() {
        return contrast && !effectVaries
                ? observed.fittedContrast().pooledDegrees()
                : observed.sums().blocks() - 1;
    }

    @Override
    public SchemeComparison comparison() {
        return contrast
                ? OneWayVariances.ofContrast(observed.sums(), observed.fittedContrast(), schemes)
                : OneWayVariances.ofMean(observed.sums(), schemes);
    }

    @Override
    public List<Extent> extents() {
        return List.of(new Extent("block", Units.ofClusters(data.rows()), Component.BETWEEN));
    }

    @Override
    public ContrastParts contrastParts() {
        BlockContrast fit = observed.fittedContrast();
        BlockSums sums = observed.sums();
        double[] residuals = new double[data.size()];
        double[] weights = new double[data.size()];
        for (int at = 0; at < residuals.length; at++) {
            int block = data.rows()[at];
            double label = (data.treated()[at] ? 1 : 0) - fit.treatedCount(block) / sums.size(block);
            weights[at] = label / fit.weight();
            residuals[at] =
                    (data.values()[at] - data.values()[0]) - sums.mean() - sums.effect(block) - label * fit.value();
        }
        return new ContrastParts(residuals, weights);
    }

    @Override
    public void diagnose(Notes notes) {
        BlockSums sums = observed.sums();
        IntSummaryStatistics sizes = IntStream.range(0, sums.blocks())
                .map(block -> (int) sums.size(block))
                .summaryStatistics();
        boolean unequal = sizes.getMin() < sizes.getMax();
        notes.remark(sums.blocks() + " blocks of " + (unequal ? sizes.getMin() + " to " : "")
                + Notes.count(sizes.getMax(), "value") + ".");
        if (contrast) {
            comparison().judge("contrast", "Use scheme II.", notes);
            if (effectVaries) {
                notes.remark(
                        "The error comes from the spread of the blocks' differences, so the result holds for blocks in general. For these blocks alone, Permutation Test with strata has more power.");
            }
        } else if (!isInvariant()) {
            diagnoseScheme(notes);
        }
    }

    private void diagnoseScheme(Notes notes) {
        boolean sound = schemes.isAmong(OneWayScheme.I, OneWayScheme.II);
        if (!(target instanceof Component)) {
            if (sound) {
                comparison().remarkOnBest("mean", notes);
            } else {
                comparison().judge("mean", "Use scheme II.", notes);
            }
        } else if (!sound) {
            notes.warn(
                    Concern.SCHEME,
                    "Scheme " + schemes.label() + " does not resample the variance components as they vary in"
                            + " repeated experiments. Use scheme II.");
        }
    }

    @Override
    public Optional<Units> units() {
        return schemes.isAmong(OneWayScheme.I, OneWayScheme.II)
                ? Optional.of(Units.ofClusters(data.rows()))
                : Optional.empty();
    }
}
