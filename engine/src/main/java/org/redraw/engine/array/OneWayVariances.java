package org.redraw.engine.array;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.scheme.SchemeMix;

/**
 * The closed forms of McCullagh's Table 1, written block by block so that they carry over to unequal blocks. For b blocks
 * of n, with sums of squares Sr between and Se within them, s² = Se / (b(n − 1)), and a contrast of m1 positions with m2:
 *
 * <pre>
 * Scheme    var(mean) · n²b²        var(contrast) · b·m1·m2/n
 * group     0                       s²
 * I         n·Sr                    (2 − 1/b)s²
 * II        n·Sr                    s²
 * III       Se                      s²(n − 1)/n
 * IV        (2 − 1/b)Se + n·Sr      (2 − 1/b)s²(n − 1)/n
 * V         Se + n·Sr               s²(n − 1)/n
 * VI        Se + Sr                 (Se + Sr)/(nb)
 * unbiased  nb·Sr/(b − 1)           s²
 * </pre>
 */
final class OneWayVariances {
    private OneWayVariances() {}

    static SchemeComparison ofMean(BlockSums sums, SchemeMix used) {
        double squaredSize = sums.size() * sums.size();
        double between = sum(sums, block -> Math.pow(sums.size(block) * sums.effect(block), 2)) / squaredSize;
        double within = sums.withinSquares() / squaredSize;
        ToDoubleFunction<OneWayScheme> variance = scheme -> switch (scheme) {
            case GROUP -> 0;
            case I, II -> between;
            case III -> within;
            case IV -> between + copies(sums) * within;
            case V -> between + within;
            case VI -> within + sums.betweenSquares() / squaredSize;
            case COMPOSITE -> throw new IllegalArgumentException();
        };
        boolean alike = isConstant(sums, sums::size);
        Components loadings = new Components(sums.squaredSizes(), 0, sums.size()).times(1 / squaredSize);
        return new SchemeComparison(
                entries(used, variance, OneWayVariances::onMean, alike),
                alike ? sums.varianceOfMean() : sums.variances().dot(loadings),
                sums.varianceOfMean());
    }

    static SchemeComparison ofContrast(BlockSums sums, BlockContrast contrast, SchemeMix used) {
        double weight = contrast.weight();
        IntToDoubleFunction part = block -> contrast.weight(block) * sums.squares(block) / (weight * weight);
        double permuted = sum(sums, block -> part.applyAsDouble(block) / (sums.size(block) - 1));
        double drawn = sum(sums, block -> part.applyAsDouble(block) / sums.size(block));
        ToDoubleFunction<OneWayScheme> variance = scheme -> switch (scheme) {
            case GROUP, II -> permuted;
            case I -> copies(sums) * permuted;
            case III, V -> drawn;
            case IV -> copies(sums) * drawn;
            case VI -> (sums.withinSquares() + sums.betweenSquares()) / sums.size() / weight;
            case COMPOSITE -> throw new IllegalArgumentException();
        };
        return new SchemeComparison(
                entries(used, variance, OneWayVariances::onContrast, isConstant(sums, contrast::weight)),
                sums.variances().residual() / weight,
                permuted);
    }

    /** The mean square of the number of times that a block is drawn. */
    private static double copies(BlockSums sums) {
        return 2 - 1.0 / sums.blocks();
    }

    /** Where blocks differ in weight, drawing them makes the statistic a ratio, whose variance has no closed form. */
    private static List<SchemeComparison.Entry> entries(
            SchemeMix used,
            ToDoubleFunction<OneWayScheme> variance,
            Function<OneWayScheme, String> remark,
            boolean alike) {
        return Stream.concat(OneWayScheme.simple().stream().map(SchemeMix::of), Stream.of(used))
                .distinct()
                .map(mix -> new SchemeComparison.Entry(
                        mix.label(),
                        mix.average(variance),
                        alike || mix.isAmong(OneWayScheme.GROUP, OneWayScheme.III, OneWayScheme.VI),
                        mix.equals(used),
                        mix.isComposite()
                                ? "The average of its schemes."
                                : remark.apply(mix.parts().get(0).scheme())))
                .toList();
    }

    private static String onMean(OneWayScheme scheme) {
        return switch (scheme) {
            case GROUP -> "Permuting never changes the mean.";
            case I, II -> "Right but for the factor (b - 1) / b, with b blocks.";
            case III -> "Leaves out the variation between blocks.";
            case IV -> "Counts the variation within blocks nearly three times.";
            case V -> "Counts the variation within blocks nearly twice.";
            case VI -> "Takes the values of a block for independent.";
            case COMPOSITE -> throw new IllegalArgumentException();
        };
    }

    private static String onContrast(OneWayScheme scheme) {
        return switch (scheme) {
            case GROUP, II -> "Right, if the treatment has no effect.";
            case I, IV -> "Copies of a block agree, which nearly doubles the variance.";
            case III, V -> "Too small by the factor (n - 1) / n, in blocks of n.";
            case VI -> "Adds the variation between blocks, which cancels in a contrast.";
            case COMPOSITE -> throw new IllegalArgumentException();
        };
    }

    private static double sum(BlockSums sums, IntToDoubleFunction ofBlock) {
        return IntStream.range(0, sums.blocks()).mapToDouble(ofBlock).sum();
    }

    private static boolean isConstant(BlockSums sums, IntToDoubleFunction ofBlock) {
        return IntStream.range(0, sums.blocks())
                .allMatch(block -> ofBlock.applyAsDouble(block) == ofBlock.applyAsDouble(0));
    }
}
