package org.redraw.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Host;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.Settings;
import org.redraw.engine.regressionbootstrap.RegressionBootstrap;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.Units;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Runs;

class FitterTest {
    private static final String BIRTHWT = "model=logistic response=low predictors=age,lwt,smoke,ht";

    private static Fitter fitter(Table table, String options) {
        Settings settings = Runs.settings(new RegressionBootstrap(), options);
        Host host = Host.withThreads(1);
        FitterColumns columns = new FitterColumns(new Roles(table.spec(), settings), settings, Optional.empty());
        return new FitterReader(table, columns, new Memory(host), false)
                .read(Group.split(table, List.of()).get(0), new Notes(), new Runner(host));
    }

    private static void assertCoefficients(Fitter fitter, double... expected) {
        assertThat(fitter.state()).isEqualTo(FitState.CONVERGED);
        for (double[] found :
                List.of(fitter.whole().coefficients(), fitter.linearize().coefficients())) {
            for (int index = 0; index < expected.length; index++) {
                assertThat(found[index]).isCloseTo(expected[index], within(2e-8 * Math.abs(expected[index])));
            }
        }
    }

    /** HC0, by the fit's own sandwich and from the influence values of its linearized model. */
    private static void assertSandwich(Fitter fitter, int coefficient, double expected) {
        LinearModel linearized = fitter.linearize();
        Units rows = Units.ofRows(0, linearized.size());
        double[] contrast = Vectors.unit(linearized.rank(), coefficient);
        assertThat(((SmoothFit) fitter.whole()).sandwich(rows).applyAsDouble(contrast))
                .isCloseTo(expected, within(1e-7 * expected));
        assertThat(Vectors.length(new Sandwich(linearized, rows, contrast).influences()))
                .isCloseTo(expected, within(1e-7 * expected));
    }

    @Test
    void logisticAgreesWithGlm() {
        // fit <- glm(low ~ age + lwt + smoke + ht, binomial, birthwt); vcovHC(fit, "HC0")
        Fitter fitter = fitter(example("birthwt"), BIRTHWT);
        assertCoefficients(fitter, 1.766855756, -0.03568723664, -0.01695510981, 0.6790203985, 1.788156226);
        assertSandwich(fitter, 2, 0.007285866141);
    }

    @Test
    void poissonAgreesWithGlm() {
        // fit <- glm(breaks ~ wool + tension, poisson, warpbreaks); vcovHC(fit, "HC0")
        Fitter fitter = fitter(example("warpbreaks"), "model=poisson response=breaks predictors=wool,tension");
        assertCoefficients(fitter, 3.173474648, -0.2059884426, 0.5184884965, 0.1971680649);
        assertSandwich(fitter, 1, 0.1043213592);
        // glm(ftv ~ smoke + offset(log(age)), poisson, birthwt)
        assertCoefficients(
                fitter(example("birthwt"), "model=poisson response=ftv predictors=smoke exposure=age"),
                -3.3554875747,
                -0.05636710144);
    }

    @Test
    void quantilesAgreeWithRq() {
        // quantreg::rq(foodexp ~ income, tau, engel)
        assertCoefficients(fitter(example("engel"), "model=quantile response=foodexp"), 81.48224742, 0.5601805512);
        assertCoefficients(
                fitter(example("engel"), "model=quantile quantile=0.9 response=foodexp"), 67.35087208, 0.6862994804);
    }

    @Test
    void huberAgreesWithRlm() {
        // MASS::rlm(calls ~ year, phones, maxit = 500, acc = 1e-12)
        assertCoefficients(fitter(example("phones"), "model=huber response=calls"), -102.5296381, 2.039600466);
    }

    @Test
    void theReweightedFitAgreesWithThreeCallsOfLm() {
        // r <- resid(lm(dist ~ speed)); z <- log(pmax(r^2, mean(r^2) / 100)); lm(dist ~ speed, weights =
        // exp(-fitted(lm(z ~ speed))))
        assertCoefficients(fitter(example("cars"), "model=reweighted response=dist"), -13.190953695, 3.623782563);
    }

    @Test
    void firthsPenaltyAgreesWithBrglmAndAddsAHalfToEachCellOfATable() {
        // glm(low ~ age + lwt + smoke + ht, binomial, birthwt, method = brglm2::brglmFit, type = "MPL_Jeffreys")
        assertCoefficients(
                fitter(example("birthwt"), BIRTHWT + " firth=true"),
                1.62597219048,
                -0.03393600634,
                -0.01591084225,
                0.66729654934,
                1.69829804304);
        Table separated = table(numbers("x", 0, 0, 0, 0, 1, 1, 1), numbers("y", 0, 0, 1, 0, 0, 0, 0));
        assertCoefficients(
                fitter(separated, "model=logistic response=y firth=true"),
                Math.log(1.5 / 3.5),
                Math.log(0.5 / 3.5) - Math.log(1.5 / 3.5));
        assertCoefficients(
                fitter(separated, "model=poisson response=y firth=true"),
                Math.log(1.5 / 4),
                Math.log(0.5 / 3) - Math.log(1.5 / 4));
    }

    @Test
    void holdingACoefficientGivesTheProfileDeviance() {
        // deviance(glm(low ~ age + lwt + smoke + offset(b * ht), binomial, birthwt)) - deviance(fit) for b = 0 and 3
        LikelihoodFit held =
                ((LikelihoodFit) fitter(example("birthwt"), BIRTHWT).whole()).holding(Vectors.unit(5, 4));
        assertThat(held.hold(-1.788156226)).isCloseTo(7.195020097, within(1e-6));
        assertThat(held.hold(3 - 1.788156226)).isCloseTo(2.787898922, within(1e-6));
    }

    @Test
    void separationMakesOnlyItsOwnTermsInfinite() {
        Table levels =
                table(texts("g", "a", "a", "a", "b", "b", "c", "c", "d", "d"), numbers("y", 0, 1, 1, 0, 0, 1, 1, 0, 1));
        Fitter fitter = fitter(levels, "model=logistic response=y predictors=g");
        assertThat(fitter.state()).isEqualTo(FitState.SEPARATED);
        assertThat(((LikelihoodFit) fitter.whole()).separatedRows()).isEqualTo(4);
        double[] values = IntStream.range(0, 4)
                .mapToDouble(index -> fitter.whole().value(Vectors.unit(4, index)))
                .toArray();
        assertThat(values[0]).isCloseTo(Math.log(2), within(1e-9));
        assertThat(values[1]).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(values[2]).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(values[3]).isCloseTo(-Math.log(2), within(1e-9));
        assertThat(fitter.whole().predict(3)).isZero();
        assertThat(fitter.whole().predict(5)).isOne();
    }

    /** With one predictor, the outcomes are separated just if their ranges do not overlap. */
    @Property(tries = 300, seed = "1")
    void everyResampleIsSeparatedJustIfItsOutcomesDoNotOverlap(@ForAll @IntRange(max = 1_000_000) int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Arrays.stream(gaussian(seed, 14))
                .map(value -> Math.rint(4 * value * Math.abs(value)))
                .toArray();
        double[] y = Arrays.stream(x)
                .map(value -> value + 3 * random.nextGaussian() > 0 ? 1 : 0)
                .toArray();
        x[0] = 1;
        y[0] = 0;
        x[1] = -1;
        y[1] = 1;
        Fit fit = fitter(table(numbers("x", x), numbers("y", y)), "model=logistic response=y")
                .newFit();
        double[] counts = resample(x.length, random);
        IntFunction<DoubleSummaryStatistics> range = outcome -> IntStream.range(0, x.length)
                .filter(row -> counts[row] > 0 && y[row] == outcome)
                .mapToDouble(row -> x[row])
                .summaryStatistics();
        boolean overlap = range.apply(0).getMax() > range.apply(1).getMin()
                && range.apply(1).getMax() > range.apply(0).getMin();
        assertThat(fit.refit(counts)).isEqualTo(overlap ? FitState.CONVERGED : FitState.SEPARATED);
    }

    private static double[] resample(int rows, SplittableRandom random) {
        double[] counts = new double[rows];
        random.ints(rows, 0, rows).forEach(row -> counts[row]++);
        return counts;
    }

    private static Table ofEveryModel(int rows, boolean binary) {
        double[] x = gaussian(1, rows);
        double[] noise = gaussian(2, rows);
        double[] y = IntStream.range(0, rows)
                .mapToDouble(row -> x[row] / 2 + noise[row])
                .map(value -> binary ? Math.max(0, Math.signum(value)) : Math.exp(value))
                .toArray();
        return table(
                numbers("x", x),
                numbers(
                        "rare",
                        IntStream.range(0, rows)
                                .mapToDouble(row -> row % (rows / 20) == 0 ? 1 : 0)
                                .toArray()),
                numbers("y", y));
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "logistic", "poisson", "quantile", "huber", "reweighted"})
    void aWarmRefitIsTheColdFitOfTheRepeatedRowsWhateverCameBefore(String model) {
        Table table = ofEveryModel(2000, model.equals("logistic"));
        String options = "response=y model=" + model;
        Fitter fitter = fitter(table, options);
        Fit fit = fitter.newFit();
        SplittableRandom random = new SplittableRandom(3);
        for (int replicate = 0; replicate < 3; replicate++) {
            double[] counts = resample(2000, random);
            int[] rows = IntStream.range(0, 2000)
                    .flatMap(row -> IntStream.generate(() -> row).limit((long) counts[row]))
                    .toArray();
            Table repeated = new Table(table.columns().stream()
                    .map(column -> numbers(
                            column.name(),
                            Arrays.stream(rows).mapToDouble(column::number).toArray()))
                    .toList());
            Fit fresh = fitter.newFit();
            fresh.refit(counts);
            assertThat(fit.refit(counts)).isEqualTo(FitState.CONVERGED);
            assertThat(fit.coefficients())
                    .isEqualTo(fresh.coefficients())
                    .containsExactly(fitter(repeated, options).whole().coefficients(), within(3e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "logistic", "poisson", "quantile", "huber", "reweighted"})
    void aLevelThatIsLeftOutHasNoCoefficientAndNoPrediction(String model) {
        Table table = ofEveryModel(2000, model.equals("logistic"));
        Fit fit = fitter(table, "response=y model=" + model).newFit();
        fit.refit(IntStream.range(0, 2000)
                .mapToDouble(row -> row == 1 ? 0 : 1 - table.column("rare").number(row))
                .toArray());
        assertThat(fit.value(Vectors.unit(3, 2))).isNaN();
        assertThat(fit.predict(0)).isNaN();
        assertThat(fit.value(Vectors.unit(3, 1))).isBetween(0.3, 1.2);
        assertThat(fit.predict(1)).isFinite();
    }

    /** A best line runs through two of the rows, so trying all pairs finds the least loss. */
    @Property(tries = 200, seed = "1")
    void theSimplexReachesTheLeastLossAmongTiesAndWeights(@ForAll @IntRange(max = 1_000_000) int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double share = random.nextInt(1, 10) / 10.0;
        double[] x = IntStream.range(0, 40).mapToDouble(row -> row % 5).toArray();
        double[] y = Arrays.stream(x)
                .map(value -> random.nextInt(4) + Math.floor(value / 2))
                .toArray();
        double[] counts = resample(x.length, random);
        Fit fit = fitter(table(numbers("x", x), numbers("y", y)), "model=quantile response=y quantile=" + share)
                .newFit();
        DoubleBinaryOperator loss = (intercept, slope) -> IntStream.range(0, x.length)
                .mapToDouble(row -> {
                    double residual = y[row] - intercept - slope * x[row];
                    return counts[row] * residual * (residual > 0 ? share : share - 1);
                })
                .sum();
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first < x.length; first++) {
            for (int second = 0; second < first; second++) {
                double slope = (y[first] - y[second]) / (x[first] - x[second]);
                least = Double.isFinite(slope)
                        ? Math.min(least, loss.applyAsDouble(y[first] - slope * x[first], slope))
                        : least;
            }
        }
        assertThat(fit.refit(counts)).isEqualTo(FitState.CONVERGED);
        assertThat(loss.applyAsDouble(fit.coefficients()[0], fit.coefficients()[1]))
                .isCloseTo(least, within(1e-9));
    }

    @Test
    void aMarginalEffectsGradientIsItsSlopeAlongTheProfile() {
        Table births = example("birthwt");
        Fitter fitter = fitter(
                births,
                "model=logistic response=low predictors=lwt,smoke,race categorical=race interactions=lwt:smoke,lwt:race");
        LikelihoodFit whole = (LikelihoodFit) fitter.whole();
        List<MarginalEffect> effects = MarginalEffect.of(fitter.leastSquares(), births);
        assertThat(effects.stream().map(MarginalEffect::term)).containsExactly("lwt", "smoke", "race=2", "race=3");
        for (MarginalEffect effect : effects) {
            LikelihoodFit held = whole.holding(effect.gradient(whole));
            held.hold(1e-6);
            assertThat(effect.value(held) - effect.value(whole)).isCloseTo(1e-6, within(1e-9));
        }
    }
}
