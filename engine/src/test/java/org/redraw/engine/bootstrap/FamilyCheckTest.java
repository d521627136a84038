package org.redraw.engine.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redraw.engine.Result;
import org.redraw.engine.choice.Family;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.scheme.Atom;
import org.redraw.engine.scheme.Families;
import org.redraw.engine.scheme.FittedFamily;
import org.redraw.engine.testing.Tables;

class FamilyCheckTest {
    private static Result parametric(double[] values, String options) {
        return run(new Bootstrap(), Tables.oneSample(values), "scheme=parametric replicates=3999 " + options);
    }

    private static double[] counts(int... frequencies) {
        return IntStream.range(0, frequencies.length)
                .flatMap(count -> IntStream.generate(() -> count).limit(frequencies[count]))
                .asDoubleStream()
                .toArray();
    }

    @Test
    void countsThatVaryTooMuchGetTheirOwnErrorAndAWarning() {
        double[] counts = counts(3, 6, 8, 8, 7, 5, 4, 3, 2, 2, 1, 0, 1);
        Result result = parametric(counts, "family=poisson");
        assertThat(number(result, "Std. Error"))
                .isCloseTo(new Distribution(counts).sd() / Math.sqrt(50), withinPercentage(4));
        assertThat(text(result, "Notes")).contains("times its variance");
    }

    @Test
    void poissonCountsKeepTheErrorOfTheirFamily() {
        double[] counts = counts(1, 4, 7, 10, 10, 8, 5, 3, 1, 1);
        Result result = parametric(counts, "family=poisson");
        assertThat(number(result, "Std. Error")).isCloseTo(Math.sqrt(Vectors.mean(counts) / 50), withinPercentage(4));
        assertThat(text(result, "Warnings")).doesNotContain("misfit");
    }

    @Test
    void longTailsMatterToASpreadButNotToAMean() {
        double[] normal = Tables.gaussian(1, 120);
        double[] values = IntStream.range(0, 120)
                .mapToDouble(row -> normal[row] * (row % 12 == 0 ? 3 : 1))
                .toArray();
        assertThat(text(parametric(values, "statistic=sd"), "Notes")).contains("times its kurtosis");
        assertThat(text(parametric(values, ""), "Warnings")).doesNotContain("misfit");
    }

    @ParameterizedTest
    @EnumSource(names = "BERNOULLI", mode = EnumSource.Mode.EXCLUDE)
    void aFamilysMomentsAreThoseOfItsAtoms(Family family) {
        FittedFamily fit = Families.fit(family, Tables.values(2, 3, 3, 4, 5, 7));
        double mass = fit.atoms().stream().mapToDouble(Atom::mass).sum();
        double mean = fit.atoms().stream()
                        .mapToDouble(atom -> atom.mass() * atom.value())
                        .sum()
                / mass;
        IntToDoubleFunction moment = order -> fit.atoms().stream()
                        .mapToDouble(atom -> atom.mass() * Math.pow(atom.value() - mean, order))
                        .sum()
                / mass;
        assertThat(fit.variance()).isCloseTo(moment.applyAsDouble(2), withinPercentage(1e-4));
        assertThat(fit.kurtosis())
                .isCloseTo(moment.applyAsDouble(4) / Math.pow(fit.variance(), 2), withinPercentage(1e-4));
    }
}
