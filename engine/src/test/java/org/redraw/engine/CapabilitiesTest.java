package org.redraw.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.example;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.statistic.StatisticSpec;

/** Each statistic and each interval type, a new one too, works in every analysis or is refused by name. */
class CapabilitiesTest {
    private static final String MODEL = " cars response=dist ";

    private static Result runOf(String job, String more) {
        String[] words = job.split(" ", 3);
        return run(analysis(words[0]), example(words[1]), (words.length > 2 ? words[2] + " " : "") + more);
    }

    static Stream<String> jobsWithIntervals() {
        Stream<String> schemes = Stream.of(BootstrapScheme.values())
                .filter(scheme -> scheme != BootstrapScheme.CLUSTER)
                .map(scheme -> "bootstrap nile columns=flow replicates=999 scheme=" + scheme.word());
        return Stream.concat(
                schemes,
                Stream.of(
                        "bootstrap sleep columns=extra scheme=cluster clusters=ID",
                        "jackknife darwin",
                        "permutation-test darwin replicates=999 enumerate=never",
                        "bootstrap-test darwin",
                        "rank iris replicates=99",
                        "cross-validation" + MODEL,
                        "one-way dyestuff value=Yield block=Batch",
                        "two-way penicillin value=diameter row=plate column=sample replicates=999",
                        "regression-bootstrap" + MODEL + "intercept=false",
                        "regression-bootstrap" + MODEL + "intercept=false scheme=pairs",
                        "regression-jackknife" + MODEL,
                        "residual-permutation" + MODEL + "scheme=rotation"));
    }

    @ParameterizedTest
    @MethodSource("jobsWithIntervals")
    void everyIntervalTypeIsGivenOrReplacedWithANote(String job) {
        for (IntervalType type : IntervalType.values()) {
            Result result = runOf(job, "interval=" + type.word());
            assertThat(number(result, "Lower")).as(type.word()).isLessThanOrEqualTo(number(result, "Upper"));
            if (type != IntervalType.AUTOMATIC && !text(result, "Interval").contains(type.label())) {
                assertThat(text(result, "Notes"))
                        .as(type.word())
                        .containsPattern(type.label() + " interval.* replaces it");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Statistic.class)
    void everyStatisticHasOneValueInAllAnalysesThatTakeIt(Statistic statistic) {
        if (statistic.is(Statistic.Trait.TEST_ONLY) || statistic.is(Statistic.Trait.LINEAR)) {
            assertThat(StatisticSpec.of(statistic).permutations()).isPresent();
        }
        if (statistic.is(Statistic.Trait.TEST_ONLY) || statistic == Statistic.PROPORTION) {
            return;
        }
        String options = "statistic=" + statistic.word() + " replicates=99"
                + (statistic == Statistic.EXPRESSION ? " expression=mean(x)/mad(x)" : "");
        boolean two = statistic.is(Statistic.Trait.TWO_COLUMNS);
        String data = two ? " cars" : " penicillin columns=diameter";
        double expected = number(runOf("bootstrap" + data, options), "Estimate");
        List<String> others = two
                ? List.of()
                : List.of(
                        "one-way penicillin value=diameter block=plate",
                        "two-way penicillin value=diameter row=plate column=sample");
        Stream.concat(
                        others.stream(),
                        Stream.of(
                                "jackknife" + data,
                                statistic.is(Statistic.Trait.ASSOCIATION)
                                        ? "permutation-test" + data
                                        : "bootstrap" + data))
                .forEach(job -> assertThat(number(runOf(job, options), "Estimate"))
                        .as(job)
                        .isEqualTo(expected));
        assertThat(two
                        || Stream.of(RankStatistic.values())
                                .anyMatch(own -> own.general().equals(Optional.of(statistic))))
                .as("listed in RankStatistic")
                .isTrue();
        try {
            assertThat(number(runOf("bootstrap" + data, options + " scheme=poisson"), "Estimate"))
                    .isCloseTo(expected, within(1e-9 * Math.abs(expected)));
        } catch (InputException refusal) {
            assertThat(refusal)
                    .hasMessageContaining(
                            "'" + (statistic == Statistic.EXPRESSION ? Statistic.MAD : statistic).word() + "'");
        }
    }
}
